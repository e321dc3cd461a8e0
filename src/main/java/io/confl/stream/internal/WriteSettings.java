package io.confl.stream.internal;

import io.confl.syntax.internal.write.Style;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What a factory's builder sets for writing. */
public record WriteSettings(int features, Style style) implements Serializable {
  public static final WriteSettings DEFAULT = new WriteSettings(0, Style.DEFAULT);

  // The masks are clear of JsonWriteFeature's, which an ObjectWriter passes in the same flags.
  public static final int MINIMAL_QUOTES = 1 << 24;
  public static final int SEMICOLONS = 1 << 25;
  public static final int REPEATED_BLOCKS = 1 << 26;

  public WriteSettings withFeature(int mask, boolean on) {
    return new WriteSettings(on ? features | mask : features & ~mask, style);
  }

  public WriteSettings withIndent(String indent) {
    if (!indent.chars().allMatch(c -> c == ' ' || c == '\t')) {
      throw new IllegalArgumentException("an indent has only spaces and tabs");
    }
    return new WriteSettings(features, new Style(indent, style.separator(), style.lineEnd()));
  }

  public WriteSettings withSeparator(char separator) {
    String spaced =
        switch (separator) {
          case '=' -> " = ";
          case ':' -> ": ";
          case ' ' -> " ";
          default -> throw new IllegalArgumentException("a separator is '=', ':' or ' '");
        };
    return new WriteSettings(features, style.withSeparator(spaced));
  }

  public WriteSettings withLineEnding(String lineEnding) {
    if (!lineEnding.equals("\n") && !lineEnding.equals("\r\n")) {
      throw new IllegalArgumentException("a line ending is \"\\n\" or \"\\r\\n\"");
    }
    return new WriteSettings(features, new Style(style.indent(), style.separator(), lineEnding));
  }

  /** Refuses Jackson's {@code CharacterEscapes}, as a reader would not know them. */
  public static void refuseEscapes(@Nullable Object escapes) {
    if (escapes != null) {
      throw new UnsupportedOperationException(
          "CharacterEscapes are not supported, as custom escapes would not read back;"
              + " for ASCII output enable JsonWriteFeature.ESCAPE_NON_ASCII");
    }
  }
}
