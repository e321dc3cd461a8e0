package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.input.ByteMasks;
import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.input.Window;
import org.jspecify.annotations.Nullable;

/**
 * Reads the commonest shapes, well inside the buffer, without the grammar's care.
 *
 * <p>Each shortcut gives the event that the {@link ConflGrammar} would, or null to leave the token
 * to it. So no rule and no error lives here. The window has not checked these bytes, so a shortcut
 * takes only what it has seen to be good UTF-8 without NUL.
 */
abstract class FastPath extends ScanState {

  /** How far a shortcut reads past an index without looking at the limit. */
  private static final int MARGIN = 2 * Long.BYTES + 2;

  /** The longest number that a shortcut reads, so that it stays within the margin. */
  private static final int MOST_DIGITS = 2 * Long.BYTES;

  private static final long SPACES = ByteMasks.ONES * ' ';
  private static final long SPACED_EQUALS = ' ' | '=' << 8 | ' ' << 16;

  final Window in;
  final Nesting nesting;
  byte[] bytes;

  /** Null unless someone listens for warnings. */
  @Nullable EarlierKeys earlierKeys;

  final StringDecoder decoder = new StringDecoder();
  private final KeyCache keyCache;

  /** Shortcuts start only before this index. */
  private int last;

  FastPath(Window in, KeyCache keyCache) {
    this.in = in;
    this.keyCache = keyCache;
    nesting = new Nesting(in, this);
    bytes = in.bytes();
  }

  /** Follows the window, after the grammar may have moved it. */
  final void follow(boolean allowed) {
    bytes = in.bytes();
    boolean inLimits =
        Math.min(in.limits().keyLength(), in.limits().numberLength()) >= KeyCache.LONGEST_KEY;
    // No string or word that ends before the last index is too long.
    long stringsEnd = (long) end + in.limits().stringLength();
    last = allowed && inLimits ? (int) Math.min(in.uncheckedLimit(), stringsEnd) - MARGIN : 0;
  }

  final @Nullable Event shortcut() throws LimitException {
    return expected == VALUE ? quickValue() : expected == MEMBER ? quickMember() : quickElement();
  }

  public final Window window() {
    return in;
  }

  /** Whether the key that was just read has no quotes. */
  public final boolean isKeyBare() {
    return bareKey;
  }

  /** Whether the string that was just read is plain ASCII, bare or in double quotes. */
  public final boolean isAscii() {
    return form == ASCII || form == QUOTED_ASCII;
  }

  /** A key or a block's end, if one is due and a shortcut reads it. */
  public final @Nullable Event quickMember() {
    Event event = expected == MEMBER && end < last ? member(bytes, end) : null;
    if (earlierKeys != null) {
      earlierKeys.follow(event, key, nesting.depth());
    }
    return event;
  }

  /** A member's value, if one is due and a shortcut reads it. */
  public final @Nullable Event quickValue() throws LimitException {
    return expected == VALUE && end < last ? memberValue(bytes, end) : null;
  }

  /** An element or an array's end, if one is due and a shortcut reads it. */
  public final @Nullable Event quickElement() throws LimitException {
    return expected == ELEMENT && end < last ? element(bytes, end) : null;
  }

  private @Nullable Event member(byte[] text, int from) {
    int i = from + 1 + ByteMasks.first(ByteMasks.read(text, from + 1) ^ SPACES);
    if (text[from] == '\n' && text[i] > '#') {
      line++;
    } else if ((i = afterGap(text, from)) < 0) {
      return null;
    }
    int c = text[i];
    if (c == '}') {
      return nesting.closesInner(c) ? nesting.close(i, i + 1) : null;
    }
    return i >= last ? null : c == '"' ? quotedKey(text, i) : bareKey(text, i);
  }

  private @Nullable Event memberValue(byte[] text, int keyEnd) throws LimitException {
    if ((ByteMasks.read(text, keyEnd) & 0xFFFFFF) == SPACED_EQUALS) {
      separated = true;
      return value(text, keyEnd + 3, false);
    }
    int i = afterSeparator(text, keyEnd);
    return i < 0 ? null : value(text, i, false);
  }

  private @Nullable Event element(byte[] text, int from) throws LimitException {
    int i = afterGap(text, from);
    if (i < 0) {
      return null;
    } else if (text[i] == ']') {
      return nesting.closesInner(']') ? nesting.close(i, i + 1) : null;
    }
    index++;
    Event event = value(text, i, true);
    index -= event == null ? 1 : 0;
    return event;
  }

  private @Nullable Event value(byte[] text, int i, boolean inArray) throws LimitException {
    int c = text[i];
    Event type;
    if (i >= last) {
      return null;
    } else if (c == '"') {
      type = string(text, i, inArray);
    } else if (Chars.isDigit(c)) {
      type = number(text, i, inArray);
    } else if (c == '{' || c == '[') {
      return nesting.hasRoom() ? nesting.open(i, c == '{') : null;
    } else {
      type =
          (c > '?' && c <= 'z' && c != ']') || c == '.' || (c == '/' && Chars.isLetter(text[i + 1]))
              ? word(text, i, inArray)
              : null;
    }
    if (type != null) {
      endValue(inArray);
    }
    return type;
  }

  /** Skips a terminator, white space and hash comments. Returns -1 near the limit. */
  private int afterGap(byte[] text, int from) {
    int i = from;
    int c = text[i];
    if (Chars.isTerminator(c) && mayTerminate) {
      c = text[++i];
    }
    while (c <= '#' && c != '"') {
      if (c == '\n' || c == '\r') {
        line++;
      } else if (c == '#') {
        i = commentEnd(text, i) - 1;
        if (i < 0) {
          return -1;
        }
      } else if (c != ' ' && c != '\t') {
        break;
      }
      if (++i >= last) {
        return -1;
      }
      i += ByteMasks.first(ByteMasks.read(text, i) ^ SPACES);
      c = text[i];
    }
    return i;
  }

  /** Returns -1 near the limit, and for bad bytes. */
  private int commentEnd(byte[] text, int start) {
    long seen = 0;
    for (int i = start; i < last; i += Long.BYTES) {
      long word = ByteMasks.read(text, i);
      long ends = ByteMasks.equal(word, '\n') | ByteMasks.equal(word, '\r');
      long nulOrHigh = word | (word - ByteMasks.ONES);
      if (ends != 0) {
        int end = i + ByteMasks.first(ends);
        seen |= nulOrHigh & (ends ^ (ends - 1));
        return (seen & ByteMasks.TOP_BITS) == 0 || Utf8.isText(text, start, end) ? end : -1;
      }
      seen |= nulOrHigh;
    }
    return -1;
  }

  /** Skips what joins a key to its value. Returns -1 for anything unusual. */
  private int afterSeparator(byte[] text, int keyEnd) {
    int i = keyEnd;
    int c = text[i];
    if (c == ' ') {
      c = text[++i];
    }
    separated = Chars.isSeparator(c);
    if (separated) {
      return text[i + 1] == ' ' ? i + 2 : i + 1;
    }
    return i > keyEnd && text[keyStart] > '<' ? i : -1;
  }

  private @Nullable Event bareKey(byte[] text, int from) {
    long word = ByteMasks.read(text, from);
    long stops = keyStops(word);
    int to = from + ByteMasks.first(stops);
    String name;
    if (stops != 0) {
      name = keyCache.plainKey(word & ((stops ^ (stops - 1)) >>> 8));
    } else if (to >= last) {
      return null;
    } else {
      do {
        stops = keyStops(ByteMasks.read(text, to));
        to += ByteMasks.first(stops);
      } while (stops == 0 && to - from < KeyCache.LONGEST_KEY && to < last);
      name = stops == 0 ? null : keyCache.plainKey(text, from, to);
    }
    return name == null ? null : key(name, from, to, true);
  }

  /** A NUL stops a key as a space does, as the cache could not tell it from its padding. */
  private static long keyStops(long word) {
    return ByteMasks.marks(
        word,
        ByteMasks.borrows(word & ~SPACES, 1)
            | ByteMasks.matches(word, '=')
            | ByteMasks.matches(word, ':'));
  }

  private @Nullable Event quotedKey(byte[] text, int from) {
    int close = closingQuote(text, from);
    return close < 0 || close - from > KeyCache.LONGEST_KEY
        ? null
        : key(keyCache.get(text, from + 1, close), from, close + 1, false);
  }

  private @Nullable Event string(byte[] text, int from, boolean inArray) {
    int to = closingQuote(text, from) + 1;
    return to > 0 && (text[to] == ',' || endsValue(text, to, inArray))
        ? span(Event.STRING, from, to)
        : null;
  }

  /** Sets the form too. Returns -1 for a string with an escape or a control character. */
  private int closingQuote(byte[] text, int open) {
    for (int i = open + 1; i < last; i += Long.BYTES) {
      long word = ByteMasks.read(text, i);
      // Flipping one bit puts the quote just above the control characters.
      long stops =
          ByteMasks.TOP_BITS
              & (word
                  | ByteMasks.borrows(word ^ (ByteMasks.ONES * 2), ' ' + 1)
                  | ByteMasks.matches(word, '\\'));
      if (stops != 0) {
        int stop = i + ByteMasks.first(stops);
        form = text[stop] == '"' ? QUOTED_ASCII : DECODED;
        return form == QUOTED_ASCII
            ? stop
            : text[stop] < 0 ? decoder.read(text, open + 1, last) : -1;
      }
    }
    return -1;
  }

  private @Nullable Event number(byte[] text, int from, boolean inArray) {

    long value = 0;
    int point = from;
    for (int c = text[point]; Chars.isDigit(c) && point - from < MOST_DIGITS; c = text[++point]) {
      value = value * 10 + (c - '0');
    }
    boolean whole = text[point] != '.' || !Chars.isDigit(text[point + 1]);
    int to = whole ? point : Literals.digitsEnd(text, point + 1, from + MOST_DIGITS);
    int c = text[to];
    if (endsValue(text, to, inArray) || (c == ',' && text[to + 1] == '"')) {
      if (text[from] == '0' && point > from + 1) {
        return null;
      }
      integer = value;
      return whole
          ? scalar(Event.INTEGER, SMALL_INTEGER, from, to)
          : scalar(Event.FLOAT, ASCII, from, to);
    }
    // Text such as 10s or 10.0.0.1, unless it may yet be a number or a date before a comment.
    return c == '/' || (c | ' ') == 'e' || c == '-' || Chars.isDigit(c)
        ? null
        : word(text, from, inArray);
  }

  private @Nullable Event word(byte[] text, int from, boolean inArray) {
    for (int i = from; i < last; i += Long.BYTES) {
      long word = ByteMasks.read(text, i);
      long folded = word | SPACES;
      // Adding one lifts DEL among the bytes with a top bit.
      long stops =
          ByteMasks.TOP_BITS
              & (word
                  | (word + ByteMasks.ONES)
                  | ByteMasks.borrows(word, '-')
                  | ByteMasks.matches(word, ';')
                  | ByteMasks.matches(folded, '{')
                  | ByteMasks.matches(folded, '}'));
      if (stops != 0) {
        int to = i + ByteMasks.first(stops);
        return endsValue(text, to, inArray)
            ? scalar(Literals.typeOf(text, from, to), ASCII, from, to)
            : null;
      }
    }
    return null;
  }

  private static boolean endsValue(byte[] text, int i, boolean inArray) {
    int c = text[i];
    return c == '\n'
        || c == '\r'
        || Chars.isCloser(c)
        || (Chars.isTerminator(c) && (inArray || text[i + 1] == '\n' || text[i + 1] == '\r'));
  }
}
