package io.confl.jackson.bind.internal.entry;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import io.confl.jackson.internal.EventParser;
import io.confl.syntax.internal.EventSource;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Buffers the value that a parser is at, without recursion, and leaves it at its last token. */
public final class Capture {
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
    return new Capture(parser, places, null).read();
  }

  /** Reads a value whose tokens have lost their places, and gives them all the place of another. */
  public static Entry valueAt(JsonParser parser, Places places, Entry standIn) throws IOException {
    return new Capture(parser, places, standIn).read();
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
    Entry[] children = new Entry[size - open - 1];
    System.arraycopy(stack, open + 1, children, 0, children.length);
    container.content = children;
    size = open + 1;
    return (int) container.bits;
  }

  private void push(Entry entry) {
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    stack[size++] = entry;
  }

  private Entry fill(Entry scalar, EventSource source) throws IOException {
    if (scalar.token == JsonToken.VALUE_NUMBER_INT) {
      scalar.bits = source.smallInteger();
      if (scalar.bits != EventSource.NOT_SMALL && scalar.bits != 0) {
        return scalar;
      }
      String text = source.text();
      if (!text.equals("0")) {
        Number value = parser.getNumberValue();
        scalar.bits = value.longValue();
        boolean plain = scalar.bits != 0 && (value instanceof Integer || value instanceof Long);
        scalar.content = plain ? null : new Entry.TypedNumber(text, value);
      } else {
        scalar.bits = 0;
      }
      return scalar;
    } else if (scalar.token == JsonToken.VALUE_NUMBER_FLOAT) {
      scalar.bits = Double.doubleToRawLongBits(source.quickDouble());
    }
    scalar.content = source.text();
    return scalar;
  }

  private Entry fillFromParser(Entry scalar) throws IOException {
    if (scalar.token.isNumeric()) {
      scalar.content = new Entry.TypedNumber(parser.getText(), parser.getNumberValue());
    } else {
      boolean embedded = scalar.token == JsonToken.VALUE_EMBEDDED_OBJECT;
      scalar.content = embedded ? parser.getEmbeddedObject() : parser.getText();
    }
    return scalar;
  }
}
