package io.confl.cli.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.rules.BeanKeys;
import io.confl.bind.internal.rules.BeanRules;
import io.confl.bind.internal.schema.ScalarSchemas;
import io.confl.bind.internal.schema.SchemaWriter;
import io.confl.syntax.internal.tree.Node;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schemas of one value, as a type that the binder's rules can read by. */
public final class SchemaType implements TypeModel {
  private final SchemaFile file;
  private final List<Schema> declared;
  private final Alternatives parts;
  private final Set<String> types = new LinkedHashSet<>();
  private final Set<String> choices = new LinkedHashSet<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, SchemaType> members = new HashMap<>();
  private final Map<Set<String>, SchemaType> narrowed = new HashMap<>();
  private final @Nullable KeyNames constants;
  private final Class<?> rawClass;
  private @Nullable BeanRules beanRules;

  /** With a value, it has only the forms that are meant for that. */
  SchemaType(SchemaFile file, List<Schema> declared, @Nullable Node value) {
    this(file, declared, collect(file, declared, value));
  }

  private SchemaType(SchemaFile file, List<Schema> declared, Alternatives parts) {
    this.file = file;
    this.declared = declared;
    this.parts = parts;
    all("properties").forEach(each -> each.fieldNames().forEachRemaining(names::add));
    values("type").forEach(each -> types.add(each.asText()));
    for (JsonNode choice : Stream.concat(values("enum"), all("const")).toList()) {
      if (choice.isValueNode() && !choice.isNull()) {
        choices.add(choice.asText());
        types.add(
            choice.isTextual()
                ? "string"
                : choice.isBoolean()
                    ? "boolean"
                    : choice.isIntegralNumber() ? "integer" : "number");
      }
    }
    if (types.isEmpty()
        && (has("properties") || has("additionalProperties") || has("patternProperties"))) {
      types.add("object");
    } else if (types.isEmpty() && has("items")) {
      types.add("array");
    }
    List<String> words =
        Stream.concat(
                Stream.of(this),
                has("propertyNames") ? Stream.of(under("propertyNames")) : Stream.of())
            .flatMap(each -> each.values("enum"))
            .filter(JsonNode::isTextual)
            .map(JsonNode::asText)
            .toList();
    constants = words.isEmpty() ? null : new KeyNames(words);
    rawClass = Objects.requireNonNullElseGet(namedClass(), this::plainClass);
  }

  private static Alternatives collect(SchemaFile file, List<Schema> schemas, @Nullable Node value) {
    Alternatives parts = new Alternatives(file, value);
    schemas.forEach(parts::add);
    return parts;
  }

  SchemaType narrowedTo(Node value) {
    if (!parts.isOpen) {
      return this;
    }
    Alternatives chosen = collect(file, declared, value);
    return narrowed.computeIfAbsent(
        chosen.found.keySet(), unused -> new SchemaType(file, declared, chosen));
  }

  /** Whether a value may still have several forms. */
  boolean hasAlternatives() {
    return parts.isOpen;
  }

  /** Whether the keyword at a location is one of this type's. */
  boolean hasKeywordAt(SchemaLocation keyword) {
    String location = keyword.toString();
    return parts.found.containsKey(location.substring(0, Math.max(0, location.lastIndexOf('/'))));
  }

  Stream<Schema> schemas() {
    return parts.found.values().stream();
  }

  Stream<JsonNode> all(String keyword) {
    return schemas().map(each -> each.getSchemaNode().get(keyword)).filter(Objects::nonNull);
  }

  private Stream<JsonNode> values(String keyword) {
    return all(keyword)
        .flatMap(
            each ->
                each.isArray()
                    ? IntStream.range(0, each.size()).mapToObj(each::get)
                    : Stream.of(each));
  }

  boolean has(String keyword) {
    return all(keyword).anyMatch(each -> each.asBoolean(true));
  }

  private SchemaType under(String keyword) {
    return file.type(schemas().flatMap(each -> file.part(each, keyword)).toList());
  }

  /** JSON's names for what a value may be; empty if it may be anything. */
  Set<String> types() {
    return types;
  }

  boolean takesScalar() {
    return types.isEmpty()
        || Stream.of("string", "integer", "number", "boolean").anyMatch(types::contains);
  }

  /** The only values that some form allows. */
  Set<String> choices() {
    return choices;
  }

  /** The keys to offer. */
  public List<String> keys() {
    return constants != null && kind() == Kind.MAP
        ? constants.names()
        : names.stream().filter(name -> !member(name).has("deprecated")).toList();
  }

  public List<String> required() {
    return values("required").map(JsonNode::asText).toList();
  }

  static Class<?> classOf(String jsonType) {
    return switch (jsonType) {
      case "object" -> Map.class;
      case "array" -> List.class;
      case "integer" -> Long.class;
      case "number" -> Double.class;
      case "boolean" -> Boolean.class;
      default -> String.class;
    };
  }

  private Class<?> plainClass() {
    List<String> others = types.stream().filter(type -> !type.equals("null")).toList();
    // The rules ask only whether the class is an enum, and then take the constants from here.
    return others.size() != 1
        ? Object.class
        : constants != null && takesScalar() ? Kind.class : classOf(others.get(0));
  }

  /** The Java type that the schema names for a scalar, if it does. */
  @Nullable Class<?> namedClass() {
    Stream<Class<?>> durations =
        all("format").filter(each -> each.asText().equals("duration")).map(each -> Duration.class);
    return Stream.concat(
            all(ScalarSchemas.TYPE).<Class<?>>map(each -> ScalarSchemas.typeNamed(each.asText())),
            durations)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The type of the value under a property's name or a map's key. */
  public SchemaType member(String name) {
    SchemaType member = members.get(name);
    if (member == null) {
      member = file.type(schemas().flatMap(each -> schemasOf(each, name)).toList());
      if (names.contains(name)) {
        members.put(name, member);
      }
    }
    return member;
  }

  private Stream<Schema> schemasOf(Schema block, String name) {
    List<Schema> own = new ArrayList<>(file.part(block, "properties", name).toList());
    block
        .getSchemaNode()
        .path("patternProperties")
        .fieldNames()
        .forEachRemaining(
            regex -> {
              if (file.pattern(regex).matches(name)) {
                file.part(block, "patternProperties", regex).forEach(own::add);
              }
            });
    return own.isEmpty() && !names.contains(name)
        ? file.part(block, "additionalProperties")
        : own.stream();
  }

  /** Before 2020, an array under {@code items} stood for {@code prefixItems}. */
  SchemaType element(int index) {
    return file.type(
        schemas()
            .flatMap(
                each ->
                    Stream.of(
                            file.part(each, "prefixItems", index),
                            file.part(each, "items", index),
                            file.part(each, "items"))
                        .flatMap(part -> part)
                        .limit(1))
            .toList());
  }

  BeanRules beanRules() {
    if (beanRules == null) {
      beanRules = new BeanRules(this, false);
    }
    return beanRules;
  }

  /** The property that a key is a spelling of, or that a dotted key starts with. */
  @Nullable String nameOf(String key) {
    BeanKeys keys = beanRules().keys();
    BeanKeys.Slot slot = keys.find(key);
    slot = slot == null && key.contains(".") ? keys.find(key.substring(0, key.indexOf('.'))) : slot;
    return slot == null ? null : slot.name();
  }

  @Override
  public Kind kind() {
    if (types.contains("array")) {
      return Kind.LIST;
    } else if (types.contains("object")) {
      return has("properties") ? Kind.BEAN : Kind.MAP;
    }
    return types.isEmpty() ? Kind.UNTYPED : Kind.SCALAR;
  }

  @Override
  public @Nullable TypeModel content() {

    boolean takesOthers =
        all("additionalProperties").anyMatch(JsonNode::isObject) || has("patternProperties");
    return switch (kind()) {
      case LIST -> under("items");
      case MAP, BEAN -> kind() == Kind.MAP || takesOthers ? others() : null;
      default -> null;
    };
  }

  private SchemaType others() {
    List<Schema> all = new ArrayList<>();
    for (Schema block : parts.found.values()) {
      file.part(block, "additionalProperties").forEach(all::add);
      block
          .getSchemaNode()
          .path("patternProperties")
          .fieldNames()
          .forEachRemaining(
              regex -> file.part(block, "patternProperties", regex).forEach(all::add));
    }
    return file.type(all);
  }

  @Override
  public Type javaType() {
    return rawClass;
  }

  @Override
  public Class<?> rawClass() {
    return rawClass;
  }

  @Override
  public @Nullable KeyNames constantNames() {
    return constants;
  }

  @Override
  public List<PropertyModel> declaredProperties() {
    return names.stream()
        .filter(name -> !isIgnored(name))
        .<PropertyModel>map(
            name ->
                new SchemaProperty(
                    name,
                    member(name).values(SchemaWriter.ALIASES).map(JsonNode::asText).toList(),
                    member(name)))
        .toList();
  }

  @Override
  public boolean isMadeFromScalar() {
    return takesScalar();
  }

  @Override
  public boolean isSplit() {
    return has(SchemaWriter.SPLIT);
  }

  @Override
  public boolean isExact() {
    return has(SchemaWriter.EXACT) || has(SchemaWriter.LABEL);
  }

  @Override
  public TypeId typeId() {
    return has(SchemaWriter.LABEL) ? TypeId.LABEL : TypeId.NONE;
  }

  /** The validator finds the unknown keys. */
  @Override
  public boolean ignoresUnknown() {
    return true;
  }

  @Override
  public boolean isCustom() {
    return false;
  }

  @Override
  public Set<String> ignoredKeys() {
    return names.stream().filter(this::isIgnored).collect(Collectors.toSet());
  }

  private boolean isIgnored(String name) {
    return member(name).has("deprecated") && member(name).types.isEmpty();
  }

  @Override
  public boolean isMadeFromList() {
    return false;
  }

  @Override
  public boolean isRow() {
    return false;
  }

  @Override
  public @Nullable String typeKey() {
    return null;
  }

  @Override
  public Map<String, TypeModel> subtypes() {
    return Map.of();
  }
}
