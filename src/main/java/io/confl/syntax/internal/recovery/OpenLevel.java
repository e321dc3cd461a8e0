package io.confl.syntax.internal.recovery;

import org.jspecify.annotations.Nullable;

/** An open block or array, with what the indentation inside it has shown. */
final class OpenLevel {
  /** What to make of a closer. */
  enum Verdict {
    CLOSES,
    /** It is of the wrong kind, but meant for this level. */
    MISTYPED,
    /** It is meant for a level around this one. */
    PASSES,
    STRAY
  }

  final Mark opener;
  final @Nullable OpenLevel parent;
  private boolean hasBody;
  private boolean outdented;

  /** The opener of a root without braces is an item. */
  OpenLevel(Mark opener, @Nullable OpenLevel parent) {
    this.opener = opener;
    this.parent = parent;
  }

  boolean isBareRoot() {
    return !opener.isOpener();
  }

  boolean isArray() {
    return opener.isOfArray();
  }

  boolean isClosedBy(Mark closer) {
    return !isBareRoot() && closer.isCloser() && closer.isOfArray() == isArray();
  }

  /** Takes note of a member or an element. */
  void see(Mark item) {
    if (item.startsLine() && item.indent() <= opener.indent()) {
      // Elements that were never indented say nothing of where their array ends.
      outdented |= hasBody || !isArray();
    } else {
      hasBody = true;
    }
  }

  /** Whether a line has stood as far left as the opener's. */
  boolean isOutdented() {
    return outdented;
  }

  /** Judges a closer by this level and the one around it alone. */
  Verdict judge(Mark closer) {
    if (isBareRoot() || isClosedBy(closer)) {
      return isBareRoot() ? Verdict.STRAY : Verdict.CLOSES;
    }
    boolean fitsParent = parent != null && parent.isClosedBy(closer);
    if (fitsParent && parent != null && parent.linesUpWith(closer)) {
      return Verdict.PASSES;
    }
    return linesUpWith(closer) && !outdented
        ? Verdict.MISTYPED
        : fitsParent ? Verdict.PASSES : Verdict.STRAY;
  }

  private boolean linesUpWith(Mark closer) {
    return closer.line() == opener.line()
        || (closer.startsLine() && closer.indent() == opener.indent());
  }
}
