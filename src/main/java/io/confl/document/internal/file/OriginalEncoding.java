package io.confl.document.internal.file;

import io.confl.document.internal.text.DocumentText;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.input.Encodings;
import io.confl.syntax.internal.write.WriteCode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives a text's bytes. A few charsets have two spellings for a character; the bytes that were read
 * are kept for those, so that a document with no change prints back as it was.
 */
public final class OriginalEncoding {
  static final int LONGEST_MARK = 4;

  public static final OriginalEncoding NONE = new OriginalEncoding(null, new byte[0]);

  /** UTF-16 or UTF-32 that a reader can tell by its bytes, as it must after an edit too. */
  private static final OriginalEncoding DETECTED = new OriginalEncoding(null, new byte[0]);

  private final @Nullable String original;
  private final byte[] bytes;

  private OriginalEncoding(@Nullable String original, byte[] bytes) {
    this.original = original;
    this.bytes = bytes;
  }

  static boolean isUnicode(Charset charset) {
    return charset.name().startsWith("UTF-");
  }

  public static OriginalEncoding of(DocumentText text, RecordingStream recording) {
    Charset charset = text.settings().options().charset();
    byte[] bytes = recording.bytes();
    if (isUnicode(charset)) {
      byte[] head = Arrays.copyOf(bytes, LONGEST_MARK);
      if (charset.name().startsWith("UTF-32") && Arrays.equals(head, "\uFEFF".getBytes(charset))) {
        // The JDK's decoders for UTF-32 swallow the byte order mark.
        text.restoreMark();
      }
      boolean wide = !charset.equals(StandardCharsets.UTF_8);
      return wide && Encodings.reveals(text.toString().getBytes(charset), charset)
          ? DETECTED
          : NONE;
    }
    String original = text.toString();
    boolean comesBack = charset.canEncode() && Arrays.equals(bytes, original.getBytes(charset));
    return comesBack ? NONE : new OriginalEncoding(original, bytes);
  }

  public byte[] bytesOf(DocumentText text) throws ConflException {
    String now = text.toString();
    Charset charset = text.settings().options().charset();
    if (now.equals(original)) {
      return bytes.clone();
    } else if (text.settings().canSave(now)) {
      byte[] saved = now.getBytes(charset);
      return this != DETECTED || Encodings.reveals(saved, charset)
          ? saved
          : ("\uFEFF" + now).getBytes(charset);
    }
    throw WriteCode.UNWRITABLE_VALUE.failure(
        text.locate(text.root()),
        "the text holds a character that " + charset.name() + " lacks",
        "write it as an escape, or choose another charset");
  }
}
