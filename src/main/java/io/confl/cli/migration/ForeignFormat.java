package io.confl.cli.migration;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats that only the command reads, each through its own library. */
public enum ForeignFormat {
  YAML(".yml", ".yaml"),
  PROPERTIES(".properties"),
  TOML(".toml"),
  HOCON(".hocon");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  ForeignFormat(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** The format that a file's name suggests, if any. */
  public static @Nullable ForeignFormat named(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(format -> format.extensions.stream().anyMatch(name::endsWith))
        .findFirst()
        .orElse(null);
  }
}
