package io.confl.syntax.internal.write;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Quote;
import java.io.IOException;
import java.io.StringWriter;

/** Pieces of confl text, for an editor to splice into a file. */
public final class Fragments {
  private static final ConflSpelling CONFL = ConflSpelling.INSTANCE;
  private static final int BUFFER = 256;

  /** Something that writes text. */
  public interface Writing {
    void to(Output out) throws IOException;
  }

  private Fragments() {}

  /** Collects what is written; the only failure is {@link UnwritableException}. */
  public static String text(Writing writing) throws IOException {
    StringWriter text = new StringWriter();
    Output out = new CharOutput(text, new char[BUFFER]);
    writing.to(out);
    out.drain();
    return text.toString();
  }

  /** A key in the preferred quotes, or in others if it would not read back from those. */
  public static String key(String name, Quote preferred) throws IOException {
    return preferred == Quote.SINGLE || preferred == Quote.DOUBLE
        ? string(name, preferred, Style.DEFAULT, "")
        : text(out -> CONFL.key(name, Escapes.DEFAULT, out));
  }

  /**
   * A string in the preferred quotes, or in others if it would not read back from those. Only
   * {@link Quote#BLOCK} gives several lines; the margin is the indentation of the line it starts
   * on.
   */
  public static String string(String text, Quote preferred, Style style, String margin)
      throws IOException {
    Escapes escapes = style.escapes();
    if (preferred == Quote.BARE && CONFL.isBare(text, escapes)) {
      return text;
    } else if (preferred == Quote.SINGLE && ConflSpelling.fitsSingleQuotes(text, escapes)) {
      return "'" + text + "'";
    } else if (preferred == Quote.BLOCK && ConflSpelling.fitsBlock(text, escapes)) {
      return text(out -> CONFL.block(text, margin, style, out));
    }
    CONFL.check(text, escapes);
    return text(out -> CONFL.quoted(text, escapes, out));
  }

  /**
   * A whole value, braces and all, for a line that is indented by the margin. Its first line has no
   * margin, and its last has no terminator or line end.
   */
  public static String value(EventSource value, Spelling spelling, Style style, String margin)
      throws IOException {
    return text(out -> copy(value, Layout.fragment(spelling, style, out, margin)));
  }

  /** Emits events, which have no labels, to their end. */
  public static void copy(EventSource events, Emitter emitter) throws IOException {
    for (Event event = events.next(); event != Event.END; event = events.next()) {
      switch (event) {
        case START_BLOCK -> emitter.startBlock();
        case END_BLOCK -> emitter.endBlock();
        case START_ARRAY -> emitter.startArray();
        case END_ARRAY -> emitter.endArray();
        case KEY -> emitter.key(events.text());
        case STRING -> emitter.string(events.text(), events.quote() == Quote.BARE);
        case INTEGER, FLOAT -> emitter.literal(events.text());
        case TRUE -> emitter.literal("true");
        case FALSE -> emitter.literal("false");
        case NULL -> emitter.literal("null");
        default -> throw new IllegalArgumentException("a value has no " + event);
      }
    }
    emitter.finish();
  }
}
