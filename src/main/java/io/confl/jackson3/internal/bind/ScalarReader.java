package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.confl.bind.internal.rules.ScalarRules;
import io.confl.bind.internal.value.Conversion;
import io.confl.bind.internal.value.Conversions;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JacksonStdImpl;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.util.ClassUtil;

/** Stands before the deserializer of a type that has human spellings. */
@JacksonStdImpl
final class ScalarReader extends WrappingDeserializer {

  private final Conversion conversion;
  private final Class<?> boxed;

  private ScalarReader(ValueDeserializer<?> delegate, Conversion conversion) {
    super(delegate, null);
    this.conversion = conversion;
    boxed = handledType().isPrimitive() ? ClassUtil.wrapperType(handledType()) : handledType();
  }

  /** Wraps the deserializer if its type has human spellings. */
  static ValueDeserializer<?> around(ValueDeserializer<?> delegate) {
    // Jackson's description of an Integer is that of an int, so only the deserializer knows which.
    // One with a converter is the application's own, and does not know its type yet.
    Class<?> type = delegate instanceof StdConvertingDeserializer ? null : delegate.handledType();
    if (type == null) {
      return delegate;
    }
    Conversion conversion = Conversions.forPlainType(type);
    conversion = conversion == null ? Conversions.forTime(type, false) : conversion;
    return conversion == null ? delegate : new ScalarReader(delegate, conversion);
  }

  /** Jackson 3.1 takes a key that is not there for a null, which it refuses for a primitive. */
  @Override
  public @Nullable Object getAbsentValue(DeserializationContext context) {
    return handledType().isPrimitive()
        ? ClassUtil.defaultValue(handledType())
        : super.getAbsentValue(context);
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
    return new ScalarReader(delegate, conversion);
  }

  /** A time or duration with a format of its own is read by that format alone. */
  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) {
    ValueDeserializer<?> contextual = super.createContextual(context, owner);
    if (Conversions.forTime(boxed, false) == null) {
      return contextual;
    }
    JsonFormat.Value format = findFormatOverrides(context, owner, boxed);
    Conversion own =
        format.getShape().isNumeric() ? null : Conversions.forTime(boxed, format.hasPattern());
    return own == null
        ? contextual.getDelegatee()
        : new ScalarReader(contextual.getDelegatee(), own);
  }

  /** The most frequent call of a read, so the commonest values are made right here. */
  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    if (parser instanceof BindingParser own) {
      JsonToken token = own.currentToken();
      if (token == JsonToken.VALUE_NUMBER_INT) {
        long small = own.cursor.smallInteger();
        if (boxed == Integer.class && small == (int) small) {
          return (int) small;
        } else if (boxed == Long.class && small != EventSource.NOT_SMALL) {
          return small;
        }
      } else if (boxed == Boolean.class
          && (token == JsonToken.VALUE_TRUE || token == JsonToken.VALUE_FALSE)) {
        return token == JsonToken.VALUE_TRUE;
      } else if (boxed == Double.class && token == JsonToken.VALUE_NUMBER_FLOAT) {
        double value = own.getDoubleValue();
        if (Double.isFinite(value)) {
          return value;
        }
      }
    }
    return super.deserialize(parser, context);
  }

  @Override
  @Nullable Object read(BindingParser parser, DeserializationContext context, @Nullable Object into)
      throws IOException {
    return ScalarRules.read(
        parser.binding, conversion, handledType(), new Calls(this, parser, context, into));
  }

  private record Calls(
      ScalarReader reader,
      BindingParser parser,
      DeserializationContext context,
      @Nullable Object into)
      implements ScalarRules.ScalarDelegate {
    @Override
    public @Nullable Object read() throws IOException {
      return reader.delegate(parser, context, into);
    }

    @Override
    public @Nullable Object refuse(String cause) throws IOException {
      return parser.currentToken().isNumeric()
          ? context.handleWeirdNumberValue(
              reader.handledType(), parser.getNumberValue(), "%s", cause)
          : context.handleWeirdStringValue(reader.handledType(), parser.getString(), "%s", cause);
    }

    @Override
    public ScalarRules.Coercion coercionOf(Node value) {
      return Coercions.of(context, reader.handledType(), value);
    }

    @Override
    public boolean unwrapsArrays() {
      return context.isEnabled(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS);
    }
  }
}
