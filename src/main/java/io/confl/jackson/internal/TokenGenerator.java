package io.confl.jackson.internal;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import io.confl.stream.internal.WriteSettings;
import io.confl.stream.internal.WriteTarget;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Passes each of Jackson's ways to write a token to a {@code TokenWriter}. */
public final class TokenGenerator extends ConfiguredGenerator {
  public TokenGenerator(
      WriteTarget target,
      WriteSettings settings,
      IOContext context,
      int streamFeatures,
      @Nullable ObjectCodec codec) {
    super(target, settings, context, streamFeatures, codec);
  }

  /** Has the output marked as incomplete, if the generator is ours. */
  public static void abandon(JsonGenerator generator) {
    if (generator instanceof JsonGeneratorDelegate decorator) {
      abandon(decorator.delegate());
    } else if (generator instanceof TokenGenerator own) {
      own.writer.abandon();
    }
  }

  @Override
  protected void _verifyValueWrite(String what) throws IOException {
    writer.beforeValue();
  }

  @Override
  public void writeStartObject() throws IOException {
    writer.startBlock(null);
  }

  @Override
  public void writeStartObject(@Nullable Object value) throws IOException {
    writer.startBlock(value);
  }

  @Override
  public void writeStartObject(@Nullable Object value, int size) throws IOException {
    writer.startBlock(value);
  }

  @Override
  public void writeEndObject() throws IOException {
    writer.endBlock();
  }

  @Override
  public void writeStartArray() throws IOException {
    writer.startArray(null);
  }

  @Override
  public void writeStartArray(@Nullable Object value) throws IOException {
    writer.startArray(value);
  }

  @Override
  public void writeStartArray(@Nullable Object value, int size) throws IOException {
    writer.startArray(value);
  }

  @Override
  public void writeEndArray() throws IOException {
    writer.endArray();
  }

  @Override
  public void writeFieldName(@Nullable String name) throws IOException {
    writer.key(name);
  }

  @Override
  public void writeComment(String text) throws IOException {
    writer.comment(text);
  }

  @Override
  public void writeString(@Nullable String text) throws IOException {
    writer.string(text, false);
  }

  @Override
  public void writeBareString(@Nullable String text) throws IOException {
    writer.string(text, true);
  }

  @Override
  public void writeString(char[] chars, int offset, int length) throws IOException {
    writeString(text(chars, offset, length));
  }

  @Override
  public void writeString(@Nullable Reader reader, int length) throws IOException {
    writeString(writer.read(reader, length));
  }

  @Override
  public void writeUTF8String(byte[] bytes, int offset, int length) throws IOException {
    writeString(text(bytes, offset, length));
  }

  @Override
  public void writeRawUTF8String(byte[] bytes, int offset, int length) throws IOException {
    writeRawValue('"' + text(bytes, offset, length) + '"');
  }

  @Override
  public void writeBinary(Base64Variant variant, byte[] bytes, int offset, int length)
      throws IOException {
    _checkRangeBoundsForByteArray(bytes, offset, length);
    writeString(variant.encode(Arrays.copyOfRange(bytes, offset, offset + length), false, "\n"));
  }

  @Override
  public void writeNumber(int value) throws IOException {
    writer.integer(value);
  }

  @Override
  public void writeNumber(long value) throws IOException {
    writer.integer(value);
  }

  @Override
  public void writeNumber(double value) throws IOException {
    if (!writer.tryDecimal(value)) {
      writer.number(
          NumberOutput.toString(value, isEnabled(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)));
    }
  }

  @Override
  public void writeNumber(float value) throws IOException {
    writer.number(
        NumberOutput.toString(value, isEnabled(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)));
  }

  @Override
  public void writeNumber(@Nullable BigInteger value) throws IOException {
    writer.number(value == null ? null : value.toString());
  }

  @Override
  public void writeNumber(@Nullable BigDecimal value) throws IOException {
    writer.number(value == null ? null : _asString(value));
  }

  @Override
  public void writeNumber(@Nullable String text) throws IOException {
    writer.checkedNumber(text);
  }

  @Override
  public void writeBoolean(boolean value) throws IOException {
    writer.literal(value ? "true" : "false");
  }

  @Override
  public void writeNull() throws IOException {
    writer.literal("null");
  }

  @Override
  public void writeRaw(String text) throws IOException {
    writer.raw(text);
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
  public void writeRawValue(String text) throws IOException {
    writer.rawValue(text);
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

  @Override
  public int writeBinary(Base64Variant variant, InputStream in, int length) throws IOException {
    byte[] bytes = writer.read(in, length);
    writeBinary(variant, bytes, 0, bytes.length);
    return bytes.length;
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
    return writer.decode(bytes, offset, length);
  }
}
