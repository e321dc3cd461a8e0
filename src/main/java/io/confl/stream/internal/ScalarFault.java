package io.confl.stream.internal;

/** Why a token cannot be given as what its reader asked for. */
public record ScalarFault(String cause, String hint) {
  public static final ScalarFault NO_TEXT = new ScalarFault("expected Base64 text", "");
  public static final ScalarFault NO_NUMBER = new ScalarFault("expected a number", "");
  public static final ScalarFault HUGE_EXPONENT =
      new ScalarFault(
          "this number's exponent is too large for a BigDecimal", "quote it if it is text");

  /** Databind asks its problem handlers only if the message has "base64" in lower case. */
  public static ScalarFault notBase64(String variant) {
    return new ScalarFault(
        "this is not base64 (" + variant + ")", "check its characters and its = padding");
  }
}
