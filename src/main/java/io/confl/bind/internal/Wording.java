package io.confl.bind.internal;

import io.confl.jackson.bind.ByteSize;
import io.confl.jackson.bind.UnknownKey;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.tree.Node;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what was expected and what was found, in config terms and without the value. */
public final class Wording {
  private static final Map<String, String> EXPECTED =
      Map.ofEntries(
          Map.entry("String", "text"),
          Map.entry("char[]", "text"),
          Map.entry("byte[]", "Base64 text"),
          Map.entry("char", "one character"),
          Map.entry("Character", "one character"),
          Map.entry("boolean", "true or false"),
          Map.entry("Boolean", "true or false"),
          Map.entry("byte", "a whole number"),
          Map.entry("short", "a whole number"),
          Map.entry("int", "a whole number"),
          Map.entry("Integer", "a whole number"),
          Map.entry("long", "a whole number"),
          Map.entry("Long", "a whole number"),
          Map.entry("float", "a number"),
          Map.entry("double", "a number"),
          Map.entry("Double", "a number"),
          Map.entry("Number", "a number"),
          Map.entry("Instant", "a time with its offset, such as 2030-01-31T08:00:00Z"),
          Map.entry("Date", "a date or a time, such as 2030-01-31T08:00:00Z"),
          Map.entry("OffsetDateTime", "a time with its offset, such as 2030-01-31T08:00:00+01:00"),
          Map.entry("ZonedDateTime", "a time with its offset, such as 2030-01-31T08:00:00+01:00"),
          Map.entry("LocalDateTime", "a date and a time, such as 2030-01-31T08:00:00"),
          Map.entry("LocalDate", "a date such as 2030-01-31"),
          Map.entry("LocalTime", "a time of day such as 08:00"),
          Map.entry("Period", "a period such as P1Y2M3D"),
          Map.entry("YearMonth", "a month such as 2030-01"),
          Map.entry("Duration", "a duration such as 30s"),
          Map.entry("ZoneId", "a time zone such as Europe/Paris"),
          Map.entry("Path", "a path"),
          Map.entry("Pattern", "a regular expression"),
          Map.entry("Class", "the name of a class"),
          Map.entry("InetAddress", "a host name or an IP address"));

  private Wording() {}

  /** A diagnostic's text, without the place if there is none, as for a converted value. */
  public static String message(Diagnostic diagnostic) {
    String text = diagnostic.toString();
    Location place = diagnostic.location();
    return place.line() > 0 ? text : text.substring((place + ": ").length());
  }

  /** The first problem's line, and then one for each of the others. */
  public static String message(Problem first, List<Problem> problems) {
    StringBuilder text = new StringBuilder(message(first.diagnostic()));
    for (Problem problem : problems) {
      text.append(problem.equals(first) ? "" : "\n" + message(problem.diagnostic()));
    }
    return text + (problems.size() < ProblemList.MOST ? "" : "\nand perhaps more");
  }

  public static String didYouMean(@Nullable String suggestion) {
    return suggestion == null ? "" : "did you mean " + suggestion + "?";
  }

  /** The warning for {@code hosts a b} as one element of a list. */
  public static Problem oneElement(Node value, String path) {
    String hint = "write several as [a, b], or put one in quotes";
    return BindCode.ONE_ELEMENT.warning(
        new Diagnostic(value.location(), path, "this is read as one element", hint), value.end());
  }

  /** The error for an unknown key. */
  public static Problem unknownKey(UnknownKey key, Location end) {
    String hint = didYouMean(key.suggestion());
    return BindCode.UNKNOWN_KEY.error(
        new Diagnostic(key.location(), "", "unknown key " + key.path(), hint), end);
  }

  /** An error, if there is one, and then those for some unknown keys. */
  public static List<Problem> withUnknownKeys(@Nullable Problem first, List<UnknownKey> keys) {
    return Stream.concat(
            Stream.ofNullable(first), keys.stream().map(key -> unknownKey(key, key.location())))
        .toList();
  }

  /** What is wrong with the current value, or with its key. */
  static String cause(Mismatch mismatch, Binding at, boolean isKey) {
    return switch (mismatch.kind()) {
      case CREATOR, APPLICATION -> mismatch.words();
      case UNKNOWN_TYPE -> "this is not a known type";
      case UNKNOWN_KEY -> "unknown key " + mismatch.key();
      case NULL -> "expected a value, but found null or no key";
      case SHAPE, TEXT, MISSING_TYPE -> expected(mismatch, at, isKey);
    };
  }

  private static String expected(Mismatch mismatch, Binding at, boolean isKey) {
    Class<?> type = mismatch.type();
    if (type == null) {
      return "this does not fit its type";
    }
    String expected = expected(type);
    boolean misspelled = mismatch.kind() == Mismatch.Kind.TEXT;
    if (isKey && misspelled) {
      return "expected this key to be " + (expected.equals("a block") ? valid(type) : expected);
    } else if (at.value().isScalar()
        ? misspelled && expected.equals("a block")
        : expected.equals(at.found())) {
      return "expected " + valid(type);
    }
    return "expected "
        + expected
        + (misspelled && at.value().isScalar() ? "" : ", but found " + at.found());
  }

  /** What a value of a type is, as in "a whole number". */
  public static String expected(Class<?> type) {
    String known = EXPECTED.get(type.getSimpleName());
    if (known != null && ClassOrigin.isStandard(type)) {
      return known;
    } else if (type == ByteSize.class) {
      return "a size such as 64kb";
    } else if (type.isEnum()) {
      return "one of "
          + String.join(", ", Stream.of(type.getEnumConstants()).map(String::valueOf).toList());
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "an array";
    }
    return ClassOrigin.isStandard(type) && !Map.class.isAssignableFrom(type)
        ? valid(type)
        : "a block";
  }

  private static String valid(Class<?> type) {
    return "a valid " + type.getSimpleName();
  }

  static String found(Node value, boolean arraysAreWords) {
    return switch (value.type()) {
      case START_BLOCK -> "a block";
      case START_ARRAY -> arraysAreWords ? value.size() + " values" : "an array";
      case INTEGER -> "a whole number";
      case FLOAT -> "a number with a fraction";
      case TRUE, FALSE -> arraysAreWords ? "no value" : "a boolean";
      case NULL -> "null";
      default -> "text";
    };
  }
}
