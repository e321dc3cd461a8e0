package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Lookalikes;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.input.Words;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The pull scanner for confl.
 *
 * <p>The commonest shapes, well inside the buffer, take the shortcuts here. Anything else, and so
 * every error, is left to the {@link Grammar}, which gives the same events without them.
 */
public final class Scanner extends Grammar implements SpanSource {
  /** How far a shortcut reads past an index without looking at the limit. */
  private static final int MARGIN = KeyCache.LONGEST_KEY + 2 * Long.BYTES;

  private static final int NO_SHORTCUTS = Integer.MAX_VALUE;
  private static final int SAFE_DIGITS = 18;

  private int margin;

  public Scanner(Window in) {
    this(in, new KeyCache(false));
  }

  public Scanner(Window in, KeyCache keyCache) {
    super(in, keyCache);
    margin =
        Math.min(in.limits().keyLength(), in.limits().numberLength()) < MARGIN
            ? NO_SHORTCUTS
            : MARGIN;
  }

  @Override
  public Event next() throws IOException {
    try {
      Event event = shortcut(in.bytes());
      return event != null ? event : step();
    } catch (ConflException e) {
      throw explained(e);
    }
  }

  /** Each shortcut gives null if it does not apply. */
  private @Nullable Event shortcut(byte[] bytes) throws IOException {
    int at = state;
    if (at > AT_ELEMENT) {
      return null;
    }
    int i = at == AT_VALUE ? plainSeparator(bytes) : plainGap(bytes);
    if (i < 0) {
      return null;
    }
    int c = bytes[i];
    if (Chars.isCloser(c)) {
      return at == AT_VALUE ? null : close(i, c);
    } else if (at == AT_MEMBER) {
      return plainKey(bytes, i);
    }
    boolean inArray = at == AT_ELEMENT;
    if (c == '{' || c == '[') {
      nesting.top.index++;
      return open(i, c);
    }
    Event type =
        c == '"'
            ? plainString(bytes, i, inArray)
            : Chars.isDigit(c)
                ? number(bytes, i, inArray)
                : c > '?' || c == '.' ? word(bytes, i, inArray) : null;
    if (type != null) {
      nesting.top.index++;
      mayTerminate = true;
      state = inArray ? AT_ELEMENT : AT_MEMBER;
    }
    return type;
  }

  private ConflException explained(ConflException failure) {
    boolean inValue = state == AT_VALUE || state == AT_LABEL;
    return Lookalikes.explain(Failures.withPath(failure, nesting.path(inValue)), in, true);
  }

  /** Skips a terminator, white space and hash comments. Returns -1 near the limit. */
  private int plainGap(byte[] bytes) {
    int i = in.release(token.end);
    token.moveTo(i);
    int last = in.limit() - margin;
    if (i >= last) {
      return -1;
    }
    int c = bytes[i];
    if (Chars.isTerminator(c) && mayTerminate) {
      c = bytes[++i];
    }
    while (c <= '#' && c != '"') {
      if (c == '\n' || c == '\r') {
        gaps.passLineEnd();
      } else if (c == '#') {
        i = Chars.readyLineEnd(in, i) - 1;
      } else if (c != ' ' && c != '\t') {
        break;
      }
      if (++i >= last) {
        return -1;
      }
      i += Words.first(Words.read(bytes, i) ^ (Words.ONES * ' '));
      c = bytes[i];
    }
    return i;
  }

  /** Skips what joins a key to its value. Returns -1 for anything unusual. */
  private int plainSeparator(byte[] bytes) {
    int i = token.end;
    if (i >= in.limit() - margin) {
      return -1;
    }
    boolean blankBefore = bytes[i] == ' ';
    i += blankBefore ? 1 : 0;
    int c = bytes[i];
    if (Chars.isSeparator(c)) {
      boolean blankAfter = bytes[i + 1] == ' ';
      shape.set(c, blankBefore, blankAfter);
      return i + (blankAfter ? 2 : 1);
    }
    shape.separator = MemberShape.NO_SEPARATOR;
    return blankBefore && bytes[keyStart] > '<' ? i : -1;
  }

  private @Nullable Event plainKey(byte[] bytes, int start) {
    if (bytes[start] == '"') {
      int end = quoted.verbatimEnd(start);
      return end < 0 || end - start > KeyCache.LONGEST_KEY
          ? null
          : key(keyCache.get(bytes, start + 1, end - 1), start, end, false);
    }
    int end = start;
    while (end < start + KeyCache.LONGEST_KEY) {
      long word = Words.read(bytes, end);
      long stops = Words.equal(word, ' ') | Words.equal(word, '=') | Words.equal(word, ':');
      end += Words.first(stops);
      if (stops != 0) {
        String name = keyCache.plainKey(bytes, start, end);
        return name == null ? null : key(name, start, end, true);
      }
    }
    return null;
  }

  private @Nullable Event plainString(byte[] bytes, int start, boolean inArray) throws IOException {
    int end = quoted.verbatimEnd(start);
    return end > 0 && (bytes[end] == ',' || endsValue(bytes, end, inArray))
        ? token.string(start, end)
        : null;
  }

  private @Nullable Event number(byte[] bytes, int start, boolean inArray) throws IOException {
    long value = bytes[start] & 0xF;
    int i = start + 1;
    for (int c = bytes[i]; Chars.isDigit(c) && i < start + SAFE_DIGITS; c = bytes[++i]) {
      value = value * 10 + (c - '0');
    }
    boolean integer = bytes[i] != '.' || !Chars.isDigit(bytes[i + 1]);
    int end = integer ? i : Literals.digitsEnd(bytes, i + 1, start + KeyCache.LONGEST_KEY);
    if ((bytes[start] != '0' || i == start + 1)
        && (endsValue(bytes, end, inArray) || (bytes[end] == ',' && bytes[end + 1] == '"'))) {
      return integer ? token.integer(start, end, value) : token.decimal(start, end);
    }
    // Text such as 10s or 10.0.0.1:80, unless a comment follows the number.
    return bytes[end] == '/'
            || (bytes[end] | ' ') == 'e'
            || bytes[end] == '-'
            || Chars.isDigit(bytes[end])
        ? null
        : word(bytes, start, inArray);
  }

  private @Nullable Event word(byte[] bytes, int start, boolean inArray) throws IOException {
    int end = start;
    for (int last = in.limit() - 2 * Long.BYTES; end < last; ) {
      long word = Words.read(bytes, end);
      long folded = word | (Words.ONES * ' ');
      long stops =
          (word & Words.TOP_BITS)
              | Words.below(word, '-')
              | Words.equal(word, ';')
              | Words.equal(word, 0x7F)
              | Words.equal(folded, '{')
              | Words.equal(folded, '}');
      end += Words.first(stops);
      if (stops != 0) {
        return end > start && endsValue(bytes, end, inArray) ? token.word(start, end) : null;
      }
    }
    return null;
  }

  private static boolean endsValue(byte[] bytes, int i, boolean inArray) {
    int c = bytes[i];
    return c == '\n'
        || c == '\r'
        || Chars.isCloser(c)
        || (Chars.isTerminator(c) && (inArray || bytes[i + 1] == '\n' || bytes[i + 1] == '\r'));
  }

  /** How many blocks, arrays and labels are open. */
  public int depth() {
    return nesting.depth();
  }

  /** The current key or label at a depth. */
  public String keyAt(int depth) {
    return nesting.keyAt(depth);
  }

  @Override
  public String text() {
    return token.isName() ? nesting.top.key : token.text();
  }

  @Override
  public Quote quote() {
    return token.quote();
  }

  @Override
  public long smallInteger() {
    return token.smallInteger();
  }

  @Override
  public double quickDouble() {
    return Literals.quickDouble(in.bytes(), token.start, token.end);
  }

  @Override
  public boolean isDirective() {
    return bareKey && shape.separator == MemberShape.NO_SEPARATOR;
  }

  @Override
  public Location location() {
    return in.location(token.start);
  }

  @Override
  public Location endLocation() {
    return in.location(token.end);
  }

  @Override
  public int mark() {
    return token.start;
  }

  @Override
  public Location locate(int mark) {
    return in.location(mark);
  }

  @Override
  public void holdMarks(boolean on) {
    in.hold(on);
  }

  @Override
  public Location keyLocation() {
    return in.location(keyStart);
  }

  @Override
  public Location openLocation(int depth) {
    return in.pins().get(depth - 1);
  }

  @Override
  public void listen(TriviaListener listener) {
    gaps.listen(listener);
    margin = NO_SHORTCUTS;
  }

  @Override
  public long start() {
    return in.offset(token.start);
  }

  @Override
  public long end() {
    return in.offset(token.end);
  }
}
