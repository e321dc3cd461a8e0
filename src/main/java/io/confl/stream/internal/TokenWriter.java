package io.confl.stream.internal;

import io.confl.dialect.internal.Dialects;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.write.Style;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a generator's tokens in a valid order, and passes them to the emitter.
 *
 * @param <E> what the generator throws
 */
public final class TokenWriter<E extends Exception> extends TokenOutput<E> {
  private static final int CHUNK = 2048;

  private final int maxDepth;

  /** Whether a key is waiting for its value. */
  private boolean keyed;

  public TokenWriter(
      WriteTarget target,
      Style style,
      WriteOptions options,
      int maxDepth,
      StreamLevel root,
      Owner<E> owner) {
    super(target, style, options, root, owner);
    this.maxDepth = maxDepth;
  }

  /** Counts a value, which must be due. */
  public void beforeValue() throws E {
    if (closed) {
      throw refuse("the generator is closed");
    } else if (!keyed && !level.inArray()) {
      if (level.inObject()) {
        throw refuse("a value in a block needs a key; write the key first");
      } else if (level.getEntryCount() > 0) {
        throw refuse(
            "a document has only one root value; put the values in an array,"
                + " or write each to its own file");
      }
    }
    keyed = false;
    level.count();
  }

  public void startBlock(@Nullable Object value) throws E {
    enter(false, value);
    try {
      emitter.startBlock();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void startArray(@Nullable Object value) throws E {
    enter(true, value);
    try {
      if (mayRepeat()) {
        emitter.startRepeats();
      } else {
        emitter.startArray();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private boolean mayRepeat() {
    if (!options.has(WriteSettings.REPEATED_BLOCKS)) {
      return false;
    }
    ReadSettings readBy = target().readBy();
    DuplicateKeys policy = readBy.policy();
    // Another dialect's own program may keep only the last block, as the NATS server does.
    boolean accumulates =
        readBy.dialect() == null
            || Dialects.of(readBy.dialect()).defaultPolicy() == DuplicateKeys.COLLECT;
    return accumulates
        && policy != DuplicateKeys.MERGE
        && policy != DuplicateKeys.FAIL
        && owner.readsRepeatsBack();
  }

  private void enter(boolean array, @Nullable Object value) throws E {
    beforeValue();
    if (level.getNestingDepth() >= maxDepth) {
      failed = true;
      throw owner.overLimit(
          "the nesting is deeper than "
              + maxDepth
              + " levels; if that is meant, raise StreamWriteConstraints.maxNestingDepth");
    }
    level = level.enter(array);
    level.setCurrentValue(value);
    if (serializerDepth == 0 && value != null) {
      serializerDepth = level.getNestingDepth();
    }
  }

  private void leave() {
    if (serializerDepth == level.getNestingDepth()) {
      serializerDepth = 0;
    }
    level = level.leave();
  }

  public void endBlock() throws E {
    if (!level.inObject() || keyed) {
      throw refuse(keyed ? "the key has no value" : "there is no block to end");
    }
    leave();
    try {
      emitter.endBlock();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void endArray() throws E {
    if (!level.inArray()) {
      throw refuse("there is no array to end");
    }
    leave();
    try {
      emitter.endArray();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  void end() throws E {
    if (level.inArray()) {
      endArray();
    } else {
      endBlock();
    }
  }

  public void key(@Nullable String name) throws E {
    if (name == null) {
      throw refuse("a key is null; give it a name");
    } else if (!level.inObject() || keyed) {
      throw refuse(keyed ? "the key has no value" : "a key can only stand in a block");
    }
    level.setCurrentName(name);
    keyed = true;
    if (options.detectsDuplicates()) {
      refuseRepeat(name);
    }
    try {
      emitter.key(name);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void refuseRepeat(String name) throws E {
    Map<String, ?> keys = level.notes().keys;
    if (keys.containsKey(name)) {
      throw refuse("duplicate key; its block has it already");
    }
    keys.put(name, null);
  }

  /** Writes a string or null; if asked, without quotes where it reads back the same. */
  public void string(@Nullable String text, boolean preferBare) throws E {
    if (text == null) {
      literal("null");
      return;
    }
    beforeValue();
    try {
      emitter.string(text, preferBare);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes a JSON number, {@code true}, {@code false} or {@code null}. */
  public void literal(String text) throws E {
    beforeValue();
    try {
      emitter.literal(text);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void integer(long value) throws E {
    if (options.quotesNumbers()) {
      string(Long.toString(value), false);
      return;
    }
    beforeValue();
    try {
      emitter.integer(value);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes a number, or returns false if that takes its text; see {@link #number}. */
  public boolean tryDecimal(double value) throws E {
    boolean due = !closed && (keyed || level.inArray());
    try {
      if (!due
          || options.quotesNumbers()
          || !Double.isFinite(value)
          || !emitter.tryDecimal(value)) {
        return false;
      }
    } catch (IOException e) {
      throw failure(e);
    }
    beforeValue();
    return true;
  }

  /** Writes a number as Java prints it, or null. */
  public void number(@Nullable String text) throws E {
    if (text == null || options.quotesNumbers()) {
      string(text, false);
    } else if (isNonFinite(text)) {
      string(text, !options.quotesNaN());
    } else {
      literal(text);
    }
  }

  /** Writes what a caller says is a number, or null. */
  public void checkedNumber(@Nullable String text) throws E {
    if (text != null && !options.quotesNumbers() && !isNonFinite(text)) {
      Event type = Literals.typeOf(text);
      if (type != Event.INTEGER && type != Event.FLOAT) {
        beforeValue();
        throw refuse("the text is no JSON number, so it would not read back; use writeString");
      }
    }
    number(text);
  }

  private static boolean isNonFinite(String text) {
    return text.equals("NaN") || text.equals("Infinity") || text.equals("-Infinity");
  }

  public void comment(String text) throws E {
    try {
      emitter.comment(text);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void rawValue(String text) throws E {
    beforeValue();
    try {
      emitter.rawValue(text);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void raw(String text) throws E {
    try {
      emitter.raw(text);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Reads a whole text, as its quotes depend on all of it. A negative length means to the end. */
  public String read(@Nullable Reader reader, int length) throws E {
    if (reader == null) {
      throw refuse("the reader is null");
    }
    int wanted = length < 0 ? Integer.MAX_VALUE : length;
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[Math.min(wanted, CHUNK)];
    try {
      for (int read = 0; read >= 0 && text.length() < wanted; ) {
        read = reader.read(chunk, 0, Math.min(chunk.length, wanted - text.length()));
        text.append(chunk, 0, Math.max(read, 0));
      }
    } catch (IOException e) {
      throw failure(e);
    }
    checkComplete(text.length(), length, "chars");
    return text.toString();
  }

  /** Reads so many bytes; with a negative length, all. */
  public byte[] read(InputStream in, int length) throws E {
    byte[] bytes;
    try {
      bytes = length < 0 ? in.readAllBytes() : in.readNBytes(length);
    } catch (IOException e) {
      throw failure(e);
    }
    checkComplete(bytes.length, length, "bytes");
    return bytes;
  }

  private void checkComplete(int read, int promised, String unit) throws E {
    if (read < promised) {
      throw refuse("the input ended after " + read + " of " + promised + " " + unit);
    }
  }

  public String decode(byte[] utf8, int offset, int length) throws E {
    try {
      ByteBuffer part = ByteBuffer.wrap(utf8, offset, length);
      return StandardCharsets.UTF_8.newDecoder().decode(part).toString();
    } catch (CharacterCodingException e) {
      throw refuse("the bytes are not UTF-8; use writeBinary");
    }
  }
}
