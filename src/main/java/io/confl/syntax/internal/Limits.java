package io.confl.syntax.internal;

import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;

/** Jackson's read constraints, for the code below Jackson. No limit is {@code MAX_VALUE}. */
public record Limits(
    int depth,
    int stringLength,
    int keyLength,
    int numberLength,
    long documentLength,
    long tokens) {
  public static final Limits DEFAULT =
      new Limits(1000, 20_000_000, 50_000, 1000, Long.MAX_VALUE, Long.MAX_VALUE);

  public LimitException tooDeep(Location at) {
    return over(at, "the nesting is deeper than " + depth + " levels", "maxNestingDepth");
  }

  public LimitException stringTooLong(Location at) {
    return over(at, "the text is longer than " + stringLength + " characters", "maxStringLength");
  }

  public LimitException keyTooLong(Location at) {
    return over(at, "the key is longer than " + keyLength + " characters", "maxNameLength");
  }

  public LimitException numberTooLong(Location at) {
    return over(at, "the number has more than " + numberLength + " digits", "maxNumberLength");
  }

  public LimitException documentTooLong(Location at) {
    return over(
        at, "the document is longer than the limit of " + documentLength, "maxDocumentLength");
  }

  public LimitException tooManyTokens(Location at) {
    return over(at, "the document has more than " + tokens + " tokens", "maxTokenCount");
  }

  private static LimitException over(Location at, String cause, String setting) {
    return new LimitException(
        new Diagnostic(at, "", cause, "if that is meant, raise StreamReadConstraints." + setting));
  }
}
