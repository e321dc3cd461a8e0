package io.confl.cli.schema;

import io.confl.syntax.Location;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the schema of a config, and keeps the last few until their files change. For one thread.
 */
public final class Schemas {
  private static final Pattern DIRECTIVE =
      Pattern.compile("#:schema(?:[ \t]+(.*))?", Pattern.DOTALL);
  private static final int LONGEST_HEADER = 8192;
  private static final int MOST_KEPT = 16;

  private final @Nullable Path given;
  private final Map<Path, SchemaFile> kept = new LinkedHashMap<>(MOST_KEPT, 1, true);

  /** Takes the schema that stands for every file's own, if there is one. */
  public Schemas(@Nullable Path given) {
    this.given = given;
  }

  /**
   * Looks for {@code #:schema} in the comments that open a text, which has yet to be read.
   *
   * @param config what a name is relative to; null for the working folder
   */
  public @Nullable SchemaCheck find(Window in, @Nullable Path config) throws IOException {
    int start = in.open();
    if (given != null) {
      Location top = in.location(start);
      return new SchemaCheck(given.toString(), () -> fileAt(given), top, top);
    }
    while (start < LONGEST_HEADER && "#\r\n".indexOf(in.at(start)) >= 0) {
      int end = start;
      while (end < LONGEST_HEADER && in.at(end) != Window.END && "\r\n".indexOf(in.at(end)) < 0) {
        end++;
      }
      Matcher line = DIRECTIVE.matcher(in.text(start, end));
      if (line.matches()) {
        String name = Objects.requireNonNullElse(line.group(1), "").strip();
        return new SchemaCheck(
            name, () -> fileAt(named(name, config)), in.location(start), in.location(end));
      }
      start = end + 1;
    }
    return null;
  }

  private static Path named(String name, @Nullable Path config) {
    if (name.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:.*")) {
      throw SchemaFile.notFetched();
    }
    try {
      return SchemaFile.permitted(
          name, config == null ? Path.of(name) : config.resolveSibling(name));
    } catch (InvalidPathException e) {
      throw new UnusableSchemaException("no file can have this name", "");
    }
  }

  private SchemaFile fileAt(Path name) {
    Path path = name.toAbsolutePath().normalize();
    SchemaFile file = kept.get(path);
    if (file == null || file.hasChanged()) {
      file = new SchemaFile(path);
      kept.put(path, file);
      if (kept.size() > MOST_KEPT) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return file;
  }
}
