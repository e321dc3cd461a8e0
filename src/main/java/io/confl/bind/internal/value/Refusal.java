package io.confl.bind.internal.value;

/** A value that is no spelling of its type. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final String hint;
  private final boolean outright;

  private Refusal(String cause, String hint, boolean outright) {
    super(cause, null, false, false);
    this.hint = hint;
    this.outright = outright;
  }

  /** For a value that Jackson may still know. */
  static Refusal unlessJacksonReads(String cause, String hint) {
    return new Refusal(cause, hint, false);
  }

  /** For a value that Jackson would misread, such as 1.5 for 1. */
  static Refusal outright(String cause, String hint) {
    return new Refusal(cause, hint, true);
  }

  public String cause() {
    return String.valueOf(getMessage());
  }

  public String hint() {
    return hint;
  }

  public boolean isOutright() {
    return outright;
  }
}
