package io.confl.resolve.internal.files;

import java.net.URL;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The main text or an included one, and the include that led to it.
 *
 * @param name what messages show
 * @param identity the same for every way to the same file
 * @param path the file as it was named; null for a string, a stream or a resource
 * @param real the file without symbolic links, which is what gets opened
 * @param resource set if it is on the class path
 * @param include null for the main text
 */
public record ConfigFile(
    String name,
    String identity,
    @Nullable Path path,
    @Nullable Path real,
    @Nullable Resource resource,
    @Nullable Include include) {

  /** A class-path name without a leading slash, and where it was found. */
  public record Resource(String name, URL url) {}

  /** Whether the includes that led here have passed through this file already. */
  boolean isOpen() {
    ConfigFile outer = parent();
    while (outer != null && !outer.identity.equals(identity)) {
      outer = outer.parent();
    }
    return outer != null;
  }

  @Nullable ConfigFile parent() {
    return include == null ? null : include.from();
  }
}
