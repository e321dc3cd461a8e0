package io.confl.jackson3.internal;

import io.confl.stream.internal.WriteSettings;
import io.confl.stream.internal.WriteTarget;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Base64Variant;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.io.NumberOutput;
import tools.jackson.core.util.JsonGeneratorDelegate;

/** Passes each of Jackson's ways to write a token to a {@code TokenWriter}. */
public final class TokenGenerator extends ConfiguredGenerator {
  public TokenGenerator(
      WriteTarget target,
      WriteSettings settings,
      IOContext context,
      int streamFeatures,
      ObjectWriteContext writeContext) {
    super(target, settings, context, streamFeatures, writeContext);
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
  protected void _verifyValueWrite(String what) {
    writer.beforeValue();
  }

  @Override
  public JsonGenerator writeStartObject() {
    writer.startBlock(null);
    return this;
  }

  @Override
  public JsonGenerator writeStartObject(@Nullable Object value) {
    writer.startBlock(value);
    return this;
  }

  @Override
  public JsonGenerator writeEndObject() {
    writer.endBlock();
    return this;
  }

  @Override
  public JsonGenerator writeStartArray() {
    writer.startArray(null);
    return this;
  }

  @Override
  public JsonGenerator writeStartArray(@Nullable Object value) {
    writer.startArray(value);
    return this;
  }

  @Override
  public JsonGenerator writeEndArray() {
    writer.endArray();
    return this;
  }

  @Override
  public JsonGenerator writeName(@Nullable String name) {
    writer.key(name);
    return this;
  }

  @Override
  public JsonGenerator writePropertyId(long id) {
    writer.key(Long.toString(id));
    return this;
  }

  @Override
  public JsonGenerator writeComment(String text) {
    writer.comment(text);
    return this;
  }

  @Override
  public JsonGenerator writeString(@Nullable String text) {
    writer.string(text, false);
    return this;
  }

  @Override
  public JsonGenerator writeBareString(@Nullable String text) {
    writer.string(text, true);
    return this;
  }

  @Override
  public JsonGenerator writeString(char[] chars, int offset, int length) {
    return writeString(text(chars, offset, length));
  }

  @Override
  public JsonGenerator writeString(@Nullable Reader reader, int length) {
    return writeString(writer.read(reader, length));
  }

  @Override
  public JsonGenerator writeUTF8String(byte[] bytes, int offset, int length) {
    return writeString(text(bytes, offset, length));
  }

  @Override
  public JsonGenerator writeRawUTF8String(byte[] bytes, int offset, int length) {
    return writeRawValue('"' + text(bytes, offset, length) + '"');
  }

  @Override
  public JsonGenerator writeBinary(Base64Variant variant, byte[] bytes, int offset, int length) {
    _checkRangeBoundsForByteArray(bytes, offset, length);
    return writeString(
        variant.encode(Arrays.copyOfRange(bytes, offset, offset + length), false, "\n"));
  }

  @Override
  public JsonGenerator writeNumber(short value) {
    writer.integer(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(int value) {
    writer.integer(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(long value) {
    writer.integer(value);
    return this;
  }

  @Override
  public JsonGenerator writeNumber(double value) {
    if (!writer.tryDecimal(value)) {
      writer.number(
          NumberOutput.toString(value, isEnabled(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)));
    }
    return this;
  }

  @Override
  public JsonGenerator writeNumber(float value) {
    writer.number(
        NumberOutput.toString(value, isEnabled(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)));
    return this;
  }

  @Override
  public JsonGenerator writeNumber(@Nullable BigInteger value) {
    writer.number(value == null ? null : value.toString());
    return this;
  }

  @Override
  public JsonGenerator writeNumber(@Nullable BigDecimal value) {
    writer.number(value == null ? null : _asString(value));
    return this;
  }

  @Override
  public JsonGenerator writeNumber(@Nullable String text) {
    writer.checkedNumber(text);
    return this;
  }

  @Override
  public JsonGenerator writeBoolean(boolean value) {
    writer.literal(value ? "true" : "false");
    return this;
  }

  @Override
  public JsonGenerator writeNull() {
    writer.literal("null");
    return this;
  }

  @Override
  public JsonGenerator writeRaw(String text) {
    writer.raw(text);
    return this;
  }

  @Override
  public JsonGenerator writeRaw(String text, int offset, int length) {
    return writeRaw(text(text, offset, length));
  }

  @Override
  public JsonGenerator writeRaw(char[] chars, int offset, int length) {
    return writeRaw(text(chars, offset, length));
  }

  @Override
  public JsonGenerator writeRaw(char c) {
    return writeRaw(String.valueOf(c));
  }

  @Override
  public JsonGenerator writeRawValue(String text) {
    writer.rawValue(text);
    return this;
  }

  @Override
  public JsonGenerator writeRawValue(String text, int offset, int length) {
    return writeRawValue(text(text, offset, length));
  }

  @Override
  public JsonGenerator writeRawValue(char[] chars, int offset, int length) {
    return writeRawValue(text(chars, offset, length));
  }

  @Override
  public JsonGenerator writeRawValue(SerializableString text) {
    return writeRawValue(text.getValue());
  }

  @Override
  public int writeBinary(Base64Variant variant, InputStream in, int length) {
    byte[] bytes = writer.read(in, length);
    writeBinary(variant, bytes, 0, bytes.length);
    return bytes.length;
  }

  private String text(String text, int offset, int length) {
    _checkRangeBoundsForString(text, offset, length);
    return text.substring(offset, offset + length);
  }

  private String text(char[] chars, int offset, int length) {
    _checkRangeBoundsForCharArray(chars, offset, length);
    return new String(chars, offset, length);
  }

  private String text(byte[] bytes, int offset, int length) {
    _checkRangeBoundsForByteArray(bytes, offset, length);
    return writer.decode(bytes, offset, length);
  }
}
