package io.confl.parity;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import io.confl.jackson.bind.UnknownKeysException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Where our mappers depart from Jackson on purpose. docs/binding.md lists the same. */
final class Departures {
  private static final Class<?>[] DAYS_AND_TIMES = {
    LocalDate.class, LocalTime.class, OffsetTime.class, YearMonth.class, MonthDay.class
  };

  private Departures() {}

  /** Whether our rules may bind what Jackson cannot, where no setting forbids it. */
  static boolean mayBind(Trial trial) {
    return trial.input().relaxed()
        || hasSingleValueForList(trial.shape().target(), trial.value())
        || isBareText(trial)
        || isNumberForText(trial)
        || (trial.isFor(Boolean.class, AtomicBoolean.class)
            && trial.valueHas("\"1\"")
            && !trial.settingIs("ALLOW_COERCION_OF_SCALARS|String Fail"));
  }

  /** Whether we may refuse, or read otherwise, what Jackson binds. */
  static boolean mayDiffer(Trial trial) {
    return losesMeaning(trial)
        || isNumberForText(trial)
        || passesOverAKey(trial)
        || goesByOurKeyRules(trial);
  }

  /** Whether Jackson fails for another reason than that the setting forbids the input. */
  static boolean isNoBan(Trial trial) {
    Exception failure = trial.json().failure();
    // Jackson fails early if it could not make an empty bean for a null, and we when a null comes.
    return (trial.settingIs("nulls AS_EMPTY") && failure instanceof InvalidDefinitionException)
        || failure.getCause() instanceof ClassCastException
        // These settings give a model other keys or creators, to which our rules then apply.
        || (trial.settingIs("USE_ANNOTATIONS|AUTO_DETECT_FIELDS")
            && trial.shapeIs(
                "Camel.*|ExactConstant|.*Case|.*Lookalike|AnySetter|ListWithId|Renamed|DottedNames"))
        || (trial.settingIs("USE_ANNOTATIONS|AUTO_DETECT_CREATORS")
            && trial.shapeIs("ListFromText|ListAsBlock|SingleValues"))
        || (trial.settingIs("SORT_PROPERTIES_ALPHABETICALLY") && trial.shapeIs("RecordAsArray"));
  }

  /** Base64 may be a bare word, and a handler is asked about all that is not Base64. */
  static boolean mayBindPlainly(Trial trial) {
    return !trial.json().isBound()
        && (isBareText(trial)
            || (trial.settingIs("problem handler") && trial.shapeIs("byte\\[].*")));
  }

  /** It refuses if it cannot tell which key of the text an entry or an id came from. */
  static boolean mayRefuseUpdate(Trial trial) {
    return passesOverAKey(trial)
        || (trial.shapeIs("Keys|OwnKeys|MapWithCreator|TypedLink")
            && trial.isRefusedWith("would not read back"));
  }

  /** Without quotes, {@code true} and {@code 1} are also words. */
  private static boolean isBareText(Trial trial) {
    return (trial.value().isNumber() || trial.value().isBoolean())
        && trial.isFor(Path.class, ByteBuffer.class, CreatorModels.FromText.class);
  }

  private static boolean hasSingleValueForList(JavaType type, JsonNode value) {
    if (type.isReferenceType() || type.hasRawClass(Optional.class)) {
      return hasSingleValueForList(type.containedType(0), value);
    }
    boolean isList = type.isArrayType() || type.isTypeOrSubTypeOf(Iterable.class);
    boolean found = isList && !value.isArray() && !value.isNull();
    for (JsonNode child : value) {
      found |= type.isContainerType() && hasSingleValueForList(type.getContentType(), child);
    }
    return found;
  }

  /** Jackson would drop a fraction, wrap a number round, or make up a zero or a unit. */
  private static boolean losesMeaning(Trial trial) {
    return (trial.isRefusedWith("whole number, but found a number with a fraction")
            && trial.valueHas("1\\.5")
            && !trial.settingIs("Float (TryConvert|AsNull|AsEmpty)"))
        || (trial.isFor(Byte.class)
            && trial.valueHas("200")
            && trial.isRefusedWith("from -128 to 127"))
        || (trial.valueHas("1e39|1e400") && trial.isRefusedWith("too large"))
        || (trial.valueHas("\"1d\"") && trial.isRefusedWith("expected a number"))
        || (trial.isFor(Boolean.class, AtomicBoolean.class)
            && trial.valueHas("88|-1|3000000000|2]")
            && trial.isRefusedWith("true or false"))
        || (trial.isForPrimitive()
            && trial.valueHas("\"( ?|null)\"")
            && trial.isRefusedWith("expected"))
        || (trial.shapeIs("key Duration") && trial.valueHas("\"\"") && !trial.ours().isBound())
        || (trial.valueHas("[:\\[]-?\\d|^-?\\d|\"[ .\\d]+\"")
            && trial.isRefusedWith("a duration needs a unit"));
  }

  /** A number is no code point, and no count of days. */
  private static boolean isNumberForText(Trial trial) {
    JsonNode value =
        trial.settingIs("UNWRAP_SINGLE_VALUE_ARRAYS") && trial.value().size() == 1
            ? trial.value().path(0)
            : trial.value();
    return (value.isNumber() && (trial.isFor(Character.class) || trial.isFor(DAYS_AND_TIMES)))
        || (trial.shapeIs("NotLenient") && trial.valueHas(":5"));
  }

  /**
   * Jackson does not miss a required field, or notice an unknown key beside an unwrapped bean or
   * after a creator gave null.
   */
  private static boolean passesOverAKey(Trial trial) {
    return (trial.shapeIs("RequiredField") && trial.isRefusedWith("it is required"))
        || ((trial.shapeIs(".*Unwrapped.*") || trial.json().value() == null)
            && trial.ours().failure() instanceof UnknownKeysException);
  }

  /** A key finds its property in any spelling, and a repeat adds to a list. */
  private static boolean goesByOurKeyRules(Trial trial) {
    return isRowOfValues(trial)
        || (trial.ours().isBound()
            && (trial.input().relaxed()
                || (trial.shapeIs("AliasedList") && trial.value().size() == 2)));
  }

  /** An array of scalars is one element of a list of lists, as the words of a directive are. */
  private static boolean isRowOfValues(Trial trial) {
    return trial.shapeIs("\\[\\[I|List<List<Integer>>") && trial.value().path(0).isValueNode();
  }
}
