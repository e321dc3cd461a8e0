package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.rules.ListRules;
import io.confl.bind.internal.value.Conversions;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JacksonStdImpl;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.deser.ValueInstantiator;

/** Stands before the deserializer of a collection or an array. */
@JacksonStdImpl
final class ListReader extends WrappingDeserializer {

  /** Empty text is no list of one number, as that number would be null. */
  private record Known(JacksonType element, ListRules rules, boolean refusesEmptyText) {}

  private final JavaType type;
  private volatile @Nullable Known known;

  ListReader(ValueDeserializer<?> delegate, JavaType type, @Nullable BeanProperty property) {
    super(delegate, property);
    this.type = type;
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
    return new ListReader(delegate, type, property);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) {
    return new ListReader(super.createContextual(context, owner).getDelegatee(), type, owner);
  }

  private Known known(DeserializationContext context) {
    Known result = known;
    if (result == null) {
      JacksonType model = model(context, type, null);
      JacksonType element = Objects.requireNonNull(model.content());
      boolean isPlain = Conversions.forPlainType(element.rawClass()) != null;
      result = new Known(element, new ListRules(model), isPlain && !model.isSplit());
      known = result;
    }
    return result;
  }

  @Override
  @Nullable Object read(BindingParser parser, DeserializationContext context, @Nullable Object into)
      throws IOException {
    Call call = new Call(parser, context, into);
    return !parser.hasToken(JsonToken.START_ARRAY) && hasOwnReading(parser, context)
        ? call.read()
        : known(context).rules().read(parser.binding, call);
  }

  /** Whether a creator or a setting says what a value that is no array means. */
  private boolean hasOwnReading(BindingParser parser, DeserializationContext context) {
    ValueInstantiator maker =
        _delegatee instanceof ValueInstantiator.Gettable own ? own.getValueInstantiator() : null;
    if (maker != null && maker.canCreateUsingDelegate()) {
      return true;
    } else if (!parser.hasToken(JsonToken.VALUE_STRING)) {
      return false;
    }
    String text = parser.cursor.text();
    if (text.isBlank() && known(context).refusesEmptyText()) {
      return true;
    }
    CoercionAction action =
        text.isEmpty()
            ? context.findCoercionAction(
                logicalType(), handledType(), CoercionInputShape.EmptyString)
            : text.isBlank()
                ? context.findCoercionFromBlankString(
                    logicalType(), handledType(), CoercionAction.Fail)
                : CoercionAction.Fail;
    return action != CoercionAction.Fail || (maker != null && maker.canCreateFromString());
  }

  @Override
  @Nullable Object readChild(BindingParser parser, DeserializationContext context, String name)
      throws IOException {
    return known(context).element().read(parser, context);
  }
}
