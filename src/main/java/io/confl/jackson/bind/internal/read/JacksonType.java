package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.SettableAnyProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.std.ContainerDeserializerBase;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.jsontype.impl.AsDeductionTypeDeserializer;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.jackson.bind.ConflSplit;
import io.confl.jackson.bind.Primitive;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A Java type as its deserializer has it. */
final class JacksonType implements TypeModel {
  final DeserializerSource source;
  private final JavaType type;
  private final @Nullable BeanProperty property;
  private final @Nullable TypeDeserializer typeIds;
  private final @Nullable JsonDeserializer<?> deserializer;
  private volatile @Nullable JacksonType content;
  private volatile @Nullable List<PropertyModel> properties;

  JacksonType(
      DeserializerSource source,
      JavaType type,
      @Nullable BeanProperty property,
      @Nullable JsonDeserializer<?> deserializer,
      @Nullable TypeDeserializer typeIds) {
    this.source = source;
    this.type = type;
    this.property = property;
    this.deserializer = deserializer;
    this.typeIds = typeIds;
  }

  /** Looks up the deserializer of the type inside any {@code Optional}. */
  static JacksonType of(
      DeserializerSource source, JavaType declared, @Nullable BeanProperty property) {
    JavaType type = declared;
    while (type.isReferenceType()) {
      type = type.getReferencedType();
    }
    return new JacksonType(
        source,
        type,
        property,
        source.find(type, type.getValueHandler(), property),
        source.typeIds(type));
  }

  static boolean isList(JavaType type) {
    boolean isText = type.hasRawClass(byte[].class) || type.hasRawClass(char[].class);
    return !isText
        && (type.isCollectionLikeType() || type.isArrayType() || type.hasRawClass(Iterable.class));
  }

  /** This module's wrapper, also inside the decorators of other modules. */
  private @Nullable JsonDeserializer<?> reader() {
    JsonDeserializer<?> reader = deserializer;
    while (reader instanceof DelegatingDeserializer && !(reader instanceof WrappingDeserializer)) {
      reader = reader.getDelegatee();
    }
    return reader;
  }

  private @Nullable BeanFacts bean() {
    return reader() instanceof BeanReader bean ? bean.facts() : null;
  }

  /** Binds the value that a parser is at. */
  @Nullable Object read(JsonParser parser, DeserializationContext context) throws IOException {
    if (deserializer == null || parser.hasToken(JsonToken.VALUE_NULL)) {
      return null;
    }
    return typeIds == null
        ? deserializer.deserialize(parser, context)
        : deserializer.deserializeWithType(parser, context, typeIds);
  }

  @Override
  public Kind kind() {
    BeanFacts bean = bean();
    if (type.hasRawClass(Primitive.class)) {
      return Kind.DEFERRED;
    } else if (type.isJavaLangObject() || type.isTypeOrSubTypeOf(TreeNode.class)) {
      return Kind.UNTYPED;
    } else if (type.isMapLikeType()) {
      return Kind.MAP;
    } else if (isList(type)) {
      return Kind.LIST;
    }
    boolean isBean = bean == null ? reader() instanceof BeanReader : bean.takesBlock();
    return isBean || reader() instanceof BeanDeserializerBase ? Kind.BEAN : Kind.SCALAR;
  }

  @Override
  public Type javaType() {
    return type;
  }

  @Override
  public Class<?> rawClass() {
    return type.getRawClass();
  }

  @Override
  public boolean isCustom() {
    return isCustom(reader())
        || (property instanceof SettableBeanProperty own
            && own.getType().isReferenceType()
            && own.hasValueDeserializer()
            && !(own.getValueDeserializer() instanceof DelegatingDeserializer)
            && isCustom(own.getValueDeserializer()));
  }

  private static boolean isCustom(@Nullable JsonDeserializer<?> reader) {
    return reader == null
        || !(reader instanceof WrappingDeserializer
            || reader instanceof OwnTypeReader
            || Readers.isJacksons(reader));
  }

  @Override
  public @Nullable JacksonType content() {
    if (content == null) {
      content = findContent();
    }
    return content;
  }

  private @Nullable JacksonType findContent() {
    BeanFacts bean = bean();
    if (kind() != Kind.LIST && kind() != Kind.MAP) {
      SettableAnyProperty any = bean == null ? null : bean.anySetter();
      return any == null ? null : of(source, any.getType(), any.getProperty());
    }
    JavaType inside =
        type.isContainerType() ? type.getContentType() : type.containedTypeOrUnknown(0);
    if (MapReader.isMultimap(type)) {
      inside = source.config.getTypeFactory().constructCollectionType(List.class, inside);
    } else if (!inside.isReferenceType()
        && reader() instanceof WrappingDeserializer own
        && own.getDelegatee() instanceof ContainerDeserializerBase<?> container
        && container.getContentDeserializer() != null) {
      return new JacksonType(
          source, inside, property, container.getContentDeserializer(), source.typeIds(inside));
    }
    return of(source, inside, property);
  }

  @Override
  public @Nullable KeyNames constantNames() {
    if (reader() instanceof MapReader map) {
      return map.hasEnumKeys() ? of(source, type.getKeyType(), null).constantNames() : null;
    }
    return reader() instanceof EnumReader constants ? constants.names(source.config) : null;
  }

  @Override
  public List<PropertyModel> declaredProperties() {
    List<PropertyModel> known = properties;
    if (known == null) {
      BeanFacts bean = bean();
      known = bean == null ? List.of() : bean.properties(source);
      properties = known;
    }
    return known;
  }

  @Override
  public Set<String> ignoredKeys() {
    BeanFacts bean = bean();
    return bean == null ? Set.of() : bean.ignored();
  }

  @Override
  public boolean ignoresUnknown() {
    BeanFacts bean = bean();
    return bean == null ? typeIds == null : bean.takesOthers();
  }

  @Override
  public boolean leavesUnknownToSubclass() {
    BeanFacts bean = bean();
    return bean != null && bean.takesOthers() && !bean.takesOthersItself();
  }

  @Override
  public boolean hasKeys() {
    BeanFacts bean = bean();
    return bean != null && bean.hasKeys();
  }

  @Override
  public boolean isMadeFromList() {
    BeanFacts bean = bean();
    return bean != null && bean.isMadeFromList();
  }

  @Override
  public boolean isRow() {
    BeanFacts bean = bean();
    return bean != null && bean.isRow();
  }

  @Override
  public boolean isMadeFromScalar() {
    BeanFacts bean = bean();
    return bean != null && !bean.scalarCreators(source.config).takes().isEmpty();
  }

  @Override
  public boolean isSplit() {
    return property != null && property.getAnnotation(ConflSplit.class) != null;
  }

  @Override
  public boolean isExact() {
    JsonFormat.Value format =
        JsonFormat.Value.mergeAll(
            JsonFormat.Value.from(rawClass().getAnnotation(JsonFormat.class)),
            source.config.getDefaultPropertyFormat(rawClass()),
            property == null ? null : property.findPropertyFormat(source.config, rawClass()));
    return Boolean.FALSE.equals(
        format.getFeature(
            isList(type)
                ? JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY
                : JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES));
  }

  @Override
  public TypeId typeId() {
    if (typeIds == null || typeIds instanceof AsDeductionTypeDeserializer) {
      return typeIds == null ? TypeId.NONE : TypeId.DEDUCED;
    }
    return switch (typeIds.getTypeInclusion()) {
      case WRAPPER_OBJECT -> TypeId.LABEL;
      case WRAPPER_ARRAY -> TypeId.ARRAY;
      case EXTERNAL_PROPERTY -> TypeId.SIBLING_KEY;
      default -> TypeId.KEY;
    };
  }

  @Override
  public @Nullable String typeKey() {
    return typeIds == null ? null : typeIds.getPropertyName();
  }

  @Override
  public @Nullable Class<?> defaultSubtype() {
    return typeIds == null ? null : typeIds.getDefaultImpl();
  }

  @Override
  public Map<String, TypeModel> subtypes() {
    Map<String, TypeModel> subtypes = new LinkedHashMap<>();
    if (typeIds == null) {
      return subtypes;
    }
    AnnotatedMember declarer = property == null ? null : property.getMember();
    TypeIdResolver ids = typeIds.getTypeIdResolver();
    for (NamedType named :
        source
            .config
            .getSubtypeResolver()
            .collectAndResolveSubtypesByTypeId(source.config, declarer, type)) {
      JavaType subtype = source.config.constructType(named.getType());
      if (subtype.isConcrete()
          && !subtype.isJavaLangObject()
          && subtype.isTypeOrSubTypeOf(rawClass())) {
        boolean byName =
            ids == null
                || ids.getMechanism() == JsonTypeInfo.Id.NAME
                || ids.getMechanism() == JsonTypeInfo.Id.SIMPLE_NAME;
        String id =
            byName && named.hasName()
                ? named.getName()
                : ids == null || !Readers.isJacksons(ids)
                    ? named.getType().getName()
                    : ids.idFromValueAndType(null, named.getType());
        subtypes.put(
            id, new JacksonType(source, subtype, null, source.find(subtype, null, null), null));
      }
    }
    return subtypes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JacksonType that && type.equals(that.type) && typeId() == that.typeId();
  }

  @Override
  public int hashCode() {
    return type.hashCode();
  }
}
