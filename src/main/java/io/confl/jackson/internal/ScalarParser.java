package io.confl.jackson.internal;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.NumberInput;
import io.confl.jackson.ConflParser;
import io.confl.stream.internal.NumberText;
import io.confl.stream.internal.ScalarFault;
import io.confl.syntax.internal.EventSource;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The part of a parser that gives the current event as text, a number or bytes. */
public abstract class ScalarParser extends ConflParser {
  private static final int CLEAR_ON_CLOSE = maskOf("CLEAR_CURRENT_TOKEN_ON_CLOSE");

  protected ScalarParser(
      int streamFeatures, int formatFeatures, StreamReadConstraints constraints) {
    super(streamFeatures, formatFeatures, constraints);
  }

  /** Finds a feature that the oldest Jackson lacks. */
  private static int maskOf(String name) {
    for (Feature feature : Feature.values()) {
      if (feature.name().equals(name)) {
        return feature.getMask();
      }
    }
    return 0;
  }

  protected final void clearTokenOnClose() {
    if ((_features & CLEAR_ON_CLOSE) != 0) {
      _currToken = null;
    }
  }

  /** The source of the current token. */
  public abstract EventSource events();

  protected abstract IOException failure(ScalarFault fault);

  @Override
  public @Nullable String getText() throws IOException {
    JsonToken token = _currToken;
    if (token == JsonToken.VALUE_STRING) {
      return events().text();
    } else if (token == null) {
      return null;
    }
    return token == JsonToken.FIELD_NAME
        ? currentName()
        : token.isScalarValue() ? events().text() : token.asString();
  }

  @Override
  public @Nullable String getValueAsString() throws IOException {
    return _currToken == JsonToken.VALUE_STRING ? events().text() : super.getValueAsString();
  }

  @Override
  public char @Nullable [] getTextCharacters() throws IOException {
    String value = getText();
    return value == null ? null : value.toCharArray();
  }

  @Override
  public boolean hasTextCharacters() {
    return false;
  }

  @Override
  public int getTextLength() throws IOException {
    String value = getText();
    return value == null ? 0 : value.length();
  }

  @Override
  public int getTextOffset() {
    return 0;
  }

  @Override
  public byte[] getBinaryValue(Base64Variant variant) throws IOException {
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
  public int readBinaryValue(Base64Variant variant, OutputStream out) throws IOException {
    byte[] bytes = getBinaryValue(variant);
    out.write(bytes);
    return bytes.length;
  }

  @Override
  public NumberType getNumberType() throws IOException {
    if (!isInteger()) {
      return NumberType.DOUBLE;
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
  public Number getNumberValue() throws IOException {
    NumberType type = getNumberType();
    if (type == NumberType.INT) {
      return getIntValue();
    } else if (type == NumberType.LONG) {
      return getLongValue();
    }
    return type == NumberType.BIG_INTEGER ? getBigIntegerValue() : (Number) getDoubleValue();
  }

  @Override
  public Number getNumberValueExact() throws IOException {
    return isInteger() ? getNumberValue() : getDecimalValue();
  }

  /** A buffered float stays as typed, so that it can still bind exactly, or to a string. */
  @Override
  public Object getNumberValueDeferred() throws IOException {
    NumberType type = getNumberType();
    return type == NumberType.INT || type == NumberType.LONG ? getNumberValue() : events().text();
  }

  @Override
  public int getIntValue() throws IOException {
    long small = isInteger() ? events().smallInteger() : EventSource.NOT_SMALL;
    if (small == (int) small) {
      return (int) small;
    }
    double value = getDoubleValue();
    if (value < MIN_INT_D || value > MAX_INT_D) {
      reportOverflowInt(events().text());
    }
    return (int) value;
  }

  @Override
  public long getLongValue() throws IOException {
    long small = isInteger() ? events().smallInteger() : EventSource.NOT_SMALL;
    if (small != EventSource.NOT_SMALL) {
      return small;
    }
    double value = getDoubleValue();
    if (isInteger() ? NumberText.bits(events()) > Long.SIZE : Math.abs(value) > MAX_LONG_D) {
      reportOverflowLong(events().text());
    }
    return isInteger() ? Long.parseLong(events().text()) : (long) value;
  }

  @Override
  public BigInteger getBigIntegerValue() throws IOException {
    if (isInteger()) {
      return NumberInput.parseBigInteger(
          events().text(), isEnabled(Feature.USE_FAST_BIG_NUMBER_PARSER));
    }
    BigDecimal value = getDecimalValue();
    streamReadConstraints().validateBigIntegerScale(value.scale());
    return value.toBigInteger();
  }

  @Override
  public float getFloatValue() throws IOException {
    return NumberInput.parseFloat(numberText(), isEnabled(Feature.USE_FAST_DOUBLE_PARSER));
  }

  @Override
  public double getDoubleValue() throws IOException {
    double quick = NumberText.quickDouble(events(), isInteger());
    return Double.isNaN(quick)
        ? NumberInput.parseDouble(events().text(), isEnabled(Feature.USE_FAST_DOUBLE_PARSER))
        : quick;
  }

  @Override
  public BigDecimal getDecimalValue() throws IOException {
    try {
      return NumberInput.parseBigDecimal(
          numberText(), isEnabled(Feature.USE_FAST_BIG_NUMBER_PARSER));
    } catch (NumberFormatException e) {
      throw failure(ScalarFault.HUGE_EXPONENT);
    }
  }

  private String numberText() throws IOException {
    var unused = isInteger();
    return events().text();
  }

  /** Tells an integer from a float, and refuses any other token. */
  private boolean isInteger() throws IOException {
    if (_currToken != JsonToken.VALUE_NUMBER_INT && _currToken != JsonToken.VALUE_NUMBER_FLOAT) {
      throw failure(ScalarFault.NO_NUMBER);
    }
    return _currToken == JsonToken.VALUE_NUMBER_INT;
  }

  @Override
  protected final void _handleEOF() {
    // The scanner has refused any unclosed block before the tokens run out.
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be a new dependency.
  @Override
  public final @Nullable String getCurrentName() throws IOException {
    return currentName();
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  @Override
  public final JsonLocation getTokenLocation() {
    return currentTokenLocation();
  }

  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  @Override
  public final JsonLocation getCurrentLocation() {
    return currentLocation();
  }
}
