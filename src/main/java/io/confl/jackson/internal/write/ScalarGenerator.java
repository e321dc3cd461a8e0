package io.confl.jackson.internal.write;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.confl.jackson.internal.ReadSettings;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.scan.Literals;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns each of Jackson's ways to write a scalar into a string, a literal or raw text. */
final class ScalarGenerator extends TokenGenerator {
  private static final int CHUNK = 2048;

  ScalarGenerator(
      OutputTarget target,
      int streamFeatures,
      @Nullable ObjectCodec codec,
      WriteSettings write,
      ReadSettings read) {
    super(target, streamFeatures, codec, write, read);
  }

  @Override
  public void writeString(@Nullable String text) throws IOException {
    string(text, false);
  }

  @Override
  public void writeBareString(@Nullable String text) throws IOException {
    string(text, true);
  }

  @Override
  public void writeString(char[] chars, int offset, int length) throws IOException {
    writeString(text(chars, offset, length));
  }

  /** The whole text is read first, as its quotes depend on all of it. */
  @Override
  public void writeString(@Nullable Reader reader, int length) throws IOException {
    if (reader == null) {
      throw failure("the reader is null");
    }
    int wanted = length < 0 ? Integer.MAX_VALUE : length;
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[Math.min(wanted, CHUNK)];
    while (text.length() < wanted) {
      int read = reader.read(chunk, 0, Math.min(chunk.length, wanted - text.length()));
      if (read < 0) {
        break;
      }
      text.append(chunk, 0, read);
    }
    checkComplete(text.length(), length, "chars");
    writeString(text.toString());
  }

  @Override
  public void writeUTF8String(byte[] bytes, int offset, int length) throws IOException {
    writeString(text(bytes, offset, length));
  }

  /** The bytes are what stands between the quotes, escapes and all. */
  @Override
  public void writeRawUTF8String(byte[] bytes, int offset, int length) throws IOException {
    writeRawValue('"' + text(bytes, offset, length) + '"');
  }

  @Override
  public void writeBinary(Base64Variant variant, byte[] bytes, int offset, int length)
      throws IOException {
    _checkRangeBoundsForByteArray(bytes, offset, length);
    byte[] part = new byte[length];
    System.arraycopy(bytes, offset, part, 0, length);
    writeString(variant.encode(part, false, "\n"));
  }

  @Override
  public int writeBinary(Base64Variant variant, InputStream in, int length) throws IOException {
    byte[] bytes = length < 0 ? in.readAllBytes() : in.readNBytes(length);
    checkComplete(bytes.length, length, "bytes");
    writeString(variant.encode(bytes, false, "\n"));
    return bytes.length;
  }

  private void checkComplete(int read, int promised, String unit) throws IOException {
    if (read < promised) {
      throw failure("the input ended after " + read + " of " + promised + " " + unit);
    }
  }

  @Override
  public void writeNumber(int value) throws IOException {
    writeNumber((long) value);
  }

  @Override
  public void writeNumber(long value) throws IOException {
    if (_cfgNumbersAsStrings) {
      writeString(Long.toString(value));
    } else {
      integer(value);
    }
  }

  @Override
  public void writeNumber(double value) throws IOException {
    if (_cfgNumbersAsStrings || !Double.isFinite(value) || _writeContext.inRoot()) {
      number(text(value), Double.isFinite(value));
      return;
    }
    _verifyValueWrite(WRITE_NUMBER);
    if (!emitter.tryDecimal(value)) {
      verifiedLiteral(text(value));
    }
  }

  @Override
  public void writeNumber(float value) throws IOException {
    boolean fast = isEnabled(StreamWriteFeature.USE_FAST_DOUBLE_WRITER);
    number(NumberOutput.toString(value, fast), Float.isFinite(value));
  }

  @Override
  public void writeNumber(@Nullable BigInteger value) throws IOException {
    number(value == null ? null : value.toString(), true);
  }

  @Override
  public void writeNumber(@Nullable BigDecimal value) throws IOException {
    number(value == null ? null : _asString(value), true);
  }

  @Override
  public void writeNumber(@Nullable String text) throws IOException {
    Event type = text == null ? Event.INTEGER : Literals.typeOf(text);
    boolean finite = type == Event.INTEGER || type == Event.FLOAT;
    if (finite || _cfgNumbersAsStrings || isNonFinite(text)) {
      number(text, finite);
    } else {
      _verifyValueWrite(WRITE_NUMBER);
      throw failure("the text is no JSON number, so it would not read back; use writeString");
    }
  }

  private static boolean isNonFinite(@Nullable String text) {
    return "NaN".equals(text) || "Infinity".equals(text) || "-Infinity".equals(text);
  }

  private void number(@Nullable String text, boolean finite) throws IOException {
    if (text == null || _cfgNumbersAsStrings) {
      writeString(text);
    } else if (finite) {
      literal(text);
    } else {
      string(text, !isOn(JsonWriteFeature.WRITE_NAN_AS_STRINGS));
    }
  }

  @Override
  public void writeBoolean(boolean value) throws IOException {
    literal(value ? "true" : "false");
  }

  @Override
  public void writeNull() throws IOException {
    literal("null");
  }

  @Override
  public void writeRaw(String text, int offset, int length) throws IOException {
    writeRaw(text(text, offset, length));
  }

  @Override
  public void writeRaw(char[] chars, int offset, int length) throws IOException {
    writeRaw(text(chars, offset, length));
  }

  @Override
  public void writeRaw(char c) throws IOException {
    writeRaw(String.valueOf(c));
  }

  @Override
  public void writeRawValue(String text, int offset, int length) throws IOException {
    writeRawValue(text(text, offset, length));
  }

  @Override
  public void writeRawValue(char[] chars, int offset, int length) throws IOException {
    writeRawValue(text(chars, offset, length));
  }

  @Override
  public void writeRawValue(SerializableString text) throws IOException {
    writeRawValue(text.getValue());
  }

  private String text(double value) {
    return NumberOutput.toString(value, isEnabled(StreamWriteFeature.USE_FAST_DOUBLE_WRITER));
  }

  private String text(String text, int offset, int length) throws IOException {
    _checkRangeBoundsForString(text, offset, length);
    return text.substring(offset, offset + length);
  }

  private String text(char[] chars, int offset, int length) throws IOException {
    _checkRangeBoundsForCharArray(chars, offset, length);
    return new String(chars, offset, length);
  }

  private String text(byte[] bytes, int offset, int length) throws IOException {
    _checkRangeBoundsForByteArray(bytes, offset, length);
    try {
      ByteBuffer part = ByteBuffer.wrap(bytes, offset, length);
      return StandardCharsets.UTF_8.newDecoder().decode(part).toString();
    } catch (CharacterCodingException e) {
      throw failure("the bytes are not UTF-8; use writeBinary");
    }
  }
}
