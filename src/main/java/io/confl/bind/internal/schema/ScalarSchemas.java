package io.confl.bind.internal.schema;

import static io.confl.bind.internal.schema.SchemaWriter.nullable;

import io.confl.bind.internal.Binder;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.ClassOrigin;
import io.confl.bind.internal.NodeAssembler;
import io.confl.bind.internal.TypeModel;
import io.confl.jackson.bind.ByteSize;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schemas of the types that are read from one value. */
public final class ScalarSchemas {
  /** Names the Java type whose spellings a value has, which JSON's types cannot say. */
  public static final String TYPE = "x-confl-type";

  /** A check makes these from any file's text, so none may load a class or look up a host. */
  private static final Map<String, Class<?>> TYPES =
      Stream.<Class<?>>of(
              boolean.class,
              byte.class,
              short.class,
              int.class,
              long.class,
              float.class,
              double.class,
              char.class,
              Boolean.class,
              Byte.class,
              Short.class,
              Integer.class,
              Long.class,
              Float.class,
              Double.class,
              Character.class,
              BigInteger.class,
              BigDecimal.class,
              Duration.class,
              ByteSize.class,
              Path.class,
              URI.class,
              UUID.class,
              Pattern.class,
              Instant.class,
              LocalDate.class,
              LocalTime.class,
              LocalDateTime.class,
              OffsetDateTime.class,
              ZonedDateTime.class,
              Period.class,
              YearMonth.class,
              ZoneId.class,
              Date.class,
              byte[].class)
          .collect(Collectors.toMap(Class::getSimpleName, type -> type));

  private ScalarSchemas() {}

  /** The type that a value of {@link #TYPE} names, if any. */
  public static @Nullable Class<?> typeNamed(String name) {
    return TYPES.get(name);
  }

  static Map<String, Object> of(TypeModel type, boolean hasFormat, Binder binder) {
    Class<?> raw = type.rawClass();
    if (hasFormat) {
      return new LinkedHashMap<>();
    } else if (!type.constants().isEmpty()) {
      Map<String, Object> schema = nullable("string");
      List<@Nullable String> constants = new ArrayList<>(type.constants());
      constants.add(null);
      schema.put("enum", constants);
      return schema;
    } else if (!ClassOrigin.isStandard(raw) && raw != ByteSize.class) {
      return type.isMadeFromScalar() && !type.isMadeFromList()
          ? nullable("string", "number", "boolean")
          : new LinkedHashMap<>();
    }
    Map<String, Object> schema = standard(raw.getSimpleName());
    if (raw.isPrimitive() && !takesNull(raw, binder)) {
      Constraints.refuseNull(schema);
    }
    if (TYPES.get(raw.getSimpleName()) == raw) {
      schema.put(TYPE, raw.getSimpleName());
    }
    return schema;
  }

  private static Map<String, Object> standard(String name) {
    return switch (name) {
      case "boolean", "Boolean", "AtomicBoolean" -> nullable("boolean");
      case "byte", "Byte" -> whole(Byte.MIN_VALUE, Byte.MAX_VALUE);
      case "short", "Short" -> whole(Short.MIN_VALUE, Short.MAX_VALUE);
      case "int", "Integer", "OptionalInt", "AtomicInteger" ->
          whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
      case "long", "Long", "OptionalLong", "AtomicLong", "BigInteger" -> nullable("integer");
      case "float", "Float", "double", "Double", "OptionalDouble", "BigDecimal", "Number" ->
          nullable("number");
      // The patterns are for other validators, and only catch what is far off.
      case "Duration" ->
          with(
              nullable("string"), "pattern", "^[-+]?([Pp].+|0|([0-9._]+ *[a-z\u00b5\u03bc]+ *)+)$");
      case "ByteSize" ->
          with(
              with(nullable("string", "integer"), "minimum", 0),
              "pattern",
              "^[0-9._]+ *([kKmMgGtTpPeE][iI]?)?([bB](ytes?)?)?$");
      case "Entry", "StackTraceElement" -> new LinkedHashMap<>();
      default -> nullable("string");
    };
  }

  private static Map<String, Object> whole(int least, int most) {
    return with(with(nullable("integer"), "minimum", least), "maximum", most);
  }

  private static Map<String, Object> with(
      Map<String, Object> schema, String keyword, Object value) {
    schema.put(keyword, value);
    return schema;
  }

  /** That depends on the mapper's settings, and on which Jackson it is. */
  private static boolean takesNull(Class<?> primitive, Binder binder) {
    Location at = NodeAssembler.NOWHERE;
    Node nothing = Node.scalar(Event.NULL, "null", Quote.BARE, at, at);
    try {
      return new Binding(binder, Tree.of(nothing, Repeats.LAST_WINS), KeyPath.ROOT, null, null)
              .tryAlone(nothing, primitive)
          != null;
    } catch (IOException refused) {
      return false;
    }
  }
}
