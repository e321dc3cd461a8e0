package io.confl.syntax.internal;

import io.confl.syntax.DuplicateKeys;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * What every reader obeys.
 *
 * @param charset of bytes that have no byte order mark
 * @param showSource whether locations carry their source line
 * @param rawStrings whether double-quoted strings keep their backslashes
 * @param references whether a resolver will read the events
 */
public record ReadOptions(
    Limits limits,
    Charset charset,
    DuplicateKeys duplicateKeys,
    boolean showSource,
    boolean rawStrings,
    boolean references) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(
          Limits.DEFAULT, StandardCharsets.UTF_8, DuplicateKeys.LAST_WINS, false, false, false);

  public ReadOptions withReferences() {
    return new ReadOptions(limits, charset, duplicateKeys, showSource, rawStrings, true);
  }
}
