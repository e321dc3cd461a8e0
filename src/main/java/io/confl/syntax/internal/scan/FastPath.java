package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.input.ByteMasks;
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

  private static final long SPACED_EQUALS = ' ' | '=' << 8 | ' ' << 16;

  final Window in;
  final Nesting nesting;
  byte[] bytes;

  /** Null unless someone listens for warnings. */
  @Nullable EarlierKeys earlierKeys;

  final StringDecoder decoder = new StringDecoder();
  final KeyCache keyCache;

  /** Shortcuts start only before this index. */
  int last;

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
    last =
        allowed && inLimits
            ? (int) Math.min(in.uncheckedLimit(), stringsEnd) - TokenEnds.MARGIN
            : 0;
  }

  final @Nullable Event shortcut() throws LimitException {
    return expected == VALUE ? quickValue() : expected == MEMBER ? quickMember() : quickElement();
  }

  public final Window window() {
    return in;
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
    int i = itemStart(text, from);
    if (i < 0) {
      return null;
    } else if (text[i] == '}') {
      return nesting.closesInner('}') ? nesting.close(i, i + 1) : null;
    }
    return i >= last ? null : anyKey(text, i);
  }

  /** As {@link #afterGap}, but quicker where a line ends. */
  final int itemStart(byte[] text, int from) {
    int i = TokenEnds.spaces(text, from + 1);
    if (text[from] == '\n' && text[i] > '#') {
      line++;
      return i;
    }
    return afterGap(text, from);
  }

  final @Nullable Event anyKey(byte[] text, int from) {
    return text[from] == '"' ? quotedKey(text, from) : bareKey(text, from);
  }

  private @Nullable Event memberValue(byte[] text, int keyEnd) throws LimitException {
    int i = valueStart(text, keyStart, keyEnd);
    return i < 0 ? null : value(text, i, false);
  }

  /** As {@link #afterSeparator}, but quicker for the commonest one. */
  final int valueStart(byte[] text, int keyFrom, int keyEnd) {
    if ((ByteMasks.read(text, keyEnd) & 0xFFFFFF) == SPACED_EQUALS) {
      separated = true;
      return keyEnd + 3;
    }
    return afterSeparator(text, keyFrom, keyEnd);
  }

  private @Nullable Event element(byte[] text, int from) throws LimitException {
    int i = afterGap(text, from);
    if (i < 0) {
      return null;
    } else if (text[i] == ']') {
      return nesting.closesInner(']') ? nesting.close(i, i + 1) : null;
    }
    return elementAt(text, i);
  }

  final @Nullable Event elementAt(byte[] text, int i) throws LimitException {
    index++;
    Event event = value(text, i, true);
    index -= event == null ? 1 : 0;
    return event;
  }

  final @Nullable Event value(byte[] text, int i, boolean inArray) throws LimitException {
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
          startsWord(c) || c == '.' || (c == '/' && Chars.isLetter(text[i + 1]))
              ? word(text, i, inArray)
              : null;
    }
    if (type != null) {
      endValue(inArray);
    }
    return type;
  }

  /** Skips a terminator, white space and hash comments. Returns -1 near the limit. */
  final int afterGap(byte[] text, int from) {
    int i = from;
    int c = text[i];
    if (Chars.isTerminator(c) && mayTerminate) {
      c = text[++i];
    }
    while (c <= '#' && c != '"') {
      if (c == '\n' || c == '\r') {
        line++;
      } else if (c == '#') {
        i = TokenEnds.comment(text, i, last) - 1;
        if (i < 0) {
          return -1;
        }
      } else if (c != ' ' && c != '\t') {
        break;
      }
      if (++i >= last) {
        return -1;
      }
      i = TokenEnds.spaces(text, i);
      c = text[i];
    }
    return i;
  }

  /** Skips what joins a key to its value. Returns -1 for anything unusual. */
  private int afterSeparator(byte[] text, int keyFrom, int keyEnd) {
    int i = keyEnd;
    int c = text[i];
    if (c == ' ') {
      c = text[++i];
    }
    separated = Chars.isSeparator(c);
    if (separated) {
      return text[i + 1] == ' ' ? i + 2 : i + 1;
    }
    return i > keyEnd && text[keyFrom] > '<' ? i : -1;
  }

  private @Nullable Event bareKey(byte[] text, int from) {
    long word = ByteMasks.read(text, from);
    long stops = TokenEnds.keyStops(word);
    int to = from + ByteMasks.first(stops);
    String name;
    if (stops != 0) {
      name = keyCache.plainKey(TokenEnds.before(word, stops));
    } else if (to >= last) {
      return null;
    } else {
      do {
        stops = TokenEnds.keyStops(ByteMasks.read(text, to));
        to += ByteMasks.first(stops);
      } while (stops == 0 && to - from < KeyCache.LONGEST_KEY && to < last);
      name = stops == 0 ? null : keyCache.plainKey(text, from, to);
    }
    return name == null ? null : key(name, from, to, true);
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
    int stop = TokenEnds.quotedAscii(text, open + 1, last);
    if (stop < 0 || text[stop] == '"') {
      form = QUOTED_ASCII;
      return stop;
    }
    form = DECODED;
    return text[stop] < 0 ? decoder.read(text, open + 1, last) : -1;
  }

  private @Nullable Event number(byte[] text, int from, boolean inArray) {
    int point = TokenEnds.digits(text, from, last);
    int to = numberEnd(text, from, point);
    if (to < 0) {
      return null;
    }
    int c = text[to];
    if (endsValue(text, to, inArray) || (c == ',' && text[to + 1] == '"')) {
      return scalar(to == point ? Event.INTEGER : Event.FLOAT, ASCII, from, to);
    }
    // Text such as 10s or 10.0.0.1, unless it may yet be a number or a date before a comment.
    return c == '/' || (c | ' ') == 'e' || c == '-' ? null : word(text, from, inArray);
  }

  /** Takes the end of the first digits. Returns -1 for many digits, and for a leading zero. */
  final int numberEnd(byte[] text, int from, int point) {
    if (point < 0 || (text[from] == '0' && point > from + 1)) {
      return -1;
    }
    boolean whole = text[point] != '.' || !Chars.isDigit(text[point + 1]);
    int to = whole ? point : TokenEnds.digits(text, point + 1, last);
    return to - from > KeyCache.LONGEST_KEY ? -1 : to;
  }

  private @Nullable Event word(byte[] text, int from, boolean inArray) {
    int to = TokenEnds.word(text, from, last);
    return to >= 0 && endsValue(text, to, inArray)
        ? scalar(Literals.typeOf(text, from, to), ASCII, from, to)
        : null;
  }

  static boolean startsWord(int c) {
    return c > '?' && c <= 'z' && c != '[' && c != ']';
  }

  static boolean endsValue(byte[] text, int i, boolean inArray) {
    int c = text[i];
    return c == '\n'
        || c == '\r'
        || Chars.isCloser(c)
        || (Chars.isTerminator(c) && (inArray || text[i + 1] == '\n' || text[i + 1] == '\r'));
  }
}
