package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** How the current member joins its key to its value, which decides where a bare value ends. */
final class MemberShape {
  static final int NO_SEPARATOR = 0;

  int separator;
  boolean spaceBefore;
  boolean spaceAfter;

  void set(int separator, boolean spaceBefore, boolean spaceAfter) {
    this.separator = separator;
    this.spaceBefore = spaceBefore;
    this.spaceAfter = spaceAfter;
  }

  boolean isSpaced() {
    return spaceBefore || spaceAfter;
  }

  /** Whether this member's separator stands at an index, spaced the same way. */
  boolean repeatsAt(Window in, int i, boolean afterSpace) throws IOException {
    if (in.at(i) != separator || afterSpace != spaceBefore) {
      return false;
    }
    // A sentence may end in a colon.
    return spaceAfter
        == (separator == ':' ? Chars.spaceWidth(in, i + 1) > 0 : Chars.isSpaceOrLineEnd(in, i + 1));
  }
}
