package io.confl.jackson;

import com.fasterxml.jackson.core.FormatFeature;
import io.confl.stream.internal.ReadSettings;

/** Switches for reading. All are off by default. */
public enum ConflReadFeature implements FormatFeature {
  /** Double-quoted strings keep their backslashes, as the Go confl library reads them. */
  RAW_STRINGS;

  @Override
  public boolean enabledByDefault() {
    return false;
  }

  @Override
  public int getMask() {
    return ReadSettings.RAW_STRINGS;
  }

  @Override
  public boolean enabledIn(int flags) {
    return (flags & getMask()) != 0;
  }
}
