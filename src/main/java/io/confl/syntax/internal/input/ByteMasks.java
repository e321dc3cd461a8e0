package io.confl.syntax.internal.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at a time. A mask has the top bit of each matching byte set. */
public final class ByteMasks {
  public static final long ONES = 0x0101010101010101L;
  public static final long TOP_BITS = 0x8080808080808080L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteMasks() {}

  public static long read(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /** Marks the bytes below an ASCII bound. Only the first mark is sure. */
  public static long below(long word, int bound) {
    return (word - ONES * bound) & ~word & TOP_BITS;
  }

  /** Marks the bytes equal to a value. Only the first mark is sure. */
  public static long equal(long word, int value) {
    return below(word ^ (ONES * value), 1);
  }

  /**
   * Half of {@link #below}. Several are joined by "or" and finished by one {@link #marks}, which is
   * cheaper than finishing each. The word may have been xor-ed with ASCII.
   */
  public static long borrows(long word, int bound) {
    return word - ONES * bound;
  }

  /** Half of {@link #equal}, for an ASCII value. */
  public static long matches(long word, int value) {
    return borrows(word ^ (ONES * value), 1);
  }

  /** The mask for the halves taken from a word. Only the first mark is sure. */
  public static long marks(long word, long halves) {
    return halves & ~word & TOP_BITS;
  }

  /** Counts the bytes equal to a value. */
  static int count(long word, int value) {
    long difference = word ^ (ONES * value);
    return Long.bitCount(~(((difference & ~TOP_BITS) + ~TOP_BITS) | difference) & TOP_BITS);
  }

  /** The index of a mask's first mark. */
  public static int first(long mask) {
    return Long.numberOfTrailingZeros(mask) >>> 3;
  }
}
