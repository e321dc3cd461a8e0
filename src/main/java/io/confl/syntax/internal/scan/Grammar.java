package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.SpanSource.Trivia;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/**
 * The confl grammar, as a state machine without recursion.
 *
 * <p>Each step skips a gap, finds the span of one token, and notes what may come next. The order of
 * tokens is decided here, and where a token ends by the class of its rule.
 */
abstract class Grammar {
  static final int AT_MEMBER = 0;
  static final int AT_VALUE = 1;
  static final int AT_ELEMENT = 2;
  static final int AT_LABEL = 3;
  private static final int AT_START = 4;
  private static final int AT_END = 5;

  final Window in;
  final KeyCache keyCache;
  final Gaps gaps;
  private final Keys keys;
  final QuotedString quoted;
  private final BlockString blockString;
  final MemberShape shape = new MemberShape();
  private final BareValue bare;
  private final Labels labels;
  final Nesting nesting;
  private final Structure structure;
  final Token token;

  int state = AT_START;

  /** Whether a value has ended and has not yet had its comma or semicolon. */
  boolean mayTerminate;

  int keyStart;
  boolean bareKey;

  Grammar(Window in, KeyCache keyCache) {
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

  /** Gives the next event, whatever the text holds. */
  final Event step() throws IOException {
    return switch (state) {
      case AT_MEMBER -> member();
      case AT_VALUE -> memberValue();
      case AT_ELEMENT -> element();
      case AT_LABEL -> label(gaps.skip(token.end, Gaps.VALUE));
      case AT_START -> root();
      default -> finish();
    };
  }

  private Event root() throws IOException {
    int i = gaps.skip(in.open(), Gaps.RELEASE);
    int c = in.at(i);
    if (c == '{' || c == '[') {
      return open(i, c);
    } else if (structure.isScalarRoot(i)) {
      Event type =
          c == '"'
              ? token.string(i, quoted.scan(i))
              : token.bare(i, bare.scan(i, BareValue.Place.ARRAY));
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
    if (Chars.isQuote(c)) {
      int end = quoted.scan(i);
      return key(token.name(i, end, keyCache), i, end, false);
    } else if (Chars.isCloser(c) || c == Window.END) {
      return close(i, c);
    }
    int end = keys.end(i);
    keys.refuseUnseen(i, end);
    if (end == i) {
      throw structure.noKey(i);
    }
    return key(token.name(i, end, keyCache), i, end, true);
  }

  final Event key(String name, int start, int end, boolean isBare) {
    keyStart = start;
    bareKey = isBare;
    nesting.top.key = name;
    state = AT_VALUE;
    return token.named(Event.KEY, start, end);
  }

  /** Skips the gap and the terminator before a member, an element or a closer. */
  private int nextItem(int flags) throws IOException {
    int i = gaps.skip(token.end, flags | Gaps.RELEASE);
    for (int c = in.at(i); Chars.isTerminator(c); c = in.at(i)) {
      if (c == ';' && flags == 0 && in.startsLine(i)) {
        structure.checkLeadingSemicolon(i);
      } else if (!mayTerminate && (c == ',' || flags != 0)) {
        break;
      }
      mayTerminate = false;
      gaps.report(Trivia.TERMINATOR, i);
      i = gaps.skip(i + 1, flags | Gaps.RELEASE);
    }
    return i;
  }

  private Event memberValue() throws IOException {
    int keyEnd = token.end;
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
    return token.named(Event.LABEL, i, end);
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
      type = unquotedValue(i, laterLine);
      if (type == Event.BASE) {
        return type;
      }
    }
    mayTerminate = true;
    state = inArray ? AT_ELEMENT : AT_MEMBER;
    return type;
  }

  private Event quotedValue(int start, boolean laterLine) throws IOException {
    int end = quoted.scan(start);
    structure.checkAfterQuoted(start, end, laterLine, keyStart);
    if (quoted.spansLines()) {
      gaps.passLineEnd();
    }
    return token.string(start, end);
  }

  private Event unquotedValue(int start, boolean laterLine) throws IOException {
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
    Event type = token.bare(start, bare.scan(start, place));
    if (laterLine && type == Event.STRING) {
      throw structure.noValue(keyStart, start);
    } else if (bare.isBase()) {
      state = AT_LABEL;
      return token.mark(Event.BASE, start, token.end);
    }
    return type;
  }

  final Event open(int i, int bracket) throws IOException {
    boolean block = bracket == '{';
    nesting.push(block ? Nesting.BLOCK : Nesting.ARRAY, i, gaps.line());
    state = block ? AT_MEMBER : AT_ELEMENT;
    mayTerminate = false;
    return token.mark(block ? Event.START_BLOCK : Event.START_ARRAY, i, i + 1);
  }

  final Event close(int i, int c) throws IOException {
    int kind = nesting.top.kind;
    if (kind != (c == '}' ? Nesting.BLOCK : c == ']' ? Nesting.ARRAY : Nesting.BARE_ROOT)) {
      throw structure.cannotClose(i);
    }
    nesting.pop();
    mayTerminate = true;
    int end = c == Window.END ? i : i + 1;
    int outer = nesting.top.kind;
    state = outer == Nesting.ARRAY ? AT_ELEMENT : outer == Nesting.OUTSIDE ? AT_END : AT_MEMBER;
    if (outer == Nesting.OUTSIDE) {
      structure.checkAfterRoot(end, c == ']');
    }
    return token.mark(c == ']' ? Event.END_ARRAY : Event.END_BLOCK, i, end);
  }

  private Event finish() throws IOException {
    int end = gaps.skip(token.end, 0);
    return token.mark(Event.END, end, end);
  }
}
