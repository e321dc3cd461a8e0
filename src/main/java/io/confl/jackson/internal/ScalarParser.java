package io.confl.jackson.internal;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.NumberInput;
import io.confl.jackson.ConflParseException;
import io.confl.jackson.ConflParser;
import io.confl.syntax.internal.EventSource;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The part of the parser that turns the current token into text, a number or bytes. */
abstract class ScalarParser extends ConflParser {
  EventSource events;

  ScalarParser(
      EventSource events,
      int streamFeatures,
      int formatFeatures,
      StreamReadConstraints constraints) {
    super(streamFeatures, formatFeatures, constraints);
    this.events = events;
  }

  abstract ConflParseException failure(String cause, String hint);

  @Override
  public final @Nullable String getText() throws IOException {
    JsonToken token = _currToken;
    if (token == JsonToken.VALUE_STRING) {
      return events.text();
    } else if (token == null) {
      return null;
    }
    return token == JsonToken.FIELD_NAME
        ? currentName()
        : token.isScalarValue() ? events.text() : token.asString();
  }

  @Override
  public final @Nullable String getValueAsString() throws IOException {
    return _currToken == JsonToken.VALUE_STRING ? events.text() : super.getValueAsString();
  }

  @Override
  public final char @Nullable [] getTextCharacters() throws IOException {
    String value = getText();
    return value == null ? null : value.toCharArray();
  }

  @Override
  public final boolean hasTextCharacters() {
    return false;
  }

  @Override
  public final int getTextLength() throws IOException {
    String value = getText();
    return value == null ? 0 : value.length();
  }

  @Override
  public final int getTextOffset() {
    return 0;
  }

  @Override
  public final byte[] getBinaryValue(Base64Variant variant) throws IOException {
    // Base64 that happens to be all digits, or "true", is still Base64.
    if (_currToken == null || !_currToken.isScalarValue() || _currToken == JsonToken.VALUE_NULL) {
      throw failure("expected Base64 text", "");
    }
    try {
      return variant.decode(events.text());
    } catch (IllegalArgumentException e) {
      throw failure(
          "this is not Base64 (" + variant.getName() + ")",
          "check its characters and its = padding");
    }
  }

  @Override
  public final int readBinaryValue(Base64Variant variant, OutputStream out) throws IOException {
    byte[] bytes = getBinaryValue(variant);
    out.write(bytes);
    return bytes.length;
  }

  @Override
  public final @Nullable NumberType getNumberType() throws IOException {
    if (_currToken != JsonToken.VALUE_NUMBER_INT) {
      requireNumber();
      return NumberType.DOUBLE;
    }
    long value = events.smallInteger();
    if (value == EventSource.NOT_SMALL) {
      if (!fitsLong()) {
        return NumberType.BIG_INTEGER;
      }
      value = Long.parseLong(events.text());
    }
    return value == (int) value ? NumberType.INT : NumberType.LONG;
  }

  /** Text has no binary format, so the target type decides. */
  @Override
  public final NumberTypeFP getNumberTypeFP() {
    return NumberTypeFP.UNKNOWN;
  }

  @Override
  public final Number getNumberValue() throws IOException {
    NumberType type = getNumberType();
    if (type == NumberType.INT) {
      return getIntValue();
    } else if (type == NumberType.LONG) {
      return getLongValue();
    } else if (type == NumberType.BIG_INTEGER) {
      return getBigIntegerValue();
    }
    return getDoubleValue();
  }

  @Override
  public final Number getNumberValueExact() throws IOException {
    return _currToken == JsonToken.VALUE_NUMBER_FLOAT ? getDecimalValue() : getNumberValue();
  }

  /** A buffered float stays as typed, so that it can still bind exactly, or to a string. */
  @Override
  public final Object getNumberValueDeferred() throws IOException {
    NumberType type = getNumberType();
    return type == NumberType.INT || type == NumberType.LONG ? getNumberValue() : events.text();
  }

  @Override
  public final int getIntValue() throws IOException {
    if (_currToken == JsonToken.VALUE_NUMBER_INT) {
      long small = events.smallInteger();
      if (small == (int) small) {
        return (int) small;
      }
    }
    double value = getDoubleValue();
    if (value < MIN_INT_D || value > MAX_INT_D) {
      reportOverflowInt(events.text());
    }
    return (int) value;
  }

  @Override
  public final long getLongValue() throws IOException {
    if (_currToken == JsonToken.VALUE_NUMBER_INT) {
      long small = events.smallInteger();
      if (small != EventSource.NOT_SMALL) {
        return small;
      } else if (!fitsLong()) {
        reportOverflowLong(events.text());
      }
      return Long.parseLong(events.text());
    }
    double value = getDoubleValue();
    if (value < MIN_LONG_D || value > MAX_LONG_D) {
      reportOverflowLong(events.text());
    }
    return (long) value;
  }

  private boolean fitsLong() {
    String number = events.text();
    boolean negative = number.startsWith("-");
    return NumberInput.inLongRange(negative ? number.substring(1) : number, negative);
  }

  @Override
  public final BigInteger getBigIntegerValue() throws IOException {
    if (_currToken == JsonToken.VALUE_NUMBER_INT) {
      return NumberInput.parseBigInteger(
          events.text(), isEnabled(Feature.USE_FAST_BIG_NUMBER_PARSER));
    }
    BigDecimal value = getDecimalValue();
    streamReadConstraints().validateBigIntegerScale(value.scale());
    return value.toBigInteger();
  }

  @Override
  public final float getFloatValue() throws IOException {
    requireNumber();
    return NumberInput.parseFloat(events.text(), isEnabled(Feature.USE_FAST_DOUBLE_PARSER));
  }

  @Override
  public final double getDoubleValue() throws IOException {
    requireNumber();
    long small =
        _currToken == JsonToken.VALUE_NUMBER_INT ? events.smallInteger() : EventSource.NOT_SMALL;
    if (small != EventSource.NOT_SMALL) {
      return (double) small;
    }
    double quick = events.quickDouble();
    return Double.isNaN(quick)
        ? NumberInput.parseDouble(events.text(), isEnabled(Feature.USE_FAST_DOUBLE_PARSER))
        : quick;
  }

  @Override
  public final BigDecimal getDecimalValue() throws IOException {
    requireNumber();
    try {
      return NumberInput.parseBigDecimal(
          events.text(), isEnabled(Feature.USE_FAST_BIG_NUMBER_PARSER));
    } catch (NumberFormatException e) {
      throw failure(
          "this number's exponent is too large for a BigDecimal", "quote it if it is text");
    }
  }

  private void requireNumber() throws ConflParseException {
    if (_currToken != JsonToken.VALUE_NUMBER_INT && _currToken != JsonToken.VALUE_NUMBER_FLOAT) {
      throw failure("expected a number, but the current token is " + _currToken, "");
    }
  }
}
