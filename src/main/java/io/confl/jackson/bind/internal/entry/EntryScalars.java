package io.confl.jackson.bind.internal.entry;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.base.ParserMinimalBase;
import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The half of the parser that gives the current entry as text, a number or bytes. */
abstract class EntryScalars extends ParserMinimalBase {
  /** The value that the current token starts, ends or is the key of. */
  Entry entry;

  EntryScalars(Entry first, int features, StreamReadConstraints constraints) {
    super(features, constraints);
    entry = first;
  }

  @Override
  public final @Nullable String getText() throws IOException {
    JsonToken token = _currToken;
    if (token == entry.token) {
      return entry.text();
    } else if (token == JsonToken.FIELD_NAME) {
      return currentName();
    }
    return token == null ? null : token.asString();
  }

  @Override
  public final boolean hasTextCharacters() {
    return false;
  }

  @Override
  public final int getTextOffset() {
    return 0;
  }

  @Override
  public final int getTextLength() throws IOException {
    return _currToken == null ? 0 : String.valueOf(getText()).length();
  }

  @Override
  public final char @Nullable [] getTextCharacters() throws IOException {
    return _currToken == null ? null : String.valueOf(getText()).toCharArray();
  }

  @Override
  public final @Nullable Object getEmbeddedObject() {
    return _currToken == JsonToken.VALUE_EMBEDDED_OBJECT ? entry.content : null;
  }

  @Override
  public final byte[] getBinaryValue(Base64Variant variant) throws IOException {
    if (entry.content instanceof byte[] bytes) {
      return bytes;
    }
    try {
      return variant.decode(String.valueOf(getText()));
    } catch (IllegalArgumentException e) {
      throw _constructError("expected Base64 text (" + variant.getName() + ")");
    }
  }

  @Override
  public final int readBinaryValue(Base64Variant variant, OutputStream out) throws IOException {
    byte[] decoded = getBinaryValue(variant);
    out.write(decoded);
    return decoded.length;
  }

  @Override
  public final Number getNumberValue() throws IOException {
    requireNumber();
    if (entry.content instanceof Entry.TypedNumber typed) {
      return typed.value();
    } else if (_currToken == JsonToken.VALUE_NUMBER_FLOAT) {
      return getDoubleValue();
    } else if (entry.bits == (int) entry.bits) {
      return (int) entry.bits;
    }
    return entry.bits;
  }

  @Override
  public final NumberType getNumberType() throws IOException {
    Number value = getNumberValue();
    if (value instanceof Long) {
      return NumberType.LONG;
    } else if (value instanceof BigInteger) {
      return NumberType.BIG_INTEGER;
    } else if (_currToken == JsonToken.VALUE_NUMBER_INT) {
      return NumberType.INT;
    } else if (value instanceof BigDecimal) {
      return NumberType.BIG_DECIMAL;
    }
    return value instanceof Float ? NumberType.FLOAT : NumberType.DOUBLE;
  }

  @Override
  public final NumberTypeFP getNumberTypeFP() {
    Number value = entry.content instanceof Entry.TypedNumber typed ? typed.value() : null;
    if (value instanceof BigDecimal) {
      return NumberTypeFP.BIG_DECIMAL;
    }
    return value instanceof Float ? NumberTypeFP.FLOAT32 : NumberTypeFP.UNKNOWN;
  }

  @Override
  public final boolean isNaN() {
    return _currToken == JsonToken.VALUE_NUMBER_FLOAT
        && entry.content instanceof Entry.TypedNumber typed
        && !Character.isDigit(typed.text().charAt(typed.text().length() - 1))
        && !Double.isFinite(typed.value().doubleValue());
  }

  @Override
  public final Number getNumberValueExact() throws IOException {
    return isFloatAsTyped() ? getDecimalValue() : getNumberValue();
  }

  /** A float stays as typed when Jackson buffers it again. */
  @Override
  public final Object getNumberValueDeferred() throws IOException {
    return isFloatAsTyped() ? entry.text() : getNumberValue();
  }

  private boolean isFloatAsTyped() throws IOException {
    return _currToken == JsonToken.VALUE_NUMBER_FLOAT
        && getNumberType() == NumberType.DOUBLE
        && !isNaN();
  }

  @Override
  public final int getIntValue() throws IOException {
    long value = getLongValue();
    if (value != (int) value) {
      throw _constructError("this number is too large for an int");
    }
    return (int) value;
  }

  @Override
  public final long getLongValue() throws IOException {
    if (_currToken == JsonToken.VALUE_NUMBER_INT && entry.content == null) {
      return entry.bits;
    }
    BigInteger value = getBigIntegerValue();
    if (value.bitLength() >= Long.SIZE) {
      throw _constructError("this number is too large for a long");
    }
    return value.longValue();
  }

  @Override
  public final BigInteger getBigIntegerValue() throws IOException {
    if (_currToken == JsonToken.VALUE_NUMBER_INT) {
      Number value = getNumberValue();
      return value instanceof BigInteger big ? big : BigInteger.valueOf(value.longValue());
    }
    BigDecimal value = getDecimalValue();
    streamReadConstraints().validateBigIntegerScale(value.scale());
    return value.toBigInteger();
  }

  @Override
  public final float getFloatValue() throws IOException {
    return _currToken == JsonToken.VALUE_NUMBER_FLOAT && entry.content instanceof String text
        ? NumberInput.parseFloat(text, isEnabled(Feature.USE_FAST_DOUBLE_PARSER))
        : getNumberValue().floatValue();
  }

  @Override
  public final double getDoubleValue() throws IOException {
    if (_currToken == JsonToken.VALUE_NUMBER_FLOAT && entry.content instanceof String text) {
      double quick = Double.longBitsToDouble(entry.bits);
      return Double.isNaN(quick)
          ? NumberInput.parseDouble(text, isEnabled(Feature.USE_FAST_DOUBLE_PARSER))
          : quick;
    }
    return getNumberValue().doubleValue();
  }

  @Override
  public final BigDecimal getDecimalValue() throws IOException {
    if (_currToken == JsonToken.VALUE_NUMBER_INT) {
      return new BigDecimal(getBigIntegerValue());
    }
    requireNumber();
    try {
      return NumberInput.parseBigDecimal(
          entry.text(), isEnabled(Feature.USE_FAST_BIG_NUMBER_PARSER));
    } catch (NumberFormatException e) {
      throw _constructError("this number does not fit a BigDecimal");
    }
  }

  private void requireNumber() throws IOException {
    if (_currToken == null || !_currToken.isNumeric()) {
      throw _constructError("expected a number");
    }
  }
}
