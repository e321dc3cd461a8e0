package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Lookalikes;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/**
 * The confl grammar, as a pull scanner without recursion.
 *
 * <p>Each call skips a gap, finds the span of one token, and notes what may come next. The common
 * shapes are handled here and the rare ones by the class of their rule. Text is decoded on demand.
 */
public final class Scanner implements SpanSource {
  private static final int AT_MEMBER = 0;
  private static final int AT_VALUE = 1;
  private static final int AT_ELEMENT = 2;
  private static final int AT_LABEL = 3;
  private static final int AT_START = 4;
  private static final int AT_END = 5;

  private final Window in;
  private final KeyCache keyCache;
  private final Gaps gaps;
  private final Keys keys;
  private final QuotedString quoted;
  private final BlockString blockString;
  private final MemberShape shape = new MemberShape();
  private final BareValue bare;
  private final Labels labels;
  private final Nesting nesting;
  private final Structure structure;
  private final Token token;

  private int state = AT_START;

  /** Whether a value has ended and has not yet had its comma or semicolon. */
  private boolean mayTerminate;

  private int keyStart;
  private boolean bareKey;

  public Scanner(Window in) {
    this(in, new KeyCache(false));
  }

  public Scanner(Window in, KeyCache keyCache) {
    this.in = in;
    this.keyCache = keyCache;
    gaps = new Gaps(in);
    keys = new Keys(in, gaps);
    quoted = new QuotedString(in);
    blockString = new BlockString(in, gaps);
    bare = new BareValue(in, gaps, keys, shape);
    labels = new Labels(in, gaps);
    nesting = new Nesting(in);
    structure = new Structure(in, gaps, keys, quoted, nesting);
    token = new Token(in, quoted, blockString);
  }

  @Override
  public Event next() throws IOException {
    try {
      return switch (state) {
        case AT_MEMBER -> member();
        case AT_VALUE -> memberValue();
        case AT_ELEMENT -> element();
        case AT_LABEL -> label(gaps.skip(token.end, Gaps.VALUE));
        case AT_START -> root();
        default -> finish();
      };
    } catch (ConflException e) {
      ConflException placed =
          Failures.withPath(e, nesting.path(state == AT_VALUE || state == AT_LABEL));
      throw Lookalikes.explain(placed, in, true);
    }
  }

  private Event root() throws IOException {
    int i = gaps.skipToNext(in.open(), 0);
    int c = in.at(i);
    if (c == '{' || c == '[') {
      return open(i, c);
    } else if (structure.isScalarRoot(i)) {
      Event type =
          c == '"'
              ? token.string(i, quoted.scan(i))
              : token.bare(i, bare.scan(i, BareValue.Place.ARRAY), false);
      state = AT_END;
      return type;
    }
    nesting.push(Nesting.BARE_ROOT, i, -1);
    state = AT_MEMBER;
    return token.mark(Event.START_BLOCK, i, i);
  }

  private Event member() throws IOException {
    int i = nextItem(0);
    int c = in.at(i);
    int end;
    if (Chars.isQuote(c)) {
      end = quoted.scan(i);
    } else if (Chars.isCloser(c) || c == Window.END) {
      return close(i, c);
    } else {
      end = Chars.skip(in, i, Chars.KEY);
      int after = in.at(end);
      if (end == i || (after != ' ' && !Chars.isSeparator(after))) {
        end = unusualKeyEnd(i);
      }
    }
    keyStart = i;
    bareKey = !Chars.isQuote(c);
    nesting.top.key = token.name(i, end, keyCache);
    state = AT_VALUE;
    return token.mark(Event.KEY, i, end);
  }

  private int unusualKeyEnd(int start) throws IOException {
    int end = keys.end(start);
    keys.refuseUnseen(start, end);
    if (end == start) {
      throw structure.noKey(start);
    }
    return end;
  }

  /** Skips the gap and the terminator before a member, an element or a closer. */
  private int nextItem(int flags) throws IOException {
    int line = gaps.line();
    int i = gaps.skipToNext(token.end, flags);
    for (int c = in.at(i); Chars.isTerminator(c); c = in.at(i)) {
      if (c == ';' && flags == 0 && (gaps.line() != line || token.start == token.end)) {
        structure.checkLeadingSemicolon(i);
      } else if (!mayTerminate && (c == ',' || flags != 0)) {
        break;
      }
      mayTerminate = false;
      gaps.report(Trivia.TERMINATOR, i);
      line = gaps.line();
      i = gaps.skipToNext(i + 1, flags);
    }
    mayTerminate = true;
    return i;
  }

  private Event memberValue() throws IOException {
    int i = token.end;
    byte[] bytes = in.bytes();
    if (i + 3 < in.limit()) {
      boolean spaced = bytes[i] == ' ';
      int at = spaced ? i + 1 : i;
      int c = bytes[at];
      if (c == '{') {
        shape.separator = MemberShape.NO_SEPARATOR;
        return open(at, c);
      } else if (Chars.isSeparator(c)
          && bytes[at + 1] == ' '
          && !Chars.is(bytes[at + 2], Chars.GAP)) {
        gaps.report(Trivia.SEPARATOR, at);
        shape.set(c, spaced, true);
        return value(at + 2, false);
      }
    }
    return unusualMemberValue(i);
  }

  private Event unusualMemberValue(int keyEnd) throws IOException {
    int line = gaps.line();
    int i = gaps.skip(keyEnd, Gaps.VALUE);
    int c = in.at(i);
    if (!Chars.isSeparator(c)) {
      shape.set(MemberShape.NO_SEPARATOR, true, true);
      return directiveValue(i, gaps.line() != line);
    } else if (gaps.line() != line && bareKey) {
      throw structure.noValue(keyStart, i);
    }
    structure.checkSeparator(i, i > keyEnd);
    gaps.report(Trivia.SEPARATOR, i);
    shape.set(c, i > keyEnd, Chars.isBlankOrLineEnd(in, i + 1));
    line = gaps.line();
    i = Chars.skipBlanks(in, i + 1);
    i = gaps.isTightComment(i) ? i : gaps.skip(i, Gaps.VALUE);
    return value(i, gaps.line() != line);
  }

  private Event directiveValue(int i, boolean laterLine) throws IOException {
    int c = in.at(i);
    if (bareKey) {
      structure.checkDirective(keyStart, token.end);
    }
    if (c == '{' || c == '[') {
      return open(i, c);
    } else if (laterLine) {
      throw structure.noValue(keyStart, i);
    }
    return !blockString.opensAt(i) && labels.startAt(i) ? label(i) : value(i, false);
  }

  private Event label(int i) throws IOException {
    int c = in.at(i);
    if (c == '{') {
      return open(i, c);
    }
    Chars.refuseTypographicQuote(in, i);
    int end = Chars.isQuote(c) ? quoted.scan(i) : labels.end(i);
    String name = token.name(i, end, keyCache);
    nesting.push(Nesting.LABEL, i, gaps.line());
    nesting.top.key = name;
    state = AT_LABEL;
    return token.mark(Event.LABEL, i, end);
  }

  private Event element() throws IOException {
    int i = nextItem(Gaps.ELEMENT);
    int c = in.at(i);
    if (Chars.isCloser(c) || c == Window.END) {
      return close(i, c);
    } else if (Chars.isTerminator(c)) {
      throw structure.noElement(i);
    }
    nesting.top.index++;
    state = AT_VALUE;
    return value(i, false);
  }

  /** Only a JSON value may start on a later line than its key. */
  private Event value(int i, boolean laterLine) throws IOException {
    int c = in.at(i);
    boolean inArray = nesting.top.kind == Nesting.ARRAY;
    Event type;
    if (c == '"' || (c == '\'' && !laterLine)) {
      type = quotedValue(i, laterLine);
    } else if (c == '{' || c == '[') {
      return open(i, c);
    } else {
      int end = Chars.skip(in, i, Chars.WORD);
      type =
          !laterLine && isOneWord(i, end, inArray)
              ? token.bare(i, end, true)
              : unusualValue(i, laterLine);
      if (type == Event.BASE) {
        return type;
      }
    }
    state = inArray ? AT_ELEMENT : AT_MEMBER;
    return type;
  }

  /** Whether a run of ASCII is plainly a whole value. */
  private boolean isOneWord(int start, int end, boolean inArray) throws IOException {
    int after = in.at(end);
    boolean ends =
        after == '\n'
            || after == '\r'
            || Chars.isCloser(after)
            || (Chars.isTerminator(after) && (inArray || in.at(end + 1) == '\n'));
    if (!ends || end == start) {
      return false;
    }
    byte[] bytes = in.bytes();
    if (bytes[start] <= '9') {
      // A block string may open here, or a comment may follow a number without a blank.
      for (int i = start; i < end; i++) {
        if (bytes[i] < '-' || bytes[i] == '/') {
          return bytes[start] == '/' || bytes[start] == '.';
        }
      }
    }
    return true;
  }

  private Event quotedValue(int start, boolean laterLine) throws IOException {
    int end = quoted.scan(start);
    int after = in.at(end);
    if (after != '\n' && after != ',' && after != ']') {
      structure.checkAfterQuoted(start, end, laterLine, keyStart);
    }
    if (quoted.spansLines()) {
      gaps.passLineEnd();
    }
    return token.string(start, end);
  }

  private Event unusualValue(int start, boolean laterLine) throws IOException {
    int c = in.at(start);
    if (c == Window.END
        || Chars.isTerminator(c)
        || Chars.isCloser(c)
        || (laterLine && !structure.startsJsonLiteral(start))) {
      throw structure.noValue(keyStart, start);
    } else if (blockString.opensAt(start)) {
      gaps.passLineEnd();
      return token.block(start, blockString.scan(start));
    }
    Nesting.Level top = nesting.top;
    BareValue.Place place =
        top.kind == Nesting.ARRAY
            ? BareValue.Place.ARRAY
            : top.line == gaps.line() ? BareValue.Place.INLINE_BLOCK : BareValue.Place.BLOCK;
    Event type = token.bare(start, bare.scan(start, place), false);
    if (laterLine && type == Event.STRING) {
      throw structure.noValue(keyStart, start);
    } else if (bare.isBase()) {
      state = AT_LABEL;
      return token.mark(Event.BASE, start, token.end);
    }
    return type;
  }

  private Event open(int i, int bracket) throws IOException {
    boolean block = bracket == '{';
    nesting.push(block ? Nesting.BLOCK : Nesting.ARRAY, i, gaps.line());
    state = block ? AT_MEMBER : AT_ELEMENT;
    mayTerminate = false;
    return token.mark(block ? Event.START_BLOCK : Event.START_ARRAY, i, i + 1);
  }

  private Event close(int i, int c) throws IOException {
    int kind = nesting.top.kind;
    if (kind != (c == '}' ? Nesting.BLOCK : c == ']' ? Nesting.ARRAY : Nesting.BARE_ROOT)) {
      throw structure.cannotClose(i);
    }
    nesting.pop();
    int end = c == Window.END ? i : i + 1;
    int outer = nesting.top.kind;
    state = outer == Nesting.ARRAY ? AT_ELEMENT : outer == Nesting.OUTSIDE ? AT_END : AT_MEMBER;
    if (outer == Nesting.OUTSIDE) {
      int rest = gaps.skip(end, Gaps.PEEK);
      if (in.at(rest) != Window.END) {
        throw structure.textAfterRoot(rest, c == ']');
      }
    }
    return token.mark(c == ']' ? Event.END_ARRAY : Event.END_BLOCK, i, end);
  }

  private Event finish() throws IOException {
    int end = gaps.skip(token.end, 0);
    return token.mark(Event.END, end, end);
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
    return Literals.smallInteger(in.bytes(), token.start, token.end);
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
