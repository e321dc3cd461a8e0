package io.confl.dialect.internal.scan;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;

/** An event with its decoded text and its span, in UTF-8 offsets and with any quotes. */
public record ScannedToken(
    Event event, String text, Quote quote, long start, long end, Location location) {}
