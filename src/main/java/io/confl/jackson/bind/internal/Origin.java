package io.confl.jackson.bind.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.confl.dialect.Dialect;
import io.confl.jackson.bind.internal.entry.Places;
import io.confl.jackson.internal.EventParser;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of the parser that a value came from.
 *
 * @param dialect null for confl and for other formats
 */
record Origin(
    Places places,
    int features,
    StreamReadConstraints constraints,
    @Nullable ObjectCodec codec,
    @Nullable Dialect dialect) {

  static Origin of(JsonParser parser, Places places) {
    return new Origin(
        places,
        parser.getFeatureMask(),
        parser.streamReadConstraints(),
        parser.getCodec(),
        parser instanceof EventParser confl ? confl.reader().settings().dialect() : null);
  }

  /** The origin of a copy that is read through another parser. */
  Origin through(JsonParser copy) {
    ObjectCodec own = copy.getCodec();
    return new Origin(places, features, constraints, own == null ? codec : own, dialect);
  }
}
