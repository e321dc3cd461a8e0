package io.confl.bind.internal.schema;

import io.confl.bind.internal.Binder;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the JSON Schema of a type, as maps and lists. It allows all that binds: where the model
 * does not tell what a deserializer takes, it allows anything.
 */
public final class SchemaWriter {
  /** A property's other keys. */
  public static final String ALIASES = "x-confl-aliases";

  /** Marks a list with {@code @ConflSplit}. */
  public static final String SPLIT = "x-confl-split";

  /** Marks a block whose keys have one spelling, and a list that takes no single value. */
  public static final String EXACT = "x-confl-exact";

  /** Marks a block whose one key names a type. */
  public static final String LABEL = "x-confl-label";

  private final Binder binder;
  private final boolean refusesUnknown;

  /** The references to the types that have been met, by all that their schemas depend on. */
  private final Map<List<?>, String> references = new HashMap<>();

  private final Map<String, Object> definitions = new LinkedHashMap<>();
  private final TypeModel root;

  /** The key and the id by which a block names its type. */
  private record Tag(String key, String id, boolean isRequired) {}

  private SchemaWriter(Binder binder, Type type, boolean refusesUnknown) {
    this.binder = binder;
    this.refusesUnknown = refusesUnknown;
    root = binder.describe(type);
  }

  /** Takes whether the mapper fails on unknown keys. */
  public static Map<String, Object> write(Binder binder, Type type, boolean refusesUnknown) {
    SchemaWriter writer = new SchemaWriter(binder, type, refusesUnknown);
    Map<String, Object> schema = map("$schema", "https://json-schema.org/draft/2020-12/schema");
    schema.put("title", writer.root.rawClass().getSimpleName());
    if (writer.root.typeId() == TypeModel.TypeId.NONE) {
      writer.references.put(identity(writer.root, null), "#");
      schema.putAll(writer.body(writer.root, null, false));
    } else {
      schema.putAll(writer.subtypes(writer.root));
    }
    if (!writer.definitions.isEmpty()) {
      schema.put("$defs", writer.definitions);
    }
    return schema;
  }

  static Map<String, Object> map(String key, Object value) {
    return new LinkedHashMap<>(Map.of(key, value));
  }

  /** A schema for some JSON types and for null, which Jackson takes for any object. */
  static Map<String, Object> nullable(String... types) {
    return map("type", Stream.concat(Stream.of(types), Stream.of("null")).toList());
  }

  private Map<String, Object> schemaOf(TypeModel type, boolean hasFormat) {
    if (type.typeId() != TypeModel.TypeId.NONE) {
      return subtypes(type);
    }
    return type.kind() == TypeModel.Kind.BEAN ? reference(type, null) : body(type, null, hasFormat);
  }

  /** The annotations of a property may change its bean's keys. */
  private static List<?> identity(TypeModel type, @Nullable Tag tag) {
    return Arrays.asList(type, tag, type.ignoredKeys(), type.ignoresUnknown(), type.isExact());
  }

  private Map<String, Object> reference(TypeModel type, @Nullable Tag tag) {
    String reference = references.get(identity(type, tag));
    if (reference == null) {
      String simple = type.rawClass().getSimpleName().replaceAll("\\W", "_");
      String name = simple;
      for (int i = 2; definitions.containsKey(name); i++) {
        name = simple + i;
      }
      reference = "#/$defs/" + name;
      references.put(identity(type, tag), reference);
      definitions.put(name, Map.of());
      definitions.put(name, body(type, tag, false));
    }
    return map("$ref", reference);
  }

  private Map<String, Object> body(TypeModel type, @Nullable Tag tag, boolean hasFormat) {
    if (type.isCustom()) {
      return new LinkedHashMap<>();
    } else if (type.isRow()) {
      return nullable("array");
    }
    Map<String, Object> schema =
        switch (type.kind()) {
          case SCALAR -> tag == null ? ScalarSchemas.of(type, hasFormat, binder) : bean(type, tag);
          case BEAN -> bean(type, tag);
          case LIST -> container(type, "array", "items", hasFormat);
          case MAP -> container(type, "object", "additionalProperties", hasFormat);
          case UNTYPED, DEFERRED -> new LinkedHashMap<>();
        };
    if (type.isExact()) {
      schema.put(EXACT, true);
    }
    if (type.isSplit() && type.kind() == TypeModel.Kind.LIST) {
      schema.put(SPLIT, true);
    }
    return schema;
  }

  private Map<String, Object> container(
      TypeModel type, String jsonType, String keyword, boolean hasFormat) {
    Map<String, Object> schema = nullable(jsonType);
    schema.put(keyword, schemaOf(Objects.requireNonNull(type.content()), hasFormat));
    if (!type.constants().isEmpty()) {
      schema.put("propertyNames", map("enum", type.constants()));
    }
    return schema;
  }

  private Map<String, Object> bean(TypeModel type, @Nullable Tag tag) {
    if (type.properties().isEmpty()
        && type.ignoresUnknown()
        && type.content() == null
        && tag == null) {
      return new LinkedHashMap<>();
    }
    Map<String, Object> schema =
        type.isMadeFromScalar() && tag == null
            ? nullable("object", "string", "number", "boolean")
            : nullable("object");
    Map<String, Object> properties = new LinkedHashMap<>();
    Set<String> required = new LinkedHashSet<>();
    List<Object> conditions = new ArrayList<>();
    if (tag != null) {
      properties.put(tag.key(), map("const", tag.id()));
      required.addAll(tag.isRequired() ? List.of(tag.key()) : List.of());
    }
    boolean isOpen = addProperties(type, properties, required, conditions) || type.ignoresUnknown();
    schema.put("properties", properties);
    if (!required.isEmpty()) {
      schema.put("required", List.copyOf(required));
    }
    if (!conditions.isEmpty()) {
      schema.put("allOf", conditions);
    }
    TypeModel others = type.content();
    if (others != null) {
      schema.put("additionalProperties", schemaOf(others, false));
    } else if (refusesUnknown && !isOpen) {
      schema.put("additionalProperties", false);
    }
    return schema;
  }

  /** Returns whether the bean, or a part of it, has a use for any other key. */
  private boolean addProperties(
      TypeModel bean,
      Map<String, Object> properties,
      Set<String> required,
      List<Object> conditions) {
    boolean isOpen = bean.kind() != TypeModel.Kind.BEAN || bean.content() != null;
    for (PropertyModel property : bean.declaredProperties()) {
      TypeModel type = property.type();
      if (property.isUnwrapped()) {
        isOpen |= addProperties(type, properties, required, conditions);
        continue;
      }
      Constraints constraints = new Constraints(bean.rawClass(), property);
      Map<String, Object> schema = new LinkedHashMap<>();
      String comment = property.comment();
      if (comment != null) {
        schema.put("description", comment);
      }
      if (type.typeId() == TypeModel.TypeId.SIBLING_KEY) {
        addSiblingKey(property, properties, conditions);
      } else {
        schema.putAll(schemaOf(type, constraints.hasFormat()));
      }
      if (!property.aliases().isEmpty()) {
        schema.put(ALIASES, property.aliases());
      }
      // A field may have a default; what a creator is not given is null.
      if ((constraints.addTo(schema) && property.isCreatorParameter()) || property.isRequired()) {
        required.add(property.name());
      }
      properties.putIfAbsent(property.name(), schema);
    }
    bean.ignoredKeys().stream()
        .sorted()
        .forEach(key -> properties.putIfAbsent(key, map("deprecated", true)));
    return isOpen;
  }

  private void addSiblingKey(
      PropertyModel property, Map<String, Object> properties, List<Object> conditions) {
    String key = Objects.requireNonNull(property.type().typeKey());
    List<Object> ids = new ArrayList<>();
    for (Map.Entry<String, TypeModel> subtype : property.type().subtypes().entrySet()) {
      ids.add(map("const", subtype.getKey()));
      Map<String, Object> test = map("properties", map(key, map("const", subtype.getKey())));
      test.put("required", List.of(key));
      Map<String, Object> condition = map("if", test);
      condition.put(
          "then", map("properties", map(property.name(), schemaOf(subtype.getValue(), false))));
      conditions.add(condition);
    }
    properties.putIfAbsent(key, ids.isEmpty() ? nullable("string") : map("anyOf", ids));
    conditions.add(map("dependentRequired", map(property.name(), List.of(key))));
  }

  private Map<String, Object> subtypes(TypeModel base) {
    Map<String, Object> forms = new LinkedHashMap<>();
    base.subtypes().forEach((id, subtype) -> forms.put(id, subtype(base, id, subtype)));
    if (forms.isEmpty()) {
      return forms;
    } else if (base.typeId() != TypeModel.TypeId.LABEL) {
      return map("anyOf", List.copyOf(forms.values()));
    }
    Map<String, Object> schema = nullable("object");
    schema.put("properties", forms);
    schema.put("additionalProperties", false);
    schema.put("minProperties", 1);
    schema.put("maxProperties", 1);
    schema.put(LABEL, true);
    return schema;
  }

  private Map<String, Object> subtype(TypeModel base, String id, TypeModel subtype) {
    if (base.typeId() == TypeModel.TypeId.KEY) {
      String key = Objects.requireNonNull(base.typeKey());
      return reference(subtype, new Tag(key, id, subtype.rawClass() != base.defaultSubtype()));
    }
    Map<String, Object> form = schemaOf(subtype, false);
    if (base.typeId() == TypeModel.TypeId.LABEL) {
      Constraints.refuseNull(form);
    }
    if (base.typeId() != TypeModel.TypeId.ARRAY) {
      return form;
    }
    Map<String, Object> pair = nullable("array");
    pair.put("prefixItems", List.of(map("const", id), form));
    pair.put("minItems", 2);
    pair.put("maxItems", 2);
    return pair;
  }
}
