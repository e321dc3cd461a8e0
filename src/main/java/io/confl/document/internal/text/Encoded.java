package io.confl.document.internal.text;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.input.Encodings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives a text's bytes. A few charsets have two spellings for a character; the bytes that were read
 * are kept for those, so that a document with no change prints back as it was.
 */
public final class Encoded {
  static final int LONGEST_MARK = 4;

  public static final Encoded NONE = new Encoded(null, new byte[0]);

  /** UTF-16 or UTF-32 that a reader can tell by its bytes, as it must after an edit too. */
  private static final Encoded DETECTED = new Encoded(null, new byte[0]);

  private final @Nullable String original;
  private final byte[] bytes;

  private Encoded(@Nullable String original, byte[] bytes) {
    this.original = original;
    this.bytes = bytes;
  }

  static boolean isUnicode(Charset charset) {
    return charset.name().startsWith("UTF-");
  }

  public static Encoded of(DocumentText text, Recording recording) {
    Charset charset = text.grammar().options().charset();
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
    return comesBack ? NONE : new Encoded(original, bytes);
  }

  public byte[] bytesOf(DocumentText text) throws ConflException {
    String now = text.toString();
    Charset charset = text.grammar().options().charset();
    if (now.equals(original)) {
      return bytes.clone();
    } else if (text.grammar().canSave(now)) {
      byte[] saved = now.getBytes(charset);
      return this != DETECTED || Encodings.reveals(saved, charset)
          ? saved
          : ("\uFEFF" + now).getBytes(charset);
    }
    throw Failures.at(
        text.locate(text.root()),
        "the text holds a character that " + charset.name() + " lacks",
        "write it as an escape, or choose another charset");
  }
}
