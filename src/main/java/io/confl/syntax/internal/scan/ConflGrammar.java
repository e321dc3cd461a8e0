package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.SpanSource.Trivia;
import io.confl.syntax.internal.SpanSource.TriviaListener;
import io.confl.syntax.internal.input.FormatHints;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The confl grammar, as a state machine without recursion.
 *
 * <p>Each step skips a gap, finds the span of one token, and notes what may come next. The order of
 * tokens is decided here, and where a token ends by the class of its rule.
 */
final class ConflGrammar {
  private final Window in;
  private final ScanState state;
  private final Nesting nesting;
  private final Whitespace gaps;
  private final Keys keys;
  private final QuotedString quoted;
  private final BlockString blockString;
  private final MemberShape shape = new MemberShape();
  private final BareValue bare;
  private final Labels labels;
  private final StructureChecks structure;
  private final ForeignSyntax foreign;
  private final TokenDecoder texts;

  ConflGrammar(Window in, ScanState state, Nesting nesting, KeyCache keyCache) {
    this.in = in;
    this.state = state;
    this.nesting = nesting;
    gaps = new Whitespace(in, state);
    keys = new Keys(in, gaps);
    quoted = new QuotedString(in);
    blockString = new BlockString(in, gaps);
    bare = new BareValue(in, gaps, keys, shape);
    labels = new Labels(in, gaps);
    structure = new StructureChecks(in, state, gaps, keys, quoted, nesting);
    foreign = new ForeignSyntax(in, gaps);
    texts = new TokenDecoder(in, state, quoted, blockString, keyCache);
  }

  void listen(@Nullable TriviaListener listener) {
    gaps.listen(listener);
  }

  TokenDecoder texts() {
    return texts;
  }

  /** Gives the next event, whatever the text holds. */
  Event step() throws IOException {
    try {
      return read();
    } catch (ConflException e) {
      throw FormatHints.explain(Failures.withPath(e, path()), in, true);
    }
  }

  /** As {@link #step}, but a failure is left as it was found. */
  Event read() throws IOException {
    return switch (state.expected) {
      case ScanState.MEMBER -> member();
      case ScanState.VALUE -> memberValue();
      case ScanState.ELEMENT -> element();
      case ScanState.LABEL -> label(gaps.skip(state.end, Whitespace.VALUE));
      case ScanState.ROOT -> root();
      default -> finish();
    };
  }

  /** Drops what the rules remember of the text so far, as it is about to be read again. */
  void forget() {
    labels.forget();
    bare.forget();
    quoted.forget();
  }

  SurprisingReadings newWarnings(EarlierKeys earlierKeys) {
    return new SurprisingReadings(in, state, nesting, shape, keys, earlierKeys);
  }

  KeyPath path() {
    return nesting.path(state.expected == ScanState.VALUE || state.expected == ScanState.LABEL);
  }

  private Event root() throws IOException {
    int i = gaps.skip(in.open(), Whitespace.RELEASE);
    int c = in.at(i);
    if (c == '{' || c == '[') {
      return nesting.open(i, c == '{');
    } else if (structure.isScalarRoot(i)) {
      state.expected = ScanState.NOTHING;
      return c == '"'
          ? texts.quoted(i, quoted.scan(i))
          : texts.bare(i, bare.scan(i, BareValue.Place.ARRAY));
    }
    return openBareRoot(i);
  }

  Event openBareRoot(int i) throws LimitException {
    nesting.push(Nesting.BARE_ROOT, i);
    state.expected = ScanState.MEMBER;
    return state.span(Event.START_BLOCK, i, i);
  }

  private Event member() throws IOException {
    int i = nextItem(0);
    int c = in.at(i);
    if (Chars.isCloser(c) || c == Window.END) {
      return close(i, c);
    }
    int end = Chars.isQuote(c) ? quoted.scan(i) : keys.checkedEnd(i);
    if (end == i) {
      throw structure.noKey(i);
    } else if (c == '.') {
      foreign.refuseMacro(i, end);
    }
    return state.key(texts.name(i, end), i, end, !Chars.isQuote(c));
  }

  /** Skips the gap and the terminator before a member, an element or a closer. */
  int nextItem(int flags) throws IOException {
    boolean inArray = flags == Whitespace.ELEMENT;
    int i = gaps.skip(state.end, flags | Whitespace.RELEASE);
    for (int c = in.at(i); Chars.isTerminator(c); c = in.at(i)) {
      if (c == ';' && !inArray && in.startsLine(i)) {
        foreign.refuseSemicolonComment(i);
      } else if (!state.mayTerminate && (c == ',' || inArray)) {
        break;
      }
      state.mayTerminate = false;
      gaps.report(Trivia.TERMINATOR, i);
      i = gaps.skip(i + 1, flags | Whitespace.RELEASE);
    }
    return i;
  }

  private Event memberValue() throws IOException {
    // A shortcut may have read the key, and those release nothing.
    int keyEnd = state.end - state.keyStart;
    state.keyStart = in.release(state.keyStart);
    keyEnd += state.keyStart;
    if (!state.bareKey) {
      structure.checkAfterQuotedKey(state.keyStart, keyEnd);
    }
    int line = state.line;
    int i = gaps.skip(keyEnd, Whitespace.VALUE);
    int c = in.at(i);
    state.separated = Chars.isSeparator(c);
    if (!state.separated) {
      shape.set(MemberShape.NO_SEPARATOR, true, true);
      if (state.bareKey) {
        foreign.refuseMarkup(state.keyStart, keyEnd);
      }
      return directiveValue(i, state.line != line);
    } else if (state.line != line && state.bareKey) {
      throw structure.noValue(i);
    }
    foreign.refuseOperator(i, i > keyEnd);
    gaps.report(Trivia.SEPARATOR, i);
    shape.set(c, i > keyEnd, Chars.isSpaceOrLineEnd(in, i + 1));
    line = state.line;
    i = Chars.skipSpaces(in, i + 1);
    i = gaps.isTightComment(i) ? i : gaps.skip(i, Whitespace.VALUE);
    return value(i, state.line != line);
  }

  private Event directiveValue(int i, boolean laterLine) throws IOException {
    int c = in.at(i);
    if (c == '{' || c == '[') {
      return nesting.open(i, c == '{');
    } else if (laterLine) {
      throw structure.noValue(i);
    }
    return !blockString.opensAt(i) && labels.startAt(i) ? label(i) : value(i, false);
  }

  private Event label(int i) throws IOException {
    int c = in.at(i);
    if (c == '{') {
      return nesting.open(i, true);
    }
    Chars.refuseTypographicQuote(in, i);
    int end = Chars.isQuote(c) ? quoted.scan(i) : labels.end(i);
    String name = texts.name(i, end);
    nesting.push(Nesting.LABEL, i);
    state.key = name;
    state.expected = ScanState.LABEL;
    return state.scalar(Event.LABEL, ScanState.NAME, i, end);
  }

  private Event element() throws IOException {
    int i = nextItem(Whitespace.ELEMENT);
    int c = in.at(i);
    if (Chars.isCloser(c) || c == Window.END) {
      return close(i, c);
    } else if (Chars.isTerminator(c)) {
      throw structure.noElement(i);
    }
    state.index++;
    state.expected = ScanState.VALUE;
    return value(i, false);
  }

  /** Only a JSON value may start on a later line than its key. */
  private Event value(int i, boolean laterLine) throws IOException {
    int c = in.at(i);
    if (c == '{' || c == '[') {
      return nesting.open(i, c == '{');
    }
    Event type =
        c == '"' || (c == '\'' && !laterLine)
            ? quotedValue(i, laterLine)
            : unquotedValue(i, laterLine);
    if (type != Event.BASE) {
      state.endValue(nesting.kind() == Nesting.ARRAY);
    }
    return type;
  }

  private Event quotedValue(int start, boolean laterLine) throws IOException {
    int end = quoted.scan(start);
    structure.checkAfterQuoted(start, end, laterLine);
    state.line += quoted.spansLines() ? 1 : 0;
    return texts.quoted(start, end);
  }

  private Event unquotedValue(int start, boolean laterLine) throws IOException {
    int c = in.at(start);
    if (c == Window.END
        || Chars.isTerminator(c)
        || Chars.isCloser(c)
        || (laterLine && !structure.startsJsonLiteral(start))) {
      throw structure.noValue(start);
    } else if (blockString.opensAt(start)) {
      state.line++;
      return texts.block(start, blockString.scan(start));
    }
    Event type = texts.bare(start, bare.scan(start, place()));
    if (laterLine && type == Event.STRING) {
      throw structure.noValue(start);
    } else if (bare.isBase()) {
      state.expected = ScanState.LABEL;
      return Event.BASE;
    } else if (c == '<') {
      foreign.refuseHeredoc(start, state.end);
    } else if (shape.separator == ':' && nesting.kind() != Nesting.ARRAY) {
      foreign.refuseIndentedValue(start, state.end);
    }
    return type;
  }

  private BareValue.Place place() {
    if (nesting.kind() == Nesting.ARRAY) {
      return BareValue.Place.ARRAY;
    }
    return nesting.openedOnThisLine() ? BareValue.Place.INLINE_BLOCK : BareValue.Place.BLOCK;
  }

  private Event close(int i, int c) throws IOException {
    if (nesting.kind()
        != (c == '}' ? Nesting.BLOCK : c == ']' ? Nesting.ARRAY : Nesting.BARE_ROOT)) {
      throw structure.cannotClose(i);
    }
    int end = c == Window.END ? i : i + 1;
    if (nesting.depth() == 1) {
      structure.checkAfterRoot(end, c == ']');
    }
    return closeLevel(i, end);
  }

  Event closeLevel(int start, int end) {
    Event event = nesting.close(start, end);
    if (nesting.kind() == Nesting.OUTSIDE) {
      state.expected = ScanState.NOTHING;
    }
    return event;
  }

  private Event finish() throws IOException {
    int end = gaps.skip(state.end, 0);
    return state.span(Event.END, end, end);
  }
}
