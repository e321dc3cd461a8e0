package io.confl.compatibility;

/**
 * What one version made of a sample in one way.
 *
 * @param variant the policy, option or edit
 * @param text the value as JSON, the written text, or the failure's message
 */
public record Outcome(Way way, String variant, Status status, String text) {
  /** How a call ended. A crash is an exception that the call does not document. */
  public enum Status {
    DONE,
    REFUSED,
    CRASHED
  }
}
