package io.confl.jackson.bind;

import io.confl.bind.internal.value.Sizes;
import io.confl.dialect.internal.Units;
import java.io.Serializable;

/**
 * An amount of memory or storage, written like {@code 512}, {@code 64kb} or {@code 1.5 GiB}.
 *
 * <p>Units are read in any letter case and are all powers of 1024, as in nginx and on the JVM's
 * command line: {@code k}, {@code kb} and {@code KiB} mean the same, and so on with {@code m},
 * {@code g}, {@code t}, {@code p} and {@code e}. No unit, or {@code b}, means bytes.
 *
 * @param bytes the number of bytes, not negative
 */
public record ByteSize(long bytes) implements Comparable<ByteSize>, Serializable {
  /** Refuses a negative size. */
  public ByteSize {
    if (bytes < 0) {
      throw new IllegalArgumentException("a size cannot be negative");
    }
  }

  /**
   * Reads a size.
   *
   * @throws IllegalArgumentException if the text is none, or no whole number of bytes in a long
   */
  public static ByteSize parse(String text) {
    return new ByteSize(Sizes.parse(text));
  }

  @Override
  public int compareTo(ByteSize other) {
    return Long.compare(bytes, other.bytes);
  }

  /** Returns the size in the largest unit that holds it exactly: {@code 10MiB}, {@code 1000B}. */
  @Override
  public String toString() {
    return Units.DEFAULT.size(bytes);
  }
}
