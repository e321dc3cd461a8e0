package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.CreatorProperty;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.PropertyValueBuffer;
import com.fasterxml.jackson.databind.deser.std.StdValueInstantiator;
import com.fasterxml.jackson.databind.introspect.AnnotatedConstructor;
import io.confl.bind.internal.PropertyModel;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record, or another bean that its constructor makes whole, of a block whose keys have been
 * matched already. Jackson would look each key up a second time.
 */
final class ConstructorReader extends BeanDeserializer {
  private static final long serialVersionUID = 1L;

  private final int arity;

  private ConstructorReader(BeanDeserializer bean, DeserializationContext context) {
    super(bean);
    SettableBeanProperty[] all = _valueInstantiator.getFromObjectArguments(context.getConfig());
    arity = all == null ? 0 : all.length;
  }

  /** Null if Jackson or a module has more to do than to read the arguments and pass them on. */
  static @Nullable ConstructorReader of(JsonDeserializer<?> bean, DeserializationContext context) {
    if (bean.getClass() != BeanDeserializer.class
        || !((BeanDeserializer) bean).getValueInstantiator().canCreateFromObjectWith()) {
      return null;
    }
    ConstructorReader reader = new ConstructorReader((BeanDeserializer) bean, context);
    return reader.isPlain() ? reader : null;
  }

  private boolean isPlain() {
    boolean plain =
        _propertyBasedCreator != null
            && arity <= Long.SIZE
            && _propertyBasedCreator.properties().size() == arity
            && _valueInstantiator.getClass() == StdValueInstantiator.class
            && _valueInstantiator.getWithArgsCreator() instanceof AnnotatedConstructor
            && _delegateDeserializer == null
            && _arrayDelegateDeserializer == null
            && _objectIdReader == null
            && _injectables == null
            && _anySetter == null
            && _includableProps == null
            && (_ignorableProps == null || _ignorableProps.isEmpty());
    if (plain) {
      for (SettableBeanProperty parameter : _propertyBasedCreator.properties()) {
        plain &=
            parameter.getClass() == CreatorProperty.class
                && parameter.getInjectableValueId() == null;
      }
    }
    return plain;
  }

  /** Reads the block that has just opened, given the parameter of each of its members. */
  @Nullable Object read(
      BindingParser parser, DeserializationContext context, PropertyModel[] members)
      throws IOException {
    @Nullable Object[] arguments = new Object[arity];
    long given = 0;
    int read = 0;
    for (String key = parser.cursor.nextKey(); key != null; key = parser.cursor.nextKey()) {
      // A user's deserializer may have read more than its own value, or less.
      SettableBeanProperty parameter =
          read < members.length ? ((JacksonProperty) members[read++]).settable() : null;
      if (parameter == null || !parameter.getName().equals(key)) {
        parameter = _propertyBasedCreator.findCreatorProperty(key);
      }
      parser.nextToken();
      if (parameter == null) {
        handleUnknownProperty(parser, context, handledType(), key);
      } else {
        int index = parameter.getCreatorIndex();
        arguments[index] = _deserializeWithErrorWrapping(parser, context, parameter);
        given |= 1L << index;
      }
    }
    parser.run();
    Object bean;
    try {
      bean = construct(parser, context, arguments, given);
    } catch (IOException | RuntimeException e) {
      bean = wrapInstantiationProblem(e, context);
    }
    parser.assignCurrentValue(bean);
    return bean;
  }

  private Object construct(
      BindingParser parser,
      DeserializationContext context,
      @Nullable Object[] arguments,
      long given)
      throws IOException {
    if (Long.bitCount(given) == arity
        && !context.isEnabled(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)) {
      return _valueInstantiator.createFromObjectWith(context, arguments);
    }
    // Jackson's buffer knows what a missing or a null argument means.
    PropertyValueBuffer buffer = _propertyBasedCreator.startBuilding(parser, context, null);
    for (SettableBeanProperty parameter : _propertyBasedCreator.properties()) {
      if ((given & (1L << parameter.getCreatorIndex())) != 0) {
        buffer.assignParameter(parameter, arguments[parameter.getCreatorIndex()]);
      }
    }
    return _propertyBasedCreator.build(context, buffer);
  }
}
