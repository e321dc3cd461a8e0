package io.confl.jackson3.internal.bind;

import io.confl.jackson3.ConflGenerator;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;

/** Writes a property's description as a comment above its key. */
public final class CommentedProperty extends BeanPropertyWriter {

  private CommentedProperty(BeanPropertyWriter base, PropertyName name) {
    super(base, name);
  }

  /**
   * Leaves alone a property that has no description, or is written in a way of its own. The writers
   * of Afterburner and Blackbird differ from Jackson's only in their speed.
   */
  public static BeanPropertyWriter of(BeanPropertyWriter property) {
    String text = property.getMetadata().getDescription();
    String writer = property.getClass().getName();
    boolean plain =
        property.getClass() == BeanPropertyWriter.class
            || writer.startsWith("tools.jackson.module.afterburner.")
            || writer.startsWith("tools.jackson.module.blackbird.");
    return text == null || text.isBlank() || !plain
        ? property
        : new CommentedProperty(property, property.getFullName());
  }

  @Override
  protected BeanPropertyWriter _new(PropertyName name) {
    return new CommentedProperty(this, name);
  }

  @Override
  public void serializeAsProperty(Object bean, JsonGenerator out, SerializationContext provider)
      throws Exception {
    if (out instanceof ConflGenerator confl && !isLeftOut(bean, provider)) {
      confl.writeComment(getMetadata().getDescription());
    }
    super.serializeAsProperty(bean, out, provider);
  }

  /** The comment of a key that is not written would stand above the wrong one. */
  private boolean isLeftOut(Object bean, SerializationContext provider) throws Exception {
    Object value = get(bean);
    if (value == null) {
      return _nullSerializer == null;
    } else if (!MARKER_FOR_EMPTY.equals(_suppressableValue)) {
      return _suppressableValue != null && _suppressableValue.equals(value);
    }
    ValueSerializer<Object> serializer =
        _serializer != null
            ? _serializer
            : provider.findPrimaryPropertySerializer(value.getClass(), this);
    return serializer.isEmpty(provider, value);
  }
}
