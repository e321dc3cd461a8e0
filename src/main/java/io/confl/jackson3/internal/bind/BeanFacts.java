package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.rules.ScalarCreators;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableAnyProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanAsArrayBuilderDeserializer;
import tools.jackson.databind.deser.bean.BeanAsArrayDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.impl.ObjectIdReader;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** What a bean's deserializer knows. It opens the protected part of that, by way of a copy. */
final class BeanFacts extends BeanDeserializerBase {

  /** A bean that unwraps its own type has no end. */
  private static final int MOST_RENAMINGS = 6;

  /**
   * What Jackson forgets once it has resolved a deserializer.
   *
   * @param properties also those that are unwrapped, or whose type a sibling key names
   * @param javaNames by the names of the properties, in their declared order
   * @param renamings those of the beans that this one is unwrapped into, the nearest first
   */
  record Declared(
      List<SettableBeanProperty> properties,
      Map<String, String> javaNames,
      List<NameTransformer> renamings) {

    static Declared of(ValueDeserializer<?> unresolved, BeanDescription.Supplier description) {
      List<SettableBeanProperty> properties = new ArrayList<>();
      Map<String, String> javaNames = new LinkedHashMap<>();
      if (unresolved instanceof BeanDeserializerBase bean) {
        for (Iterator<SettableBeanProperty> each = bean.properties(); each.hasNext(); ) {
          properties.add(each.next());
        }
        for (BeanPropertyDefinition property : description.get().findProperties()) {
          javaNames.put(property.getName(), property.getInternalName());
        }
      }
      return new Declared(properties, javaNames, List.of());
    }

    Declared renamed(NameTransformer names) {
      Map<String, String> renamed = new LinkedHashMap<>();
      javaNames.forEach((name, javaName) -> renamed.put(names.transform(name), javaName));
      List<NameTransformer> all = new ArrayList<>(renamings);
      all.add(names);
      return new Declared(properties, renamed, all);
    }
  }

  private final Declared declared;
  private final boolean isPositional;

  BeanFacts(BeanDeserializerBase bean, Declared declared) {
    super(bean);
    this.declared = declared;
    isPositional =
        bean instanceof BeanAsArrayDeserializer || bean instanceof BeanAsArrayBuilderDeserializer;
  }

  /** Whether a block is read by the bean's own properties. */
  boolean hasKeys() {
    return !isPositional && !_valueInstantiator.canCreateUsingDelegate();
  }

  boolean takesBlock() {
    return _valueInstantiator.canCreateUsingDelegate()
        || _valueInstantiator.canCreateUsingDefault()
        || _valueInstantiator.canCreateFromObjectWith()
        || _beanType.isAbstract();
  }

  /** Whether a block may stand for a reference to another object. */
  boolean isReference(String firstKey, JsonParser parser) {
    return _objectIdReader != null
        && _objectIdReader.maySerializeAsObject()
        && _objectIdReader.isValidReferencePropertyName(firstKey, parser);
  }

  Set<String> ignored() {
    return _ignorableProps == null ? Set.of() : _ignorableProps;
  }

  @Nullable SettableAnyProperty anySetter() {
    return _anySetter;
  }

  boolean takesOthersItself() {
    return _anySetter != null || _ignoreAllUnknown || _includableProps != null || !hasKeys();
  }

  /** A factory method may make a subclass, which has keys of its own. */
  boolean takesOthers() {
    return takesOthersItself()
        || (_valueInstantiator.getWithArgsCreator() instanceof AnnotatedMethod
            && !_beanType.isFinal());
  }

  boolean isMadeFromList() {
    return _valueInstantiator.canCreateUsingArrayDelegate()
        && !_valueInstantiator.canCreateFromObjectWith()
        && !_valueInstantiator.canCreateUsingDefault();
  }

  boolean isRow() {
    return isPositional
        || (isMadeFromList()
            && !_valueInstantiator.canCreateFromString()
            && !_valueInstantiator.canCreateUsingDelegate());
  }

  ScalarCreators scalarCreators(DeserializationConfig config) {
    ValueInstantiator maker = _valueInstantiator;
    if (_objectIdReader != null) {
      return ScalarCreators.ofObjectId(_objectIdReader.getIdType().getRawClass());
    }
    List<Class<?>> parameters = new ArrayList<>();
    parameters.add(maker.canCreateFromString() ? String.class : void.class);
    parameters.add(maker.canCreateFromDouble() ? Double.class : void.class);
    parameters.add(maker.canCreateFromBigDecimal() ? BigDecimal.class : void.class);
    parameters.add(maker.canCreateFromBigInteger() ? BigInteger.class : void.class);
    parameters.add(maker.canCreateFromLong() ? Long.class : void.class);
    parameters.add(maker.canCreateFromInt() ? Integer.class : void.class);
    parameters.add(maker.canCreateFromBoolean() ? Boolean.class : void.class);
    JavaType delegate = maker.canCreateUsingDelegate() ? maker.getDelegateType(config) : null;
    return ScalarCreators.of(
        parameters, delegate == null ? null : delegate.getRawClass(), isPositional);
  }

  List<PropertyModel> properties(DeserializerSource source) {
    Map<String, PropertyModel> all = new LinkedHashMap<>();
    Set<AnnotatedMember> unwrapped = new HashSet<>();
    for (SettableBeanProperty property : declared.properties()) {
      JacksonProperty hidden = hidden(property, source);
      if (hidden != null) {
        all.put(hidden.name(), hidden);
        unwrapped.add(property.getMember());
      }
    }
    for (Iterator<SettableBeanProperty> each : List.of(creatorProperties(), properties())) {
      while (each.hasNext()) {
        SettableBeanProperty property = each.next();
        if (!unwrapped.contains(property.getMember()) && !ignored().contains(property.getName())) {
          JavaType type = property.getType();
          JacksonType model =
              type.isReferenceType()
                  ? JacksonType.of(source, type, property)
                  : new JacksonType(
                      source,
                      type,
                      property,
                      property.getValueDeserializer(),
                      property.getValueTypeDeserializer());
          all.putIfAbsent(property.getName(), property(property, model, false));
        }
      }
    }
    List<PropertyModel> ordered = new ArrayList<>();
    for (String name : declared.javaNames().keySet()) {
      if (all.containsKey(name)) {
        ordered.add(all.remove(name));
      }
    }
    ordered.addAll(all.values());
    return ordered;
  }

  /** A property that resolving has taken out of the deserializer's list, or else null. */
  private @Nullable JacksonProperty hidden(
      SettableBeanProperty property, DeserializerSource source) {
    TypeDeserializer typeIds = property.getValueTypeDeserializer();
    NameTransformer names =
        _unwrappedPropertyHandler == null || property.getMember() == null
            ? null
            : source
                .config
                .getAnnotationIntrospector()
                .findUnwrappingNameTransformer(source.config, property.getMember());
    boolean external =
        typeIds != null && typeIds.getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY;
    if (names == null && !external) {
      return null;
    }
    ValueDeserializer<?> whole =
        source.find(property.getType(), property.getValueDeserializer(), property);
    ValueDeserializer<?> part =
        whole == null || names == null
            ? whole
            : whole.unwrappingDeserializer(source.context(), names);
    boolean isPart = part != whole;
    SettableBeanProperty renamed = property;
    for (NameTransformer outer : isPart ? declared.renamings() : List.<NameTransformer>of()) {
      renamed = renamed.withSimpleName(outer.transform(renamed.getName()));
      part =
          part == null || declared.renamings().size() >= MOST_RENAMINGS
              ? null
              : part.unwrappingDeserializer(source.context(), outer);
    }
    JacksonType model =
        new JacksonType(source, property.getType(), property, part, isPart ? null : typeIds);
    return isPart || external ? property(renamed, model, isPart) : null;
  }

  private JacksonProperty property(
      SettableBeanProperty property, JacksonType type, boolean isPart) {
    String javaName = declared.javaNames().getOrDefault(property.getName(), property.getName());
    return new JacksonProperty(property, javaName, type, isPart);
  }

  /** A stand-in, made of any bean's deserializer, that claims to take every key. */
  static @Nullable BeanFacts openBean(@Nullable ValueDeserializer<?> any) {
    if (any instanceof BeanDeserializerBase bean) {
      return new BeanFacts(bean, new Declared(List.of(), Map.of(), List.of()));
    }
    return any == null ? null : openBean(any.getDelegatee());
  }

  @Override
  public boolean hasAnySetter() {
    return true;
  }

  // The copy is only looked at, and never reads.

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Object deserializeFromObject(JsonParser parser, DeserializationContext context) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected Object _deserializeUsingPropertyBased(
      JsonParser parser, DeserializationContext context) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected void initNameMatcher(DeserializationContext context) {
    throw new UnsupportedOperationException();
  }

  @Override
  public BeanDeserializerBase withObjectIdReader(ObjectIdReader ids) {
    throw new UnsupportedOperationException();
  }

  @Override
  public BeanDeserializerBase withByNameInclusion(Set<String> ignored, Set<String> included) {
    throw new UnsupportedOperationException();
  }

  @Override
  public BeanDeserializerBase withIgnoreAllUnknown(boolean ignores) {
    throw new UnsupportedOperationException();
  }

  @Override
  protected BeanDeserializerBase asArrayDeserializer() {
    throw new UnsupportedOperationException();
  }

  @Override
  public ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer names) {
    throw new UnsupportedOperationException();
  }
}
