package io.confl.jackson3;

import io.confl.stream.internal.WriteSettings;
import tools.jackson.core.FormatFeature;

/** Switches for writing. All are off by default. */
public enum ConflWriteFeature implements FormatFeature {
  /** A string of one word has no quotes if it reads back as the same string without them. */
  MINIMAL_QUOTES(WriteSettings.MINIMAL_QUOTES),
  /** Every member but a block ends with {@code ;}. */
  SEMICOLONS(WriteSettings.SEMICOLONS),
  /**
   * A list of beans is written as <code>server { } server { }</code> wherever the mapper would read
   * that back as the same list. That takes the {@link ConflModule}, and declared types.
   */
  REPEATED_BLOCKS(WriteSettings.REPEATED_BLOCKS);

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
