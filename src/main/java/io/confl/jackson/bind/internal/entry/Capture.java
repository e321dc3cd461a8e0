package io.confl.jackson.bind.internal.entry;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.io.NumberInput;
import io.confl.jackson.internal.EventParser;
import io.confl.jackson.internal.JsonTokens;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Buffers the value that a parser is at, without recursion, and leaves it at its last token. */
public final class Capture {
  private static final int SURE_TO_FIT_A_LONG = 18;

  private final JsonParser parser;
  private final @Nullable EventSource events;
  private final Places places;
  private final @Nullable Entry standIn;

  /** Each open container, followed by the children that it has so far. */
  private Entry[] stack = new Entry[32];

  private int size;

  private Capture(JsonParser parser, Places places, @Nullable Entry standIn) {
    this.parser = parser;
    this.events = parser instanceof EventParser confl ? confl.events() : null;
    this.places = places;
    this.standIn = standIn;
  }

  /** Reads a value; from inside a block, the rest of that block. */
  public static Entry value(JsonParser parser, Places places) throws IOException {
    Capture capture = new Capture(parser, places, null);
    boolean drained =
        parser instanceof EventParser confl
            && confl.currentToken().isStructStart()
            && confl.drain(capture::drain);
    return drained ? capture.stack[0] : capture.read();
  }

  /** Reads a value whose tokens have lost their places, and gives them all the place of another. */
  public static Entry valueAt(JsonParser parser, Places places, Entry standIn) throws IOException {
    return new Capture(parser, places, standIn).read();
  }

  /** The quick way through a block or array of this module's own parser. */
  private void drain(EventSource source) throws IOException {
    int start = places.mark(source);
    int open = enter(new Entry(parser.currentToken(), null, start, start), -1);
    while (open >= 0) {
      Event event = source.next();
      if (event == Event.END_BLOCK || event == Event.END_ARRAY) {
        open = leave(open);
        continue;
      }
      int mark = places.mark(source);
      int keyMark = mark;
      String key = null;
      if (event == Event.KEY) {
        key = source.text();
        event = source.next();
        mark = places.mark(source);
      }
      Entry entry = new Entry(Objects.requireNonNull(JsonTokens.of(event)), key, keyMark, mark);
      if (event == Event.START_BLOCK || event == Event.START_ARRAY) {
        open = enter(entry, open);
      } else {
        push(fill(entry, source));
      }
    }
  }

  private Entry read() throws IOException {
    JsonToken token = parser.currentToken();
    int open = -1;
    if (token == JsonToken.FIELD_NAME || token == JsonToken.END_OBJECT) {
      int mark = mark();
      open = enter(new Entry(JsonToken.START_OBJECT, null, mark, mark), open);
    }
    for (; ; token = parser.nextToken()) {
      String key = null;
      int keyMark = 0;
      if (token == JsonToken.FIELD_NAME) {
        key = parser.currentName();
        keyMark = mark();
        token = parser.nextToken();
      }
      if (token == null || (open < 0 && token.isStructEnd())) {
        throw new JsonEOFException(parser, token, "the input ended where a value was expected");
      } else if (token.isStructEnd()) {
        open = leave(open);
      } else {
        int mark = mark();
        Entry entry = new Entry(token, key, key == null ? mark : keyMark, mark);
        if (token.isStructStart()) {
          open = enter(entry, open);
        } else {
          push(events == null ? fillFromParser(entry) : fill(entry, events));
        }
      }
      if (open < 0) {
        return stack[0];
      }
    }
  }

  private int mark() throws IOException {
    if (standIn != null) {
      return standIn.mark;
    }
    return events == null ? places.mark(parser) : places.mark(events);
  }

  /** While a container is open, its bits hold the index of the one around it. */
  private int enter(Entry container, int outer) {
    container.bits = outer;
    container.repeats = events != null && container.isArray() && events.isRepeats();
    push(container);
    return size - 1;
  }

  private int leave(int open) {
    Entry container = stack[open];
    container.children = Arrays.copyOfRange(stack, open + 1, size);
    size = open + 1;
    return (int) container.bits;
  }

  private void push(Entry entry) {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    stack[size++] = entry;
  }

  private static Entry fill(Entry scalar, EventSource source) {
    if (scalar.token == JsonToken.VALUE_NUMBER_INT) {
      scalar.bits = source.smallInteger();
      if (scalar.bits == EventSource.NOT_SMALL || scalar.bits == 0) {
        fillInteger(scalar, source.text());
      }
      return scalar;
    } else if (scalar.token == JsonToken.VALUE_NUMBER_FLOAT) {
      scalar.bits = Double.doubleToRawLongBits(source.quickDouble());
    }
    scalar.content = source.text();
    return scalar;
  }

  private static void fillInteger(Entry integer, String text) {
    if (text.equals("-0")) {
      integer.content = new Entry.TypedNumber(text, 0);
    } else if (text.length() <= SURE_TO_FIT_A_LONG) {
      integer.bits = Long.parseLong(text);
    } else {
      BigInteger value = NumberInput.parseBigInteger(text, true);
      integer.bits = value.longValue();
      integer.content = value.bitLength() < Long.SIZE ? null : new Entry.TypedNumber(text, value);
    }
  }

  private Entry fillFromParser(Entry scalar) throws IOException {
    if (scalar.token.isNumeric()) {
      String text = parser.getText();
      Number number = parser.getNumberValue();
      if (number instanceof Integer small && small.toString().equals(text)) {
        scalar.bits = small;
      } else {
        scalar.content = new Entry.TypedNumber(text, number);
      }
    } else {
      boolean embedded = scalar.token == JsonToken.VALUE_EMBEDDED_OBJECT;
      scalar.content = embedded ? parser.getEmbeddedObject() : parser.getText();
    }
    return scalar;
  }
}
