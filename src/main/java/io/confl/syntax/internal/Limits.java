package io.confl.syntax.internal;

import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import org.jspecify.annotations.Nullable;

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
    return over(at, "the nesting is deeper than " + depth + " levels", SyntaxCode.TOO_DEEP);
  }

  public LimitException stringTooLong(Location at) {
    return over(
        at, "the text is longer than " + stringLength + " characters", SyntaxCode.STRING_TOO_LONG);
  }

  public LimitException keyTooLong(Location at) {
    return over(at, "the key is longer than " + keyLength + " characters", SyntaxCode.KEY_TOO_LONG);
  }

  public LimitException numberTooLong(Location at) {
    return over(
        at, "the number has more than " + numberLength + " digits", SyntaxCode.NUMBER_TOO_LONG);
  }

  public LimitException documentTooLong(Location at) {
    return over(
        at,
        "the document is longer than the limit of " + documentLength,
        SyntaxCode.DOCUMENT_TOO_LONG);
  }

  public LimitException tooManyTokens(Location at) {
    return over(at, "the document has more than " + tokens + " tokens", SyntaxCode.TOO_MANY_TOKENS);
  }

  /** The stream constraint that a problem's code stands for, or null. */
  public static @Nullable String settingOf(String code) {
    return switch (code) {
      case "too-deep" -> "maxNestingDepth";
      case "string-too-long" -> "maxStringLength";
      case "key-too-long" -> "maxNameLength";
      case "number-too-long" -> "maxNumberLength";
      case "document-too-long" -> "maxDocumentLength";
      case "too-many-tokens" -> "maxTokenCount";
      default -> null;
    };
  }

  private static LimitException over(Location at, String cause, SyntaxCode code) {
    String hint = "if that is meant, raise StreamReadConstraints." + settingOf(code.id());
    return new LimitException(code.error(new Diagnostic(at, "", cause, hint)));
  }
}
