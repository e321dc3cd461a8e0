package io.confl.bind.internal.schema;

import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A property's Jakarta constraints. They are found by name, so that their API need not be there.
 */
final class Constraints {
  private static final String PACKAGE = "jakarta.validation.constraints.";
  private static final List<String> KNOWN =
      List.of(
          "NotNull",
          "NotEmpty",
          "NotBlank",
          "Size",
          "Min",
          "Max",
          "DecimalMin",
          "DecimalMax",
          "Positive",
          "PositiveOrZero",
          "Negative",
          "NegativeOrZero",
          "Pattern",
          "Email",
          "AssertTrue",
          "AssertFalse");

  private final Class<?> owner;
  private final PropertyModel property;

  Constraints(Class<?> owner, PropertyModel property) {
    this.owner = owner;
    this.property = property;
  }

  private @Nullable Annotation find(String className) {
    try {
      Class<?> type = Class.forName(className, false, owner.getClassLoader());
      return property.annotation(type.asSubclass(Annotation.class));
    } catch (ClassNotFoundException notUsed) {
      return null;
    }
  }

  private static Object get(Annotation annotation, String element) {
    try {
      return annotation.annotationType().getMethod(element).invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether a {@code JsonFormat} gives the values another spelling than their type has. */
  boolean hasFormat() {
    Annotation format = find("com.fasterxml.jackson.annotation.JsonFormat");
    return format != null
        && !(get(format, "pattern").equals("")
            && get(format, "shape").toString().matches("ANY|STRING"));
  }

  /** Adds the keywords to the property's schema, and returns whether they refuse null. */
  boolean addTo(Map<String, Object> schema) {
    Set<Annotation> all = new LinkedHashSet<>();
    KNOWN.stream().map(name -> find(PACKAGE + name)).filter(Objects::nonNull).forEach(all::add);
    boolean refusesNull = add(all, schema, property.type());
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(property.javaName())) {
          addToContent(field.getAnnotatedType(), schema, property.type());
        }
      }
    }
    return refusesNull && !(property.type().rawClass().isPrimitive() || isOptional());
  }

  private boolean isOptional() {
    return property.declaredType().getTypeName().contains("java.util.Optional");
  }

  /** Jackson does not see the annotation in {@code List<@NotBlank String>}. */
  @SuppressWarnings("unchecked") // SchemaWriter makes only such maps.
  private static void addToContent(
      AnnotatedType declared, Map<String, Object> schema, TypeModel type) {
    if (declared instanceof AnnotatedParameterizedType generic) {
      AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
      AnnotatedType last = arguments[arguments.length - 1];
      boolean isOptional = generic.getType().getTypeName().startsWith("java.util.Optional<");
      TypeModel content = isOptional ? type : type.content();
      Object inner =
          isOptional ? schema : schema.getOrDefault("items", schema.get("additionalProperties"));
      if (content != null && inner instanceof Map) {
        add(List.of(last.getAnnotations()), (Map<String, Object>) inner, content);
        addToContent(last, (Map<String, Object>) inner, content);
      }
    }
  }

  private static boolean add(
      Collection<Annotation> all, Map<String, Object> schema, TypeModel type) {
    boolean refusesNull = false;
    for (Annotation each : all) {
      String name = each.annotationType().getName().replace(PACKAGE, "");
      // A constraint of another group holds only when that is asked for.
      if (KNOWN.contains(name) && isInDefaultGroup(each)) {
        refusesNull |= name.startsWith("Not");
        add(name, each, schema, type);
      }
    }
    if (refusesNull && !type.rawClass().isPrimitive()) {
      refuseNull(schema);
    }
    return refusesNull;
  }

  private static boolean isInDefaultGroup(Annotation constraint) {
    List<Class<?>> groups = List.of((Class<?>[]) get(constraint, "groups"));
    return groups.isEmpty()
        || groups.stream()
            .anyMatch(group -> group.getName().equals("jakarta.validation.groups.Default"));
  }

  private static void add(
      String name, Annotation each, Map<String, Object> schema, TypeModel type) {
    String size =
        switch (type.kind()) {
          case LIST -> "Items";
          case MAP -> "Properties";
          default -> type.rawClass() == String.class ? "Length" : "";
        };
    switch (name) {
      case "NotEmpty" -> size(schema, size, 1, Integer.MAX_VALUE);
      case "Size" -> size(schema, size, (int) get(each, "min"), (int) get(each, "max"));
      case "NotBlank" -> also(schema, "pattern", "\\S");
      case "Min", "DecimalMin" -> bound(schema, "minimum", "exclusiveMinimum", each);
      case "Max", "DecimalMax" -> bound(schema, "maximum", "exclusiveMaximum", each);
      case "Positive" -> tighten(schema, "exclusiveMinimum", 0);
      case "PositiveOrZero" -> tighten(schema, "minimum", 0);
      case "Negative" -> tighten(schema, "exclusiveMaximum", 0);
      case "NegativeOrZero" -> tighten(schema, "maximum", 0);
      case "Email" -> also(schema, "format", "email");
      case "AssertTrue", "AssertFalse" ->
          also(schema, "not", Map.of("const", name.equals("AssertFalse")));
      case "Pattern" -> {
        // JSON Schema's patterns have no flags.
        if (((Object[]) get(each, "flags")).length == 0) {
          also(schema, "pattern", "^(?:" + get(each, "regexp") + ")$");
        }
      }
      default -> {}
    }
  }

  private static void size(Map<String, Object> schema, String of, int least, int most) {
    if (!of.isEmpty() && least > 0) {
      tighten(schema, "min" + of, least);
    }
    if (!of.isEmpty() && most < Integer.MAX_VALUE) {
      tighten(schema, "max" + of, most);
    }
  }

  private static void bound(
      Map<String, Object> schema, String inclusive, String exclusive, Annotation each) {
    Object value = get(each, "value");
    boolean isExclusive = value instanceof String && get(each, "inclusive").equals(false);
    tighten(schema, isExclusive ? exclusive : inclusive, value);
  }

  private static void tighten(Map<String, Object> schema, String keyword, Object bound) {
    BigDecimal number = new BigDecimal(bound.toString());
    Object old = schema.get(keyword);
    int tighter = keyword.startsWith("min") || keyword.endsWith("Minimum") ? 1 : -1;
    if (old == null || number.compareTo(new BigDecimal(old.toString())) * tighter > 0) {
      schema.put(keyword, number.scale() <= 0 ? number.toBigInteger() : number);
    }
  }

  /** A schema can hold each keyword once, so a second use goes into {@code allOf}. */
  private static void also(Map<String, Object> schema, String keyword, Object value) {
    if (schema.putIfAbsent(keyword, value) != null) {
      List<Object> all = new ArrayList<>((List<?>) schema.getOrDefault("allOf", List.of()));
      all.add(Map.of(keyword, value));
      schema.put("allOf", all);
    }
  }

  static void refuseNull(Map<String, Object> schema) {
    if (schema.get("type") instanceof List<?> types) {
      List<?> left = types.stream().filter(type -> !type.equals("null")).toList();
      schema.put("type", left.size() == 1 ? left.get(0) : left);
      schema.computeIfPresent(
          "enum",
          (keyword, values) -> ((List<?>) values).stream().filter(Objects::nonNull).toList());
    } else {
      also(schema, "not", Map.of("type", "null"));
    }
  }
}
