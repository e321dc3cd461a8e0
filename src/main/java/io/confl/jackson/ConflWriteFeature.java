package io.confl.jackson;

import com.fasterxml.jackson.core.FormatFeature;

/** Switches for writing. All are off by default. */
public enum ConflWriteFeature implements FormatFeature {
  /** A string of one word has no quotes if it reads back as the same string without them. */
  MINIMAL_QUOTES(1 << 24),
  /** Every member but a block ends with {@code ;}. */
  SEMICOLONS(1 << 25),
  /**
   * A list of beans is written as <code>server { } server { }</code> wherever the mapper would read
   * that back as the same list. That takes the {@link ConflModule}, and declared types.
   */
  REPEATED_BLOCKS(1 << 26);

  /** Clear of JsonWriteFeature's, which an ObjectWriter passes in the same flags. */
  private final int mask;

  ConflWriteFeature(int mask) {
    this.mask = mask;
  }

  @Override
  public boolean enabledByDefault() {
    return false;
  }

  @Override
  public int getMask() {
    return mask;
  }

  @Override
  public boolean enabledIn(int flags) {
    return (flags & mask) != 0;
  }
}
