package io.confl.jackson;

import com.fasterxml.jackson.core.FormatFeature;
import io.confl.stream.internal.ReadSettings;

/** Switches for reading. All are off by default. */
public enum ConflReadFeature implements FormatFeature {
  /** Double-quoted strings keep their backslashes, as the Go confl library reads them. */
  RAW_STRINGS(ReadSettings.RAW_STRINGS),

  /**
   * In nginx, values are as the server sees them: {@code \n}, {@code \r}, {@code \t}, {@code \\}
   * and escaped quotes are one character each. A factory that has this on also writes them that
   * way.
   */
  NGINX_ESCAPES(ReadSettings.NGINX_ESCAPES),

  /**
   * Each warning is an error. So is a key that stands twice in a block of one file, where the first
   * would be lost and the factory was given no {@link io.confl.syntax.DuplicateKeys} policy.
   */
  STRICT(ReadSettings.STRICT);

  private final int mask;

  ConflReadFeature(int mask) {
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
    return (flags & getMask()) != 0;
  }
}
