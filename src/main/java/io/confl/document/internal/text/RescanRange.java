package io.confl.document.internal.text;

import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.internal.Quote;
import java.util.regex.Pattern;

/** How far from a change the text may now read differently. It errs on the far side. */
final class RescanRange {
  private static final Pattern STRAY_CLOSER = Pattern.compile("(^|\\h)\\*/(?!\\w)");

  /** Whether some token's end may depend on a quote or a brace later on its line. */
  private boolean looksAlongLines;

  /** Whether a line end has come or gone since the last scan. */
  boolean linesMoved;

  private boolean strayCloser;

  boolean isWholeLine() {
    return looksAlongLines || linesMoved;
  }

  /** A bare word that closes no comment is refused if any earlier word looks like its opener. */
  boolean isWholeText() {
    return strayCloser;
  }

  void scanned() {
    linesMoved = false;
  }

  /** Notes new tokens, up to one that is left out. */
  void added(Token first, Token end) {
    moved(first, end);
    for (Token token = first; token != end; token = token.next) {
      boolean word = token.is(Kind.SCALAR) || token.is(Kind.LABEL);
      boolean bare = token.quote == Quote.BARE && (word || token.is(Kind.KEY));
      looksAlongLines |= token.quote == Quote.BLOCK || (word && bare && holdsOpener(token.text));
      strayCloser |= bare && token.text.contains("*/") && STRAY_CLOSER.matcher(token.text).find();
    }
  }

  void moved(Token first, Token end) {
    for (Token token = first; token != end && !linesMoved; token = token.next) {
      linesMoved = token.holdsLineEnd();
    }
  }

  private static boolean holdsOpener(String word) {
    return word.indexOf('"') >= 0 || word.indexOf('\'') >= 0 || word.indexOf('{') >= 0;
  }
}
