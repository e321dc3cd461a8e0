package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.impl.BeanAsArrayDeserializer;
import com.fasterxml.jackson.databind.deser.impl.ObjectIdReader;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.value.Conversion;
import io.confl.jackson.bind.internal.value.Conversions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits a scalar to a bean that is made from one: by a creator, as an object id, or as a row. */
final class ScalarBeans {
  private ScalarBeans() {}

  static Entry fit(Binding at, BeanDeserializerBase bean) throws ConflBindException {
    Entry value = at.entry();
    JsonToken token = value.token();
    if (!(token.isNumeric() || token.isBoolean() || token == JsonToken.VALUE_STRING)) {
      return value;
    }
    ObjectIdReader ids = bean.getObjectIdReader();
    if (ids != null) {
      return ids.getIdType().hasRawClass(String.class) ? value.asString(value.text()) : value;
    }
    ValueInstantiator maker = bean.getValueInstantiator();
    if (takes(maker, token)) {
      return value;
    } else if (maker.canCreateFromString()) {
      return value.asString(value.text());
    } else if (bean instanceof BeanAsArrayDeserializer) {
      return value.asArray(List.of(value));
    }
    Conversion conversion = maker.canCreateUsingDelegate() ? null : conversionFor(maker);
    return conversion == null || conversion.accepts(value) ? value : conversion.apply(at);
  }

  private static boolean takes(ValueInstantiator maker, JsonToken token) {
    return switch (token) {
      case VALUE_NUMBER_INT ->
          maker.canCreateFromInt()
              || maker.canCreateFromLong()
              || maker.canCreateFromBigInteger()
              || maker.canCreateFromDouble();
      case VALUE_NUMBER_FLOAT -> maker.canCreateFromDouble() || maker.canCreateFromBigDecimal();
      case VALUE_STRING -> maker.canCreateFromString();
      default -> maker.canCreateFromBoolean();
    };
  }

  private static @Nullable Conversion conversionFor(ValueInstantiator maker) {
    if (maker.canCreateFromDouble() || maker.canCreateFromBigDecimal()) {
      return Conversions.forPlainType(Double.class);
    } else if (maker.canCreateFromLong() || maker.canCreateFromInt()) {
      return Conversions.forPlainType(maker.canCreateFromLong() ? Long.class : Integer.class);
    }
    return maker.canCreateFromBoolean() ? Conversions.forPlainType(Boolean.class) : null;
  }
}
