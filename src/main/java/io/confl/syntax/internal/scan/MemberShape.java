package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** How the current member joins its key to its value, which decides where a bare value ends. */
final class MemberShape {
  static final int NO_SEPARATOR = 0;

  int separator;
  boolean blankBefore;
  boolean blankAfter;

  void set(int separator, boolean blankBefore, boolean blankAfter) {
    this.separator = separator;
    this.blankBefore = blankBefore;
    this.blankAfter = blankAfter;
  }

  boolean isSpaced() {
    return blankBefore || blankAfter;
  }

  /** Whether this member's separator stands at an index, spaced the same way. */
  boolean repeatsAt(Window in, int i, boolean afterBlank) throws IOException {
    if (in.at(i) != separator || afterBlank != blankBefore) {
      return false;
    }
    // A sentence may end in a colon.
    return blankAfter
        == (separator == ':' ? Chars.blankWidth(in, i + 1) > 0 : Chars.isBlankOrLineEnd(in, i + 1));
  }
}
