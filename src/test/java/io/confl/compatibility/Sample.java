package io.confl.compatibility;

import java.nio.file.Path;
import java.util.Map;

/**
 * One input for both versions. Both class loaders share this class, so it names none of ours.
 *
 * @param dialect the name of a {@code Dialect}
 * @param text the document; for a file, its text and that of the generated files it includes
 * @param file the document as a file, or null if it is only text
 * @param root the folder that the file may include from
 */
public record Sample(
    Kind kind, String dialect, String text, Path file, Path root, Map<String, String> variables) {

  /** What is done with a sample. */
  public enum Kind {
    /** It is read without a type, formatted and edited. */
    UNTYPED,
    /** It is only read without a type. */
    READ_ONLY,
    /** It is bound to {@link Models.App}, which is then written and updated. */
    TYPED,
    /** It is JSON, and its value is written in each dialect. */
    VALUE
  }

  static Sample of(Kind kind, String dialect, String text) {
    return new Sample(kind, dialect, text, null, null, Map.of());
  }
}
