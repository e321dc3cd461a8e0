package io.confl.jackson.internal.write;

import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.json.JsonWriteContext;
import io.confl.jackson.internal.ReadSettings;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Keeps the tokens in a valid order, passes them to the emitter, and places its failures. */
abstract class TokenGenerator extends ConfiguredGenerator {
  /** Whether a key is waiting for its value. */
  private boolean keyed;

  TokenGenerator(
      OutputTarget target,
      int streamFeatures,
      @Nullable ObjectCodec codec,
      WriteSettings write,
      ReadSettings read) {
    super(target, streamFeatures, codec, write, read);
  }

  @Override
  protected final void _verifyValueWrite(String what) throws IOException {
    int status = _writeContext.writeValue();
    if (status >= JsonWriteContext.STATUS_OK_AFTER_SPACE || _closed) {
      throw misplaced(status);
    }
    keyed = false;
  }

  private IOException misplaced(int status) {
    if (_closed) {
      return failure("the generator is closed");
    }
    return failure(
        status == JsonWriteContext.STATUS_EXPECT_NAME
            ? "a value in a block needs a key; call writeFieldName first"
            : "a document has only one root value; put the values in an array, or write each to its own file");
  }

  @Override
  public final void writeStartObject() throws IOException {
    writeStartObject(null);
  }

  @Override
  public final void writeStartObject(@Nullable Object value, int size) throws IOException {
    writeStartObject(value);
  }

  @Override
  public final void writeStartObject(@Nullable Object value) throws IOException {
    _verifyValueWrite("start an object");
    streamWriteConstraints().validateNestingDepth(_writeContext.getNestingDepth() + 1);
    _writeContext = _writeContext.createChildObjectContext(value);
    emitter.startBlock();
  }

  @Override
  public final void writeEndObject() throws IOException {
    if (!_writeContext.inObject() || keyed) {
      throw failure(keyed ? "the key has no value" : "there is no block to end");
    }
    _writeContext = _writeContext.clearAndGetParent();
    try {
      emitter.endBlock();
    } catch (UnwritableException e) {
      throw failure(e);
    }
  }

  @Override
  public final void writeStartArray() throws IOException {
    writeStartArray(null);
  }

  @Override
  public final void writeStartArray(@Nullable Object value, int size) throws IOException {
    writeStartArray(value);
  }

  @Override
  public final void writeStartArray(@Nullable Object value) throws IOException {
    _verifyValueWrite("start an array");
    streamWriteConstraints().validateNestingDepth(_writeContext.getNestingDepth() + 1);
    _writeContext = _writeContext.createChildArrayContext(value);
    try {
      if (mayRepeat()) {
        emitter.startRepeats();
      } else {
        emitter.startArray();
      }
    } catch (UnwritableException e) {
      throw failure(e);
    }
  }

  @Override
  public final void writeEndArray() throws IOException {
    if (!_writeContext.inArray()) {
      throw failure("there is no array to end");
    }
    _writeContext = _writeContext.clearAndGetParent();
    try {
      emitter.endArray();
    } catch (UnwritableException e) {
      throw failure(e);
    }
  }

  @Override
  final void endAll() throws IOException {
    while (!_writeContext.inRoot()) {
      if (_writeContext.inArray()) {
        writeEndArray();
      } else {
        writeEndObject();
      }
    }
  }

  @Override
  public final void writeFieldName(@Nullable String name) throws IOException {
    if (name == null) {
      throw failure("a key is null; give it a name");
    }
    if (!_writeContext.inObject() || keyed) {
      throw failure(keyed ? "the key has no value" : "a key can only stand in a block");
    }
    _writeContext.writeFieldName(name);
    keyed = true;
    try {
      emitter.key(name);
    } catch (UnwritableException e) {
      throw failure(e);
    }
  }

  final void string(@Nullable String text, boolean preferBare) throws IOException {
    if (text == null) {
      writeNull();
      return;
    }
    _verifyValueWrite(WRITE_STRING);
    try {
      emitter.string(text, preferBare);
    } catch (UnwritableException e) {
      throw failure(e);
    }
  }

  final void literal(String text) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    verifiedLiteral(text);
  }

  final void verifiedLiteral(String text) throws IOException {
    try {
      emitter.literal(text);
    } catch (UnwritableException e) {
      throw failure(e);
    }
  }

  final void integer(long value) throws IOException {
    _verifyValueWrite(WRITE_NUMBER);
    try {
      emitter.integer(value);
    } catch (UnwritableException e) {
      throw failure(e);
    }
  }

  @Override
  public final void writeComment(String text) throws IOException {
    emitter.comment(text);
  }

  @Override
  public final void writeRawValue(String text) throws IOException {
    _verifyValueWrite(WRITE_RAW);
    try {
      emitter.rawValue(text);
    } catch (UnwritableException e) {
      throw failure(e);
    }
  }

  @Override
  public final void writeRaw(String text) throws IOException {
    try {
      emitter.raw(text);
    } catch (UnwritableException e) {
      throw failure(e);
    }
  }
}
