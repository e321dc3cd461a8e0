package io.confl.jackson.bind.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.exc.IgnoredPropertyException;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.util.ClassUtil;
import io.confl.jackson.bind.ByteSize;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.UnknownKey;
import io.confl.jackson.bind.UnknownKeysException;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.syntax.Diagnostic;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts Jackson's failures in config terms, at their place, without the value that they quote. */
final class Mismatches {
  private static final Map<String, String> EXPECTED =
      Map.ofEntries(
          Map.entry("String", "text"),
          Map.entry("char[]", "text"),
          Map.entry("byte[]", "Base64 text"),
          Map.entry("char", "one character"),
          Map.entry("Character", "one character"),
          Map.entry("boolean", "true or false"),
          Map.entry("Boolean", "true or false"),
          Map.entry("int", "a whole number"),
          Map.entry("Integer", "a whole number"),
          Map.entry("long", "a whole number"),
          Map.entry("Long", "a whole number"),
          Map.entry("double", "a number"),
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
          Map.entry("Pattern", "a regular expression"),
          Map.entry("InetAddress", "a host name or an IP address"));

  private static final Pattern ABSENT =
      Pattern.compile(
          "(?:Missing|Null value for) (?:creator |external type id )?property '([^']+)'");

  /** Causes may form a ring. */
  private static final int MOST_CAUSES = 8;

  private Mismatches() {}

  /** The failure to throw in place of one that was raised where the binding stands. */
  static JsonProcessingException explain(
      JsonProcessingException failure, Binding at, List<UnknownKey> unknownKeys) {
    if (failure instanceof InvalidDefinitionException
        || failure instanceof UnresolvedForwardReference
        || failure instanceof IgnoredPropertyException
        || (failure instanceof UnknownKeysException keys && keys.unknownKeys().get(0).line() > 0)
        || failure instanceof StreamConstraintsException) {
      return failure;
    }
    // The cause of one of Jackson's mismatches quotes the value too.
    boolean quotes =
        failure instanceof MismatchedInputException && !(failure instanceof ConflBindException);
    ConflBindException explained =
        new ConflBindException(
            diagnose(failure, at), unknownKeys, quotes ? null : failure.getCause());
    if (failure instanceof JsonMappingException mapping) {
      List<JsonMappingException.Reference> chain = mapping.getPath();
      for (int i = chain.size() - 1; i >= 0; i--) {
        explained.prependPath(chain.get(i));
      }
    }
    return explained;
  }

  private static Diagnostic diagnose(JsonProcessingException failure, Binding at) {
    ConflBindException own = find(failure, ConflBindException.class);
    String absent = absentKey(failure, at);
    if (own != null && own.diagnostic().location().line() > 0) {
      return own.diagnostic();
    } else if (own != null) {
      return at.mismatch(own.diagnostic().cause(), own.diagnostic().hint()).diagnostic();
    } else if (absent != null) {
      return at.failureAt(at.placeOfKey(), "the key " + absent + " is missing", "").diagnostic();
    } else if (failure instanceof InvalidTypeIdException id && id.getTypeId() != null) {
      return at.mismatch("this is not a known type", "").diagnostic();
    } else if (failure instanceof UnrecognizedPropertyException unknown) {
      String cause = "unknown key " + unknown.getPropertyName();
      return at.failureAt(at.placeOfKey(), cause, "").diagnostic();
    }
    return at.mismatch(cause(failure, at), "").diagnostic();
  }

  /** The failure itself or one of its causes, as {@code convertValue} wraps what it meets. */
  static <T> @Nullable T find(Throwable failure, Class<T> kind) {
    Throwable at = failure;
    for (int i = 0; at != null && i < MOST_CAUSES && !kind.isInstance(at); i++) {
      at = at.getCause();
    }
    return kind.isInstance(at) ? kind.cast(at) : null;
  }

  /** The key that Jackson missed at the end of a block, where a feature makes it required. */
  private static @Nullable String absentKey(JsonProcessingException failure, Binding at) {
    if (!(failure instanceof MismatchedInputException mismatch) || !at.entry().isBlock()) {
      return null;
    }
    String message = String.valueOf(failure.getOriginalMessage());
    Matcher named = ABSENT.matcher(message);
    List<JsonMappingException.Reference> chain = mismatch.getPath();
    if (named.lookingAt()) {
      return named.group(1);
    }
    return message.startsWith("Cannot map `null`") && !chain.isEmpty()
        ? chain.get(chain.size() - 1).getFieldName()
        : null;
  }

  private static String cause(JsonProcessingException failure, Binding at) {
    String message = String.valueOf(failure.getOriginalMessage());
    if (failure instanceof ValueInstantiationException && failure.getCause() != null) {
      Throwable refusal = failure.getCause();
      return refusal.getMessage() == null ? refusal.toString() : refusal.getMessage();
    } else if (failure instanceof InvalidNullException) {
      return "expected a value, but found null or no key";
    } else if (message.startsWith("Unexpected token") && message.contains("As.WRAPPER_")) {
      String shape = message.contains("As.WRAPPER_ARRAY") ? "an array of" : "a block with";
      return "expected " + shape + " a type's name and its value, but found " + at.found();
    } else if (!(failure instanceof MismatchedInputException mismatch)) {
      return message;
    } else {
      Class<?> type = mismatch.getTargetType();
      if (type == null || !(isJacksons(message) || ClassUtil.isJDKClass(type))) {
        return message;
      } else if (message.startsWith("Cannot deserialize Map key")) {
        return "expected this key to be " + (type.isEnum() ? constantsOf(type) : expected(type));
      }
      String reason = customReason(mismatch, type, message);
      if (reason != null) {
        return reason;
      } else if (!isJacksons(message) && !(mismatch instanceof InvalidFormatException)) {
        return message;
      }
      boolean misspelled =
          at.entry().token().isScalarValue() && failure instanceof InvalidFormatException;
      return "expected " + expected(type) + (misspelled ? "" : ", but found " + at.found());
    }
  }

  private static boolean isJacksons(String message) {
    return Stream.of("Cannot ", "Unexpected token", "Expected ", "Failed to ", "raw timestamp")
        .anyMatch(message::startsWith);
  }

  /** What a user's deserializer gave as its reason, after Jackson's quote of the value. */
  private static @Nullable String customReason(
      MismatchedInputException mismatch, Class<?> type, String message) {
    int quoteEnd = message.lastIndexOf("\": ");
    return mismatch instanceof InvalidFormatException && !ClassUtil.isJDKClass(type) && quoteEnd > 0
        ? message.substring(quoteEnd + "\": ".length())
        : null;
  }

  private static String constantsOf(Class<?> type) {
    return "one of "
        + String.join(", ", Stream.of(type.getEnumConstants()).map(String::valueOf).toList());
  }

  private static String expected(Class<?> type) {
    boolean standard = ClassUtil.isJDKClass(type) || type.isPrimitive();
    String known = EXPECTED.get(type.getSimpleName());
    if (known != null && (standard || type.isArray())) {
      return known;
    } else if (type == ByteSize.class) {
      return "a size such as 64kb";
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "an array";
    }
    return standard && !Map.class.isAssignableFrom(type)
        ? "a valid " + type.getSimpleName()
        : "a block";
  }

  static String describe(Entry value, boolean arraysAreWords) {
    return switch (value.token()) {
      case START_OBJECT -> "a block";
      case START_ARRAY -> arraysAreWords ? value.children().length + " values" : "an array";
      case VALUE_NUMBER_INT -> "a whole number";
      case VALUE_NUMBER_FLOAT -> "a number with a fraction";
      case VALUE_TRUE, VALUE_FALSE -> arraysAreWords ? "no value" : "a boolean";
      case VALUE_NULL -> "null";
      default -> "text";
    };
  }
}
