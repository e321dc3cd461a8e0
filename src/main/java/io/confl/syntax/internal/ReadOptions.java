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
 * @param decodedEscapes whether a dialect whose values keep their escapes decodes them instead
 * @param problems takes the warnings, and the errors that a reader can recover from
 */
public record ReadOptions(
    Limits limits,
    Charset charset,
    DuplicateKeys duplicateKeys,
    boolean showSource,
    boolean rawStrings,
    boolean references,
    boolean decodedEscapes,
    ProblemSink problems) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(
          Limits.DEFAULT, StandardCharsets.UTF_8, DuplicateKeys.LAST_WINS, false, false, false);

  /** Options that stop at the first error and want no warnings. */
  public ReadOptions(
      Limits limits,
      Charset charset,
      DuplicateKeys duplicateKeys,
      boolean showSource,
      boolean rawStrings,
      boolean references) {
    this(
        limits,
        charset,
        duplicateKeys,
        showSource,
        rawStrings,
        references,
        false,
        ProblemSink.FIRST_ERROR);
  }

  public ReadOptions withReferences() {
    return new ReadOptions(
        limits, charset, duplicateKeys, showSource, rawStrings, true, decodedEscapes, problems);
  }

  public ReadOptions withProblems(ProblemSink sink) {
    return new ReadOptions(
        limits, charset, duplicateKeys, showSource, rawStrings, references, decodedEscapes, sink);
  }

  public ReadOptions withDecodedEscapes(boolean on) {
    return new ReadOptions(
        limits, charset, duplicateKeys, showSource, rawStrings, references, on, problems);
  }
}
