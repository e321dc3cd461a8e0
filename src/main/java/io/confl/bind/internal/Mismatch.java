package io.confl.bind.internal;

import io.confl.syntax.ConflFailure;
import io.confl.syntax.Problem;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A failure of Jackson or of the application's code, as facts. Jackson's own words are left out, as
 * they quote the value.
 *
 * @param type what was being made
 * @param key the innermost property that the failure names
 * @param words what the application's code said
 * @param cause what may be passed on as the cause
 * @param problems what a read of its own inside this one found
 */
public record Mismatch(
    Kind kind,
    @Nullable Class<?> type,
    @Nullable String key,
    String words,
    @Nullable Throwable cause,
    List<Problem> problems) {

  private static final int MOST_CAUSES = 8;

  /** The methods by which a deserializer fails in its own words. */
  private static final Set<String> REPORTERS =
      Set.of("from", "reportInputMismatch", "reportPropertyInputMismatch");

  private static final int NEAREST_FRAMES = 5;
  private static final Pattern FROM_SCALAR =
      Pattern.compile("(create|_deserialize)From(String|Int|Long|Big.*|Double|Boolean)");

  /** What went wrong. */
  public enum Kind {
    /** A block for a scalar, and the like. */
    SHAPE(BindCode.WRONG_VALUE),
    /** A scalar that is none of its type. */
    TEXT(BindCode.WRONG_VALUE),
    NULL(BindCode.WRONG_VALUE),
    UNKNOWN_KEY(BindCode.UNKNOWN_KEY),
    UNKNOWN_TYPE(BindCode.UNKNOWN_TYPE),
    MISSING_TYPE(BindCode.UNKNOWN_TYPE),
    /** A constructor or a factory method threw. */
    CREATOR(BindCode.REJECTED_VALUE),
    /** Other code of the application threw. */
    APPLICATION(BindCode.REJECTED_VALUE);

    final BindCode code;

    Kind(BindCode code) {
      this.code = code;
    }
  }

  public static Mismatch ofJackson(Kind kind, @Nullable Class<?> type, @Nullable String key) {
    return new Mismatch(kind, type, key, "", null, List.of());
  }

  /** A type could not be made. What one of Java's own says of that quotes the value. */
  public static Mismatch ofCreator(Class<?> type, @Nullable Throwable refusal) {
    if (refusal == null || ClassOrigin.isStandard(type)) {
      return ofJackson(Kind.TEXT, type, null);
    }
    String words = refusal.getMessage() == null ? refusal.toString() : refusal.getMessage();
    return new Mismatch(Kind.CREATOR, type, null, words, refusal, problemsIn(refusal));
  }

  public static Mismatch ofApplication(
      Throwable failure, @Nullable Class<?> type, @Nullable String words) {
    Throwable cause =
        ClassOrigin.isJacksons(failure.getClass().getName()) ? failure.getCause() : failure;
    return new Mismatch(
        Kind.APPLICATION, type, null, String.valueOf(words), cause, problemsIn(failure));
  }

  /** A text was refused, with a reason that counts if a deserializer of the application gave it. */
  public static Mismatch ofText(
      Throwable failure, @Nullable Class<?> type, @Nullable String reason) {
    boolean isOwn = type != null && !ClassOrigin.isStandard(type) && !type.isEnum();
    return reason != null && (isOwn || isInOwnWords(failure))
        ? new Mismatch(Kind.APPLICATION, type, null, reason, null, List.of())
        : ofJackson(Kind.TEXT, type, null);
  }

  private static List<Problem> problemsIn(Throwable failure) {
    return causes(failure).stream()
        .filter(ConflFailure.class::isInstance)
        .findFirst()
        .map(inner -> ((ConflFailure) inner).problems())
        .orElse(List.of());
  }

  /** A failure and its nearest causes, which may form a ring. */
  static List<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MOST_CAUSES)
        .toList();
  }

  /** Whether the application wrote a failure's message, and had Jackson only throw it. */
  public static boolean isInOwnWords(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!ClassOrigin.isJacksons(frame.getClassName())) {
        return true;
      } else if (!REPORTERS.contains(frame.getMethodName())) {
        return false;
      }
    }
    return false;
  }

  /**
   * Whether Jackson failed to make an object of a scalar. It then blames the type, and quotes the
   * value.
   */
  public static boolean isForScalar(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .limit(NEAREST_FRAMES)
        .anyMatch(frame -> FROM_SCALAR.matcher(frame.getMethodName()).matches());
  }

  public boolean isApplications() {
    return kind == Kind.CREATOR || kind == Kind.APPLICATION;
  }

  /** The same failure for another type. */
  public Mismatch of(Class<?> other) {
    return new Mismatch(kind, other, key, words, cause, problems);
  }
}
