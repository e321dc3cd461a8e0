package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.ByteMasks;
import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.Locale;

/** The classes of bytes, and the runs of them that several rules skip. */
final class Chars {
  /** ASCII that goes on a bare key. */
  static final int KEY = 1;

  /** ASCII that means nothing in the first word of a bare value. */
  static final int WORD = 2;

  /** What means nothing anywhere in a bare value. */
  static final int TEXT = 4;

  /** What may start a space, a line end or a comment. */
  static final int GAP = 8;

  static final int NO_BREAK_LEAD = 0xC2;

  private static final byte[] CLASSES = new byte[256];

  static {
    for (int c = '!'; c <= '~'; c++) {
      CLASSES[c] =
          (byte)
              (("=:{}[],;\"'".indexOf(c) < 0 ? KEY : 0)
                  | ("{}[],;".indexOf(c) < 0 ? WORD : 0)
                  | ("=:{}[],;#/".indexOf(c) < 0 ? TEXT : 0));
    }
    for (int c = 0x80; c <= 0xFF; c++) {
      CLASSES[c] = (byte) (c == NO_BREAK_LEAD ? GAP : TEXT);
    }
    for (char c : " \t\r\n#/".toCharArray()) {
      CLASSES[c] |= GAP;
    }
  }

  private Chars() {}

  static boolean is(int c, int kind) {
    return (CLASSES[c & 0xFF] & kind) != 0;
  }

  /** The end of a run of one class. */
  static int skip(Window in, int from, int kind) throws IOException {
    int i = from;
    do {
      byte[] bytes = in.bytes();
      for (int limit = in.limit(); i < limit; i++) {
        if (!is(bytes[i], kind)) {
          return i;
        }
      }
    } while (in.at(i) != Window.END);
    return i;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(int c) {
    return c >= 0x80 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  }

  static boolean isNamePart(int c) {
    return isLetter(c) || isDigit(c) || c == '_';
  }

  static boolean isQuote(int c) {
    return c == '"' || c == '\'';
  }

  static boolean isSeparator(int c) {
    return c == '=' || c == ':';
  }

  static boolean isTerminator(int c) {
    return c == ',' || c == ';';
  }

  static boolean isCloser(int c) {
    return c == '}' || c == ']';
  }

  /** True also at the end of the document. */
  static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == Window.END;
  }

  /** How many bytes the space at an index has; 0 if there is none. */
  static int spaceWidth(Window in, int i) throws IOException {
    int c = in.at(i);
    return c == ' ' || c == '\t' ? 1 : c == NO_BREAK_LEAD && in.at(i + 1) == 0xA0 ? 2 : 0;
  }

  static boolean isSpaceOrLineEnd(Window in, int i) throws IOException {
    return spaceWidth(in, i) > 0 || endsLine(in.at(i));
  }

  static int skipSpaces(Window in, int from) throws IOException {
    int i = from;
    for (int width = spaceWidth(in, i); width > 0; width = spaceWidth(in, i)) {
      i += width;
    }
    return i;
  }

  static int lineEnd(Window in, int from) throws IOException {
    int i = from;
    while (!endsLine(in.at(i))) {
      i = readyLineEnd(in, i);
    }
    return i;
  }

  /** The line's end, or the window's limit if that comes first. */
  static int readyLineEnd(Window in, int from) {
    byte[] bytes = in.bytes();
    int limit = in.limit();
    int i = from;
    for (; i <= limit - Long.BYTES; i += Long.BYTES) {
      long word = ByteMasks.read(bytes, i);
      long ends = ByteMasks.equal(word, '\n') | ByteMasks.equal(word, '\r');
      if (ends != 0) {
        return i + ByteMasks.first(ends);
      }
    }
    while (i < limit && bytes[i] != '\n' && bytes[i] != '\r') {
      i++;
    }
    return i;
  }

  static int afterLineEnd(Window in, int lineEnd) throws IOException {
    return lineEnd + (in.at(lineEnd) == '\r' && in.at(lineEnd + 1) == '\n' ? 2 : 1);
  }

  static void refuseTypographicQuote(Window in, int i) throws IOException {
    if (in.at(i) == 0xE2) {
      int c = Utf8.codePointAt(in.bytes(), i);
      if (c >= 0x2018 && c <= 0x201F && c != 0x2019) {
        throw in.failure(
            SyntaxCode.BAD_CHARACTER,
            i,
            "this is a typographic quote",
            "use a straight one (\" or '), or put straight ones around the text");
      }
    }
  }

  static ConflException invisible(Window in, int i) {
    String code = String.format(Locale.ROOT, "%04X", Utf8.codePointAt(in.bytes(), i));
    return in.failure(
        SyntaxCode.BAD_CHARACTER,
        i,
        "here is the invisible character U+" + code,
        "delete it, or write \\u" + code + " in double quotes");
  }
}
