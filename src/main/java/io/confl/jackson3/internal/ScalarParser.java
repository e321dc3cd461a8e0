package io.confl.jackson3.internal;

import io.confl.jackson3.ConflParser;
import io.confl.stream.internal.NumberText;
import io.confl.stream.internal.ScalarFault;
import io.confl.syntax.internal.EventSource;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Base64Variant;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.io.NumberInput;

/** The part of a parser that gives the current event as text, a number or bytes. */
public abstract class ScalarParser extends ConflParser {
  protected ScalarParser(
      ObjectReadContext readContext, IOContext context, int streamFeatures, int formatFeatures) {
    super(readContext, context, streamFeatures, formatFeatures);
  }

  protected ScalarParser(ObjectReadContext readContext) {
    super(readContext);
  }

  /** The source of the current token. */
  public abstract EventSource events();

  protected abstract JacksonException failure(ScalarFault fault);

  @Override
  public @Nullable String getString() {
    JsonToken token = _currToken;
    if (token == JsonToken.VALUE_STRING) {
      return events().text();
    } else if (token == null) {
      return null;
    }
    return token == JsonToken.PROPERTY_NAME
        ? currentName()
        : token.isScalarValue() ? events().text() : token.asString();
  }

  @Override
  public @Nullable String getValueAsString() {
    return _currToken == JsonToken.VALUE_STRING ? events().text() : super.getValueAsString();
  }

  @Override
  public char @Nullable [] getStringCharacters() {
    String value = getString();
    return value == null ? null : value.toCharArray();
  }

  @Override
  public boolean hasStringCharacters() {
    return false;
  }

  @Override
  public int getStringLength() {
    String value = getString();
    return value == null ? 0 : value.length();
  }

  @Override
  public int getStringOffset() {
    return 0;
  }

  @Override
  public byte[] getBinaryValue(Base64Variant variant) {
    // Base64 that happens to be all digits, or "true", is still Base64.
    if (_currToken == null || !_currToken.isScalarValue() || _currToken == JsonToken.VALUE_NULL) {
      throw failure(ScalarFault.NO_TEXT);
    }
    try {
      return variant.decode(events().text());
    } catch (IllegalArgumentException e) {
      throw failure(ScalarFault.notBase64(variant.getName()));
    }
  }

  @Override
  public int readBinaryValue(Base64Variant variant, OutputStream out) {
    byte[] bytes = getBinaryValue(variant);
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw _wrapIOFailure(e);
    }
    return bytes.length;
  }

  @Override
  public @Nullable NumberType getNumberType() {
    if (_currToken != JsonToken.VALUE_NUMBER_INT) {
      return _currToken == JsonToken.VALUE_NUMBER_FLOAT ? NumberType.DOUBLE : null;
    }
    int bits = NumberText.bits(events());
    return bits == Integer.SIZE
        ? NumberType.INT
        : bits == Long.SIZE ? NumberType.LONG : NumberType.BIG_INTEGER;
  }

  /** Text has no binary format, so the target type decides. */
  @Override
  public NumberTypeFP getNumberTypeFP() {
    return NumberTypeFP.UNKNOWN;
  }

  @Override
  public Number getNumberValue() {
    NumberType type = getNumberType();
    if (type == NumberType.INT) {
      return getIntValue();
    } else if (type == NumberType.LONG) {
      return getLongValue();
    }
    return type == NumberType.BIG_INTEGER ? getBigIntegerValue() : (Number) getDoubleValue();
  }

  @Override
  public Number getNumberValueExact() {
    return isInteger() ? getNumberValue() : getDecimalValue();
  }

  /** A buffered float stays as typed, so that it can still bind exactly, or to a string. */
  @Override
  public Object getNumberValueDeferred() {
    NumberType type = getNumberType();
    return type == NumberType.INT || type == NumberType.LONG ? getNumberValue() : numberText();
  }

  @Override
  public int getIntValue() {
    long small = isInteger() ? events().smallInteger() : EventSource.NOT_SMALL;
    if (small == (int) small) {
      return (int) small;
    }
    double value = getDoubleValue();
    if (value < MIN_INT_D || value > MAX_INT_D) {
      _reportOverflowInt(events().text());
    }
    return (int) value;
  }

  @Override
  public long getLongValue() {
    long small = isInteger() ? events().smallInteger() : EventSource.NOT_SMALL;
    if (small != EventSource.NOT_SMALL) {
      return small;
    }
    double value = getDoubleValue();
    if (isInteger() ? NumberText.bits(events()) > Long.SIZE : Math.abs(value) > MAX_LONG_D) {
      _reportOverflowLong(events().text());
    }
    return isInteger() ? Long.parseLong(events().text()) : (long) value;
  }

  @Override
  public BigInteger getBigIntegerValue() {
    if (isInteger()) {
      return NumberInput.parseBigInteger(
          events().text(), isEnabled(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER));
    }
    BigDecimal value = getDecimalValue();
    streamReadConstraints().validateBigIntegerScale(value.scale());
    return value.toBigInteger();
  }

  @Override
  public float getFloatValue() {
    return NumberInput.parseFloat(
        numberText(), isEnabled(StreamReadFeature.USE_FAST_DOUBLE_PARSER));
  }

  @Override
  public double getDoubleValue() {
    double quick = NumberText.quickDouble(events(), isInteger());
    return Double.isNaN(quick)
        ? NumberInput.parseDouble(
            events().text(), isEnabled(StreamReadFeature.USE_FAST_DOUBLE_PARSER))
        : quick;
  }

  @Override
  public BigDecimal getDecimalValue() {
    try {
      return NumberInput.parseBigDecimal(
          numberText(), isEnabled(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER));
    } catch (NumberFormatException e) {
      throw failure(ScalarFault.HUGE_EXPONENT);
    }
  }

  private String numberText() {
    var unused = isInteger();
    return events().text();
  }

  /** Tells an integer from a float, and refuses any other token. */
  private boolean isInteger() {
    if (_currToken != JsonToken.VALUE_NUMBER_INT && _currToken != JsonToken.VALUE_NUMBER_FLOAT) {
      throw _constructNotNumericType(_currToken, NR_UNKNOWN);
    }
    return _currToken == JsonToken.VALUE_NUMBER_INT;
  }

  @Override
  public boolean isNaN() {
    return false;
  }

  @Override
  public @Nullable Object currentValue() {
    return streamReadContext().currentValue();
  }

  @Override
  protected final void _handleEOF() {
    // The scanner has refused any unclosed block before the tokens run out.
  }
}
