package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.ContainerDeserializerBase;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.ClassUtil;

/**
 * Tells whether the mapper would read a list back from repeated blocks. That takes declared types
 * all the way from the root, as a tree or a user's deserializer sees only the last block.
 */
public final class RepeatedBlocks {
  /** What would read a value. */
  private record Slot(
      JavaType type, @Nullable ValueDeserializer<?> reader, @Nullable TypeDeserializer types) {}

  private final DeserializationContext context;

  private RepeatedBlocks(DeserializationContext context) {
    this.context = context;
  }

  /** For the array that has just been started. */
  public static boolean readBack(Object writeContext, TokenStreamContext array) {
    ObjectMapper mapper = MapperLink.mapperOf(writeContext);
    if (mapper == null
        || !array.getParent().inObject()
        || mapper.isEnabled(StreamReadFeature.STRICT_DUPLICATE_DETECTION)) {
      return false;
    }
    try {
      return new RepeatedBlocks(JacksonBinder.contextOf(mapper)).isList(array);
    } catch (DatabindException unreadable) {
      return false;
    }
  }

  private boolean isList(TokenStreamContext array) {
    Deque<TokenStreamContext> levels = new ArrayDeque<>();
    for (TokenStreamContext at = array.getParent(); !at.inRoot(); at = at.getParent()) {
      levels.push(at);
    }
    Object root = levels.stream().map(TokenStreamContext::currentValue).toList().get(0);
    Slot slot = root == null ? null : slotOf(context.constructType(root.getClass()));
    while (slot != null && !levels.isEmpty()) {
      TypeDeserializer types = slot.types();
      JsonTypeInfo.As id = types == null ? null : types.getTypeInclusion();
      if (id == JsonTypeInfo.As.WRAPPER_OBJECT || id == JsonTypeInfo.As.WRAPPER_ARRAY) {
        levels.pop();
      }
      slot = levels.isEmpty() ? null : inside(slot, levels.pop());
    }
    return slot != null
        && (slot.type().isCollectionLikeType() || slot.type().isArrayType())
        && standard(slot.reader()) instanceof ContainerDeserializerBase;
  }

  private Slot slotOf(JavaType type) {
    return new Slot(
        type,
        context.findContextualValueDeserializer(type, null),
        context.findTypeDeserializer(type));
  }

  /** What reads the value that is being written at a level; null if no declared type does. */
  private @Nullable Slot inside(Slot outer, TokenStreamContext level) {
    Object value = level.currentValue();
    ValueDeserializer<?> reader = standard(outer.reader());
    if (reader instanceof ContainerDeserializerBase<?> container) {
      JavaType content = outer.type().getContentType();
      TypeDeserializer own = (TypeDeserializer) content.getTypeHandler();
      TypeDeserializer types = own != null ? own : slotOf(content).types();
      return level.inObject() == outer.type().isMapLikeType()
          ? unwrap(new Slot(content, container.getContentDeserializer(), types))
          : null;
    } else if (reader == null
        || value == null
        || ClassUtil.isNonStaticInnerClass(value.getClass())) {
      return null;
    } else if (outer.types() != null) {
      reader = standard(slotOf(context.constructType(value.getClass())).reader());
    }
    SettableBeanProperty property =
        level.inObject()
                && reader instanceof BeanDeserializerBase bean
                && !bean.getValueInstantiator().canCreateUsingDelegate()
            ? bean.findProperty(PropertyName.construct(level.currentName()))
            : null;
    return property == null
        ? null
        : unwrap(
            new Slot(
                property.getType(),
                property.getValueDeserializer(),
                property.getValueTypeDeserializer()));
  }

  /** An {@code Optional} is written as its content. */
  private Slot unwrap(Slot slot) {
    JavaType content = slot.type().getReferencedType();
    return content != null && content.getValueHandler() == null && standard(slot.reader()) != null
        ? unwrap(slotOf(content))
        : slot;
  }

  /** Jackson's own deserializer inside any wrappers; null for a user's. */
  private static @Nullable ValueDeserializer<?> standard(@Nullable ValueDeserializer<?> reader) {
    ValueDeserializer<?> inner = reader;
    while (inner != null && !Readers.isJacksons(inner)) {
      inner = inner.getClass().getName().startsWith("io.confl.") ? inner.getDelegatee() : null;
    }
    return inner;
  }
}
