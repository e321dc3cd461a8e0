package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.input.Window;

/** Decodes the span last scanned, and holds it to the length limits. */
final class TokenDecoder {
  private final Window in;
  private final ScanState state;
  private final QuotedString quoted;
  private final BlockString blockString;
  private final KeyCache keyCache;
  private final Limits limits;

  TokenDecoder(
      Window in, ScanState state, QuotedString quoted, BlockString blockString, KeyCache keyCache) {
    this.in = in;
    this.state = state;
    this.quoted = quoted;
    this.blockString = blockString;
    this.keyCache = keyCache;
    limits = in.limits();
  }

  /** The text of a key or a label. */
  String name(int from, int to) throws LimitException {
    byte[] bytes = in.bytes();
    // No escape spends more than six bytes on a char.
    if (to - from <= 6L * limits.keyLength() + 2) {
      String name;
      if (!Chars.isQuote(bytes[from])) {
        name = keyCache.get(bytes, from, to);
      } else if (quoted.isVerbatim()) {
        name = keyCache.get(bytes, from + 1, to - 1);
      } else {
        name = keyCache.canonical(quoted.text(from, to, false));
      }
      if (name.length() <= limits.keyLength()) {
        return name;
      }
    }
    throw limits.keyTooLong(in.location(from));
  }

  Event bare(int from, int to) throws LimitException {
    return checked(state.scalar(Literals.typeOf(in.bytes(), from, to), ScanState.BARE, from, to));
  }

  Event quoted(int from, int to) throws LimitException {
    int form = quoted.isVerbatim() ? ScanState.QUOTED_VERBATIM : ScanState.QUOTED;
    return checked(state.scalar(Event.STRING, form, from, to));
  }

  Event block(int from, int to) throws LimitException {
    return checked(state.scalar(Event.STRING, ScanState.BLOCK_STRING, from, to));
  }

  private Event checked(Event type) throws LimitException {
    int bytes = state.end - state.start;
    if (Literals.isNumber(type)) {
      if (bytes > limits.numberLength()
          && Literals.digitCount(in.bytes(), state.start, state.end) > limits.numberLength()) {
        throw limits.numberTooLong(in.location(state.start));
      }
    } else if (type == Event.STRING
        && bytes > limits.stringLength()
        && length() > limits.stringLength()) {
      throw limits.stringTooLong(in.location(state.start));
    }
    return type;
  }

  private int length() {
    if (state.form == ScanState.BLOCK_STRING || state.form == ScanState.QUOTED) {
      return scalar().length();
    }
    return Utf8.charCount(in.bytes(), state.start, state.end)
        - (state.form == ScanState.BARE ? 0 : 2);
  }

  /** The text of a scalar that is not plain ASCII. */
  String scalar() {
    return switch (state.form) {
      case ScanState.QUOTED_VERBATIM -> quoted.verbatim(state.start + 1, state.end - 1);
      case ScanState.QUOTED -> quoted.text(state.start, state.end, in.options().references());
      case ScanState.BLOCK_STRING -> blockString.text();
      default -> in.text(state.start, state.end);
    };
  }
}
