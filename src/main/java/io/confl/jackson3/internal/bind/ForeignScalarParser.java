package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.ForeignValue;
import io.confl.bind.internal.NodeNumbers;
import io.confl.jackson3.internal.ScalarParser;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.tree.TreeCursor;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Base64Variant;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;

/** The part of a parser that gives numbers and objects as another format's parser gave them. */
abstract class ForeignScalarParser extends ScalarParser {
  final TreeCursor cursor;

  ForeignScalarParser(TreeCursor cursor, ObjectReadContext context) {
    super(context);
    this.cursor = cursor;
  }

  @Override
  public final EventSource events() {
    return cursor;
  }

  private @Nullable Number typed() {
    return cursor.payload() instanceof ForeignValue foreign
            && foreign.value() instanceof Number number
            && _currToken != null
            && _currToken.isNumeric()
        ? number
        : null;
  }

  @Override
  public final @Nullable Object getEmbeddedObject() {
    boolean embedded = _currToken == JsonToken.VALUE_EMBEDDED_OBJECT;
    return embedded ? ForeignValue.in(cursor.payload()).value() : null;
  }

  @Override
  public final byte[] getBinaryValue(Base64Variant variant) {
    return getEmbeddedObject() instanceof byte[] bytes ? bytes : super.getBinaryValue(variant);
  }

  @Override
  public final Number getNumberValue() {
    Number typed = typed();
    return typed == null ? super.getNumberValue() : typed;
  }

  @Override
  public final @Nullable NumberType getNumberType() {
    Number typed = typed();
    if (typed == null) {
      return super.getNumberType();
    } else if (_currToken == JsonToken.VALUE_NUMBER_INT) {
      return typed instanceof BigInteger
          ? NumberType.BIG_INTEGER
          : typed instanceof Long ? NumberType.LONG : NumberType.INT;
    }
    return typed instanceof BigDecimal
        ? NumberType.BIG_DECIMAL
        : typed instanceof Float ? NumberType.FLOAT : NumberType.DOUBLE;
  }

  @Override
  public final NumberTypeFP getNumberTypeFP() {
    return typed() instanceof BigDecimal
        ? NumberTypeFP.BIG_DECIMAL
        : typed() instanceof Float ? NumberTypeFP.FLOAT32 : NumberTypeFP.UNKNOWN;
  }

  @Override
  public final boolean isNaN() {
    return typed() != null && NodeNumbers.isNotFinite(cursor.node());
  }

  @Override
  public final Number getNumberValueExact() {
    return keepsType() ? getNumberValue() : super.getNumberValueExact();
  }

  @Override
  public final Object getNumberValueDeferred() {
    return keepsType() ? getNumberValue() : super.getNumberValueDeferred();
  }

  /** A double is better known by its text. */
  private boolean keepsType() {
    return typed() != null && (!(typed() instanceof Double) || isNaN());
  }

  @Override
  public final long getLongValue() {
    boolean isInteger = _currToken == JsonToken.VALUE_NUMBER_INT;
    if (isInteger ? cursor.smallInteger() != EventSource.NOT_SMALL : isNaN()) {
      return super.getLongValue();
    }
    BigInteger value = getBigIntegerValue();
    if (value.bitLength() >= Long.SIZE) {
      _reportOverflowLong();
    }
    return value.longValue();
  }

  @Override
  public final BigInteger getBigIntegerValue() {
    return typed() == null || _currToken != JsonToken.VALUE_NUMBER_INT
        ? super.getBigIntegerValue()
        : getDecimalValue().toBigInteger();
  }

  @Override
  public final BigDecimal getDecimalValue() {
    return typed() == null || _currToken != JsonToken.VALUE_NUMBER_INT
        ? super.getDecimalValue()
        : new BigDecimal(getNumberValue().toString());
  }

  @Override
  public final float getFloatValue() {
    return typed() == null ? super.getFloatValue() : getNumberValue().floatValue();
  }

  @Override
  public final double getDoubleValue() {
    Number typed = typed();
    return typed == null ? super.getDoubleValue() : typed.doubleValue();
  }
}
