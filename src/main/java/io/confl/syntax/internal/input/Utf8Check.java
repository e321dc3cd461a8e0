package io.confl.syntax.internal.input;

/**
 * Finds how far bytes are well-formed UTF-8 without NUL.
 *
 * <p>ASCII is passed over by words. Mixed text goes through a state machine that has no branch to
 * mispredict. Only the last few bytes, and a fault, are looked at one character at a time.
 */
final class Utf8Check {
  static final int LONGEST_SEQUENCE = 4;

  private static final int BLOCK = 2 * Long.BYTES;

  // A state is a shift: a byte's row holds the next state at each state's six bits.
  private static final int FAULT = 0;
  private static final int BETWEEN = 6;
  private static final int ONE_MORE = 12;
  private static final int TWO_MORE = 18;
  private static final int THREE_MORE = 24;
  private static final int AFTER_E0 = 30;
  private static final int AFTER_ED = 36;
  private static final int AFTER_F0 = 42;
  private static final int AFTER_F4 = 48;
  private static final int STATE_BITS = 63;
  private static final long[] ROWS = new long[256];

  static {
    allow(BETWEEN, 0x01, 0x7F, BETWEEN);
    allow(BETWEEN, 0xC2, 0xDF, ONE_MORE);
    allow(BETWEEN, 0xE0, 0xE0, AFTER_E0);
    allow(BETWEEN, 0xE1, 0xEC, TWO_MORE);
    allow(BETWEEN, 0xED, 0xED, AFTER_ED);
    allow(BETWEEN, 0xEE, 0xEF, TWO_MORE);
    allow(BETWEEN, 0xF0, 0xF0, AFTER_F0);
    allow(BETWEEN, 0xF1, 0xF3, THREE_MORE);
    allow(BETWEEN, 0xF4, 0xF4, AFTER_F4);
    allow(ONE_MORE, 0x80, 0xBF, BETWEEN);
    allow(TWO_MORE, 0x80, 0xBF, ONE_MORE);
    allow(THREE_MORE, 0x80, 0xBF, TWO_MORE);
    allow(AFTER_E0, 0xA0, 0xBF, ONE_MORE);
    allow(AFTER_ED, 0x80, 0x9F, ONE_MORE);
    allow(AFTER_F0, 0x90, 0xBF, TWO_MORE);
    allow(AFTER_F4, 0x80, 0x8F, TWO_MORE);
  }

  private Utf8Check() {}

  private static void allow(int state, int firstByte, int lastByte, int next) {
    for (int b = firstByte; b <= lastByte; b++) {
      ROWS[b] |= (long) next << state;
    }
  }

  /**
   * The end of the longest run of whole, good characters.
   *
   * @param loneSurrogates whether to allow those, which text that arrived as chars may hold
   */
  static int goodEnd(byte[] bytes, int from, int to, boolean loneSurrogates) {
    int good = goodBlocksEnd(bytes, asciiBlocksEnd(bytes, from, to), to);
    long state = BETWEEN;
    for (int i = good; i < to && (state & STATE_BITS) != FAULT; i++) {
      state = loneSurrogates && (state & STATE_BITS) == AFTER_ED ? TWO_MORE : state;
      state = ROWS[bytes[i] & 0xFF] >>> state;
      good = (state & STATE_BITS) == BETWEEN ? i + 1 : good;
    }
    return good;
  }

  /** A loop of its own, simple enough for the JIT to drop its bounds checks. */
  private static int asciiBlocksEnd(byte[] bytes, int from, int to) {
    int i = from;
    for (; i < to - 2 * BLOCK; i += 2 * BLOCK) {
      long marks =
          nulOrHigh(bytes, i)
              | nulOrHigh(bytes, i + 8)
              | nulOrHigh(bytes, i + 16)
              | nulOrHigh(bytes, i + 24);
      if ((marks & ByteMasks.TOP_BITS) != 0) {
        break;
      }
    }
    return i;
  }

  private static long nulOrHigh(byte[] bytes, int index) {
    long word = ByteMasks.read(bytes, index);
    return word | (word - ByteMasks.ONES);
  }

  private static int goodBlocksEnd(byte[] bytes, int from, int to) {
    long state = BETWEEN;
    int i = from;
    for (; i <= to - BLOCK; i += BLOCK) {
      long first = ByteMasks.read(bytes, i);
      long second = ByteMasks.read(bytes, i + Long.BYTES);
      long nulOrHigh = (first - ByteMasks.ONES) | first | (second - ByteMasks.ONES) | second;
      if ((nulOrHigh & ByteMasks.TOP_BITS) != 0 || state != BETWEEN) {
        long next = pass(pass(state, first), second) & STATE_BITS;
        if (next == FAULT) {
          break;
        }
        state = next;
      }
    }
    if (state != BETWEEN) {
      do {
        i--;
      } while (Utf8.isTrail(bytes[i]));
    }
    return i;
  }

  private static long pass(long from, long word) {
    long state = from;
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      state = ROWS[(int) (word >>> shift) & 0xFF] >>> state;
    }
    return state;
  }
}
