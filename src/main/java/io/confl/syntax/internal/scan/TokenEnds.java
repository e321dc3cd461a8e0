package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.input.ByteMasks;
import io.confl.syntax.internal.input.Utf8;

/**
 * Finds where a run of plain bytes ends, eight at a time. Each method gives -1 if the run reaches
 * the last index, and may read {@link #MARGIN} bytes past that.
 */
final class TokenEnds {

  static final int MARGIN = Long.BYTES + 2;

  private static final long SPACES = ByteMasks.ONES * ' ';

  private TokenEnds() {}

  /** Skips up to eight spaces. */
  static int spaces(byte[] text, int from) {
    return from + ByteMasks.first(ByteMasks.read(text, from) ^ SPACES);
  }

  /** Also gives -1 for bad bytes. */
  static int comment(byte[] text, int from, int last) {
    long seen = 0;
    for (int i = from; i < last; i += Long.BYTES) {
      long word = ByteMasks.read(text, i);
      long ends = ByteMasks.equal(word, '\n') | ByteMasks.equal(word, '\r');
      long nulOrHigh = word | (word - ByteMasks.ONES);
      if (ends != 0) {
        int end = i + ByteMasks.first(ends);
        seen |= nulOrHigh & (ends ^ (ends - 1));
        return (seen & ByteMasks.TOP_BITS) == 0 || Utf8.isText(text, from, end) ? end : -1;
      }
      seen |= nulOrHigh;
    }
    return -1;
  }

  /** Marks what ends a bare key. A NUL does, as the cache could not tell it from its padding. */
  static long keyStops(long word) {
    return ByteMasks.marks(
        word,
        ByteMasks.borrows(word & ~SPACES, 1)
            | ByteMasks.matches(word, '=')
            | ByteMasks.matches(word, ':'));
  }

  /** The bytes of a word that come before its first stop, and zeros. */
  static long before(long word, long stops) {
    return word & ((stops ^ (stops - 1)) >>> 8);
  }

  /** The first quote, backslash, control character or byte outside ASCII. */
  static int quotedAscii(byte[] text, int from, int last) {
    for (int i = from; i < last; i += Long.BYTES) {
      long word = ByteMasks.read(text, i);
      // Flipping one bit puts the quote just above the control characters.
      long stops =
          ByteMasks.TOP_BITS
              & (word
                  | ByteMasks.borrows(word ^ (ByteMasks.ONES * 2), ' ' + 1)
                  | ByteMasks.matches(word, '\\'));
      if (stops != 0) {
        return i + ByteMasks.first(stops);
      }
    }
    return -1;
  }

  static int digits(byte[] text, int from, int last) {
    for (int i = from; i < last; i += Long.BYTES) {
      long word = ByteMasks.read(text, i);
      long stops =
          ByteMasks.TOP_BITS
              & (word | ByteMasks.borrows(word, '0') | (word + ByteMasks.ONES * (0x7F - '9')));
      if (stops != 0) {
        return i + ByteMasks.first(stops);
      }
    }
    return -1;
  }

  /** The first byte that may mean more than text in a bare value. */
  static int word(byte[] text, int from, int last) {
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
        return i + ByteMasks.first(stops);
      }
    }
    return -1;
  }
}
