package io.confl.syntax;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An error or a warning: a {@link Diagnostic} with a stable code, a severity and an end. */
public final class Problem implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Whether a problem stops a read. */
  public enum Severity {
    /** The config cannot be used. */
    ERROR,
    /** The config has a value, but perhaps not the one that its writer meant. */
    WARNING
  }

  private final String code;
  private final Severity severity;
  private final Diagnostic diagnostic;
  private final Location end;

  /** Creates a problem that spans from the diagnostic's place to an end. */
  public Problem(String code, Severity severity, Diagnostic diagnostic, Location end) {
    this.code = code;
    this.severity = severity;
    this.diagnostic = diagnostic;
    this.end = end;
  }

  /** Returns a name such as {@code unclosed-string}. Unlike the wording, it never changes. */
  public String code() {
    return code;
  }

  /** Returns whether this is an error or a warning. */
  public Severity severity() {
    return severity;
  }

  /** Returns the place, the key path, the cause and the hint. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** Returns where the text in question starts. */
  public Location location() {
    return diagnostic.location();
  }

  /** Returns the place just past the text in question, or its start if the problem is a point. */
  public Location end() {
    return end;
  }

  /** Returns the key path, such as {@code server[2].host}; empty at the root. */
  public String path() {
    return diagnostic.path();
  }

  /** Returns what is wrong. */
  public String cause() {
    return diagnostic.cause();
  }

  /** Returns what to do about it; empty if the cause says it all. */
  public String hint() {
    return diagnostic.hint();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem that
        && code.equals(that.code)
        && severity == that.severity
        && diagnostic.equals(that.diagnostic)
        && end.equals(that.end);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, severity, diagnostic, end);
  }

  /** Returns the diagnostic's text. */
  @Override
  public String toString() {
    return diagnostic.toString();
  }
}
