package io.confl.parity;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import io.confl.parity.Shape.Input;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.Date;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JDK's types in each position that a value can have, and the annotated models. */
final class Shapes {
  static final List<Class<?>> MODEL_FILES =
      List.of(
          PropertyModels.class,
          CreatorModels.class,
          SubtypeModels.class,
          StructureModels.class,
          CustomModels.class);

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final TypeFactory TYPES = TypeFactory.defaultInstance();

  private static final List<String> ANY_SCALAR =
      List.of(
          "null",
          "true",
          "0",
          "1",
          "88",
          "-1",
          "3000000000",
          "1.5",
          "-21.5",
          "2.0",
          "''",
          "' '",
          "'1'",
          "' 7 '",
          "'1.5'",
          "'true'",
          "'null'",
          "'secret'",
          "[]",
          "[1]",
          "{}");
  private static final List<String> ANY_CONTAINER =
      List.of(
          "null",
          "''",
          "' '",
          "1",
          "'secret'",
          "[]",
          "[1,2]",
          "['1',null]",
          "['']",
          "[1.5]",
          "[[1],[2]]",
          "[{'a':1}]",
          "{}",
          "{'a':1}",
          "{'1':null}",
          "{'a':[1]}",
          "{'':''}");

  enum Color {
    RED,
    DARK_BLUE
  }

  static class InField<T> {
    public T value;
  }

  record InCreator<T>(T value) {}

  static class Primitives {
    public boolean aboolean;
    public byte abyte;
    public short ashort;
    public int aint;
    public long along;
    public float afloat;
    public double adouble;
    public char achar;
  }

  private final List<Shape> all = new ArrayList<>();

  private Shapes() {}

  static List<Shape> all() {
    Shapes shapes = new Shapes();
    shapes.scalars();
    shapes.containers();
    shapes.keys();
    MODEL_FILES.stream()
        .flatMap(file -> Stream.of(file.getDeclaredClasses()))
        .filter(type -> type.getDeclaredAnnotation(Inputs.class) != null)
        .sorted(Comparator.comparing(Class::getName))
        .forEach(shapes::model);
    return shapes.all;
  }

  private void scalars() {
    for (Field field : Primitives.class.getFields()) {
      add(
          field.getType().getName(),
          type(Primitives.class),
          type(field.getType()),
          "{'" + field.getName() + "':%s}",
          ANY_SCALAR);
    }
    scalar(Boolean.class, "'True'", "'FALSE'");
    scalar(Byte.class, "127", "200", "300", "'200'");
    scalar(Short.class, "40000");
    scalar(Integer.class, "'+5'", "'007'", "1e3", "-0");
    scalar(Long.class, "9223372036854775807", "9223372036854775808");
    scalar(Float.class, "1.1", "'NaN'", "1e39", "7.038531e-26");
    scalar(Double.class, "'-Infinity'", "'INF'", "1e400", "-0.0", "'1e3'", "'0x1p3'", "'1d'");
    scalar(Character.class, "'x'", "65");
    scalar(BigInteger.class, "123456789012345678901234567890", "1e3");
    scalar(BigDecimal.class, "1.10", "1e400", "'1.10'", "-0.0");
    scalar(Number.class, "1.10", "'NaN'");
    scalar(String.class, "1.10", "1e3", "['a']");
    scalar(Object.class, "1.10", "{'a':[1,{'b':null}]}", "123456789012345678901234567890");
    scalar(JsonNode.class, "1.10", "{'a':[1,{'b':null}]}");
    scalar(Color.class, "'RED'", "' RED '", "['RED']");
    scalar(Duration.class, "'PT5M'", "'-PT1.5S'", "'P2D'", "'pt1s'");
    scalar(Instant.class, "'2030-01-31T08:00:00Z'", "'2030-01-31T08:00:00.5+02:00'");
    scalar(LocalDate.class, "'2030-01-31'", "[2030,1,31]", "'2030-01-31T08:00:00'");
    scalar(
        Date.class,
        "'2030-01-31'",
        "'2030-01-31T08:00:00.1234567890-05:00'",
        "'Thu, 31 Jan 2030 08:00:00 GMT'");
    scalar(Path.class, "'a/b'", "'/etc/x'", "'file:///etc/x'");
    scalar(UUID.class, "'76e6d183-5f68-4afa-b94a-922c1fdb83f8'");
    scalar(byte[].class, "'AQID'", "[1,2]", "[null]");
    field(char[].class, "['a','b']");
    field(LocalTime.class, "'08:30'", "[8,30]");
    field(LocalDateTime.class, "'2030-01-31T08:00'", "'2030-01-31T08:00:00Z'", "[2030,1,31,8,0]");
    field(OffsetDateTime.class, "'2030-01-31T08:00:00+02:00'");
    field(OffsetTime.class, "'08:00+02:00'");
    field(ZonedDateTime.class, "'2030-01-31T08:00:00+01:00[Europe/Paris]'");
    field(Period.class, "'P1Y2D'");
    field(Year.class, "'2030'");
    field(YearMonth.class, "'2030-01'", "[2030,1]");
    field(MonthDay.class, "'--01-31'");
    field(ZoneId.class, "'Europe/Paris'");
    field(DayOfWeek.class, "'MONDAY'");
    field(Month.class, "'MAY'");
    field(Calendar.class, "'2030-01-31T08:00:00Z'");
    field(TimeZone.class, "'Europe/Paris'");
    field(File.class, "'a/b'");
    field(URI.class, "'https://a.example/x?y#z'", "'a secret'");
    field(Class.class, "'java.lang.String'", "'int'");
    field(Locale.class, "'en_GB'", "'de-CH'");
    field(Currency.class, "'EUR'");
    field(Charset.class, "'UTF-8'");
    field(Pattern.class, "'a+'", "'(secret'");
    field(StringBuilder.class);
    field(CharSequence.class);
    field(ByteBuffer.class, "'AQID'");
    field(AtomicBoolean.class);
    field(AtomicInteger.class);
    field(AtomicLong.class);
    field(OptionalInt.class);
    field(OptionalLong.class);
    field(OptionalDouble.class);
    field(Void.class);
    field(ObjectNode.class, "{'a':1}");
    field(ArrayNode.class);
    field(TokenBuffer.class, "{'a':[1.10]}");
  }

  private void containers() {
    for (Class<?> array :
        List.of(
            int[].class,
            long[].class,
            double[].class,
            boolean[].class,
            String[].class,
            Object[].class,
            Integer[].class,
            int[][].class)) {
      container(type(array));
    }
    for (Class<?> collection :
        List.of(
            List.class,
            Set.class,
            SortedSet.class,
            Collection.class,
            Iterable.class,
            Deque.class,
            LinkedList.class,
            Optional.class,
            AtomicReference.class)) {
      container(TYPES.constructParametricType(collection, Integer.class));
    }
    for (Class<?> map : List.of(Map.class, SortedMap.class, ConcurrentMap.class, Map.Entry.class)) {
      container(TYPES.constructParametricType(map, String.class, Integer.class));
    }
    container(type(Properties.class));
    container(type(new TypeReference<List<String>>() {}));
    container(type(new TypeReference<List<Object>>() {}));
    container(type(new TypeReference<List<List<Integer>>>() {}));
    container(type(new TypeReference<List<Map<String, Integer>>>() {}));
    container(type(new TypeReference<List<Optional<String>>>() {}));
    container(type(new TypeReference<Optional<List<Integer>>>() {}));
    container(type(new TypeReference<Map<String, String>>() {}));
    container(type(new TypeReference<Map<String, Object>>() {}));
    container(type(new TypeReference<Map<String, List<Integer>>>() {}));
    container(type(new TypeReference<EnumSet<Color>>() {}), "['RED','RED']");
    container(type(new TypeReference<EnumMap<Color, Integer>>() {}), "{'RED':1}");
    container(type(new TypeReference<InField<Integer>>() {}), "{'value':1}", "[{'value':1}]");
    container(type(new TypeReference<List<InCreator<Integer>>>() {}), "[{'value':1},{}]");
  }

  private void keys() {
    Map<Class<?>, String> keys = new LinkedHashMap<>();
    keys.put(Integer.class, "-5");
    keys.put(Long.class, "007");
    keys.put(Double.class, "1.5");
    keys.put(Boolean.class, "true");
    keys.put(Character.class, "x");
    keys.put(Object.class, "a.b");
    keys.put(Color.class, "RED");
    keys.put(Duration.class, "PT5M");
    keys.put(LocalDate.class, "2030-01-31");
    keys.put(Locale.class, "en_GB");
    keys.put(UUID.class, "76e6d183-5f68-4afa-b94a-922c1fdb83f8");
    keys.forEach(
        (key, example) -> {
          JavaType map = TYPES.constructMapType(Map.class, key, Integer.class);
          add(
              "key " + key.getSimpleName(),
              map,
              map,
              "%s",
              List.of("{'" + example + "':1}", "{'':1}", "{'1':1}", "{'other':1}"));
        });
  }

  /** Adds a type in every position. Only in a field does it meet every kind of scalar. */
  private void scalar(Class<?> type, String... own) {
    field(type, own);
    List<String> values = concat(List.of("null", "''", "1", "'1'"), own);
    String name = type.getSimpleName();
    add(name + " at the root", type(type), type(type), "%s", values);
    add(
        name + " in a creator",
        TYPES.constructParametricType(InCreator.class, type),
        type(type),
        "{'value':%s}",
        values);
    add(
        name + " in a list",
        TYPES.constructCollectionType(List.class, type),
        type(type),
        "[%s]",
        values);
    add(
        name + " in a map",
        TYPES.constructMapType(Map.class, String.class, type),
        type(type),
        "{'k':%s}",
        values);
  }

  private void field(Class<?> type, String... own) {
    add(
        type.getSimpleName(),
        TYPES.constructParametricType(InField.class, type),
        type(type),
        "{'value':%s}",
        concat(ANY_SCALAR, own));
  }

  private void container(JavaType type, String... own) {
    String name = type.toCanonical().replaceAll("[a-z.]+\\.|Shapes\\$", "");
    add(
        name,
        TYPES.constructParametricType(InField.class, type),
        type,
        "{'value':%s}",
        concat(ANY_CONTAINER, own));
  }

  private void add(String name, JavaType type, JavaType target, String frame, List<String> values) {
    List<Input> inputs =
        values.stream()
            .map(value -> new Input(quoted(frame.formatted(value)), parse(value), false))
            .toList();
    all.add(new Shape(name, type, target, false, inputs));
  }

  private void model(Class<?> model) {
    Inputs given = model.getDeclaredAnnotation(Inputs.class);
    if (given.since() > JSON.version().getMinorVersion()) {
      return;
    }
    Set<String> texts = new LinkedHashSet<>(List.of(given.value()));
    if (parse(given.value()[0]) instanceof ObjectNode first) {
      vary(first, first, texts);
    }
    List<Input> inputs = new ArrayList<>();
    texts.forEach(text -> inputs.add(new Input(quoted(text), parse(text), false)));
    for (String text : given.relaxed()) {
      inputs.add(new Input(quoted(text), parse(text), true));
    }
    all.add(new Shape(model.getSimpleName(), type(model), type(model), true, inputs));
  }

  /** Changes one block of the root at a time, and puts it back afterwards. */
  private static void vary(JsonNode root, JsonNode node, Set<String> texts) {
    if (node instanceof ObjectNode block) {
      ObjectNode original = block.deepCopy();
      List<String> keys = original.properties().stream().map(Map.Entry::getKey).toList();
      List<Runnable> changes = new ArrayList<>();
      changes.add(() -> block.put("stray", 1));
      for (String key : keys) {
        changes.add(() -> block.remove(key));
        changes.add(() -> block.putNull(key));
        changes.add(() -> block.set(key, block.remove(key)));
      }
      for (Runnable change : changes) {
        change.run();
        texts.add(root.toString().replace('"', '\''));
        block.removeAll().setAll(original.deepCopy());
      }
    }
    node.forEach(child -> vary(root, child, texts));
  }

  private static List<String> concat(List<String> common, String... own) {
    return Stream.concat(common.stream(), Stream.of(own)).toList();
  }

  private static JavaType type(Class<?> type) {
    return TYPES.constructType(type);
  }

  private static JavaType type(TypeReference<?> type) {
    return TYPES.constructType(type);
  }

  private static String quoted(String text) {
    return text.replace('\'', '"');
  }

  private static JsonNode parse(String text) {
    try {
      return JSON.readTree(quoted(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
