package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.input.Window;

/** The span last scanned. It holds the span to the length limits, and decodes it on demand. */
final class Token {
  // Ints, not enums: storing a reference for every token would cost a write barrier.
  private static final int ASCII = 0;
  private static final int BARE = 1;
  private static final int QUOTED = 2;
  private static final int BLOCK = 3;
  private static final int NAME = 4;
  private static final int SMALL_INTEGER = 5;

  private final Window in;
  private final QuotedString quoted;
  private final BlockString blockString;
  private final Limits limits;

  /** No token of up to this many bytes can be over a limit. */
  private final int safeLength;

  private int form;
  private long integer;
  int start;
  int end;

  Token(Window in, QuotedString quoted, BlockString blockString) {
    this.in = in;
    this.quoted = quoted;
    this.blockString = blockString;
    limits = in.limits();
    safeLength = Math.min(limits.stringLength(), limits.numberLength());
  }

  Event mark(Event event, int from, int to) {
    start = from;
    end = to;
    return event;
  }

  /** The text of a key or a label. */
  String name(int from, int to, KeyCache cache) throws LimitException {

    byte[] bytes = in.bytes();
    boolean inQuotes = Chars.isQuote(bytes[from]);
    // No escape spends more than six bytes on a char.
    if (to - from <= 6L * limits.keyLength() + 2) {
      String name;
      if (!inQuotes) {
        name = cache.get(bytes, from, to);
      } else {
        name =
            quoted.isVerbatim()
                ? cache.get(bytes, from + 1, to - 1)
                : cache.canonical(quoted.text(from, to, false));
      }
      if (to - from <= limits.keyLength() || name.length() <= limits.keyLength()) {
        return name;
      }
    }
    throw limits.keyTooLong(in.location(from));
  }

  Event named(Event event, int from, int to) {
    form = NAME;
    return mark(event, from, to);
  }

  /** Follows the window when it has moved its bytes. */
  void moveTo(int index) {
    end = index;
  }

  Event bare(int from, int to) throws LimitException {
    return scalar(Literals.typeOf(in.bytes(), from, to), BARE, from, to);
  }

  /** A bare value that is all ASCII. */
  Event word(int from, int to) throws LimitException {
    return scalar(Literals.typeOf(in.bytes(), from, to), ASCII, from, to);
  }

  Event integer(int from, int to, long value) {
    form = SMALL_INTEGER;
    integer = value;
    return mark(Event.INTEGER, from, to);
  }

  Event decimal(int from, int to) {
    form = ASCII;
    return mark(Event.FLOAT, from, to);
  }

  long smallInteger() {
    return form == SMALL_INTEGER ? integer : Literals.smallInteger(in.bytes(), start, end);
  }

  Event string(int from, int to) throws LimitException {
    return scalar(Event.STRING, QUOTED, from, to);
  }

  Event block(int from, int to) throws LimitException {
    return scalar(Event.STRING, BLOCK, from, to);
  }

  private Event scalar(Event type, int how, int from, int to) throws LimitException {
    form = how;
    mark(type, from, to);
    if (to - from > safeLength) {
      checkLength(type);
    }
    return type;
  }

  private void checkLength(Event type) throws LimitException {
    if (Literals.isNumber(type)) {
      if (Literals.digitCount(in.bytes(), start, end) > limits.numberLength()) {
        throw limits.numberTooLong(in.location(start));
      }
    } else if (type == Event.STRING
        && end - start > limits.stringLength()
        && length() > limits.stringLength()) {
      throw limits.stringTooLong(in.location(start));
    }
  }

  private int length() {
    if (form == BLOCK || (form == QUOTED && !quoted.isVerbatim())) {
      return text().length();
    }
    return Utf8.charCount(in.bytes(), start, end) - (form == QUOTED ? 2 : 0);
  }

  boolean isName() {
    return form == NAME;
  }

  String text() {
    return switch (form) {
      case ASCII, SMALL_INTEGER -> Utf8.ascii(in.bytes(), start, end);
      case QUOTED -> quoted.text(start, end, in.options().references());
      case BLOCK -> blockString.text();
      default -> in.text(start, end);
    };
  }

  Quote quote() {
    return switch (in.bytes()[start]) {
      case '"' -> Quote.DOUBLE;
      case '\'' -> Quote.SINGLE;
      default -> form == BLOCK ? Quote.BLOCK : Quote.BARE;
    };
  }
}
