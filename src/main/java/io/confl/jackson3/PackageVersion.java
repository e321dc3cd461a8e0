package io.confl.jackson3;

import tools.jackson.core.Version;
import tools.jackson.core.Versioned;

/** The version of this module. */
public final class PackageVersion implements Versioned {
  /** The version that the build gives the jar; a test keeps the two equal. */
  public static final Version VERSION =
      new Version(0, 2, 0, null, "io.confl", "jackson-dataformat-confl");

  /** Jackson's version look-up creates this class by reflection. */
  public PackageVersion() {}

  @Override
  public Version version() {
    return VERSION;
  }
}
