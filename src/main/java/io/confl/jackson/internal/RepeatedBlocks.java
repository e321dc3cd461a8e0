package io.confl.jackson.internal;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.std.ContainerDeserializerBase;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.ClassUtil;
import io.confl.jackson.ConflModule;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the mapper would read a list back from repeated blocks. That takes declared types
 * all the way from the root, as a tree or a user's deserializer sees only the last block.
 */
final class RepeatedBlocks {
  /** What would read a value. */
  private record Slot(
      JavaType type, @Nullable JsonDeserializer<?> reader, @Nullable TypeDeserializer types) {}

  private final DeserializationContext context;

  private RepeatedBlocks(DeserializationContext context) {
    this.context = context;
  }

  /** For the array that has just been started. */
  static boolean readBack(@Nullable Object codec, JsonStreamContext array) {
    if (!(codec instanceof ObjectMapper mapper)
        || !array.getParent().inObject()
        || !mapper.getRegisteredModuleIds().contains(ConflModule.class.getName())
        || mapper.isEnabled(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)) {
      return false;
    }
    DeserializationConfig config = mapper.getDeserializationConfig();
    DefaultDeserializationContext base =
        (DefaultDeserializationContext) mapper.getDeserializationContext();
    try {
      return new RepeatedBlocks(base.createDummyInstance(config)).isList(array);
    } catch (JsonMappingException unreadable) {
      return false;
    }
  }

  private boolean isList(JsonStreamContext array) throws JsonMappingException {
    Deque<JsonStreamContext> levels = new ArrayDeque<>();
    for (JsonStreamContext at = array.getParent(); !at.inRoot(); at = at.getParent()) {
      levels.push(at);
    }
    Object root = levels.stream().map(JsonStreamContext::getCurrentValue).toList().get(0);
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

  private Slot slotOf(JavaType type) throws JsonMappingException {
    return new Slot(
        type,
        context.findContextualValueDeserializer(type, null),
        context.getConfig().findTypeDeserializer(type));
  }

  /** What reads the value that is being written at a level; null if no declared type does. */
  private @Nullable Slot inside(Slot outer, JsonStreamContext level) throws JsonMappingException {
    Object value = level.getCurrentValue();
    JsonDeserializer<?> reader = standard(outer.reader());
    if (reader instanceof ContainerDeserializerBase<?> container) {
      JavaType content = outer.type().getContentType();
      TypeDeserializer own = content.getTypeHandler();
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
            ? bean.findProperty(level.getCurrentName())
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
  private Slot unwrap(Slot slot) throws JsonMappingException {
    JavaType content = slot.type().getReferencedType();
    return content != null && content.getValueHandler() == null && standard(slot.reader()) != null
        ? unwrap(slotOf(content))
        : slot;
  }

  /** Jackson's own deserializer inside any wrappers; null for a user's. */
  private static @Nullable JsonDeserializer<?> standard(@Nullable JsonDeserializer<?> reader) {
    JsonDeserializer<?> inner = reader;
    while (inner != null && !inner.getClass().getName().startsWith("com.fasterxml.jackson.")) {
      inner = inner.getClass().getName().startsWith("io.confl.") ? inner.getDelegatee() : null;
    }
    return inner;
  }
}
