package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Refuses what other formats mean one way, and confl would silently read another way. */
final class ForeignSyntax {

  private final Window in;
  private final Whitespace gaps;

  ForeignSyntax(Window in, Whitespace gaps) {
    this.in = in;
    this.gaps = gaps;
  }

  /** Refuses the separators of other languages, and an address whose colons would be eaten. */
  void refuseOperator(int i, boolean spaceBefore) throws IOException {
    int c = in.at(i);
    int next = in.at(i + 1);
    if ((next == '=' || (next == '>' && c == '='))
        && Chars.spaceWidth(in, i + 2) > 0
        && !Chars.endsLine(in.at(Chars.skipSpaces(in, i + 2)))) {
      throw in.failure(
          SyntaxCode.BAD_SEPARATOR,
          i,
          "" + (char) c + (char) next + " is no separator",
          "write = alone, and quote a value that starts with " + (char) next);
    } else if (c == ':' && next == ':' && spaceBefore) {
      throw in.failure(
          SyntaxCode.BAD_SEPARATOR,
          i,
          "this : could be the separator or start the value",
          "put = before the value");
    }
  }

  /** Refuses the lines of other formats that would otherwise read as {@code key value}. */
  void refuseMarkup(int key, int keyEnd) throws IOException {
    int first = in.at(key);
    int second = in.at(key + 1);
    if (first == '-' && keyEnd == key + 1) {
      throw in.failure(
          SyntaxCode.FOREIGN_SYNTAX,
          key,
          "a - starts no list item here",
          "write the list in [ ], or quote the - if it is a key");
    } else if (first == '<' && (Chars.isLetter(second) || second == '?' || second == '!')) {
      throw in.failure(
          SyntaxCode.FOREIGN_SYNTAX,
          key,
          "a < starts no tag here",
          "write name { } for a section, or quote the key");
    } else if (in.at(keyEnd - 1) == '.' && Chars.isQuote(in.at(keyEnd))) {
      throw in.failure(
          SyntaxCode.BAD_KEY,
          keyEnd,
          "a part of a key cannot be quoted",
          "quote the whole key, or write a space for the dot to make a label");
    } else if ("%+*?^".indexOf(first) >= 0 && StructureChecks.markBefore(in, key) == ']') {
      // The rest of a log pattern or a regular expression: [%t] %p %m, [a-z]+ x.
      throw in.failure(
          SyntaxCode.AMBIGUOUS_VALUE,
          key,
          "this text could go on from the ] or be another member",
          "quote a value that starts with [ but is text, or put a ; after the ]");
    }
  }

  /** An INI comment would silently switch on the member that it holds. */
  void refuseSemicolonComment(int i) throws IOException {
    int next = gaps.peekOnLine(i + 1, 0);
    if (next >= 0 && !Chars.isCloser(in.at(next))) {
      throw in.failure(
          SyntaxCode.FOREIGN_SYNTAX,
          i,
          "a ; starts no comment",
          "use # for a comment, or delete the semicolon");
    }
  }

  void refuseMacro(int key, int keyEnd) throws IOException {
    String name = in.text(key, keyEnd);
    int options = name.indexOf('(');
    boolean macro =
        switch (options < 0 ? name : name.substring(0, options)) {
          case ".include", ".includes", ".try_include", ".load", ".inherit", ".priority" -> true;
          default -> false;
        };
    if (macro && (options >= 0 || !Chars.isSeparator(in.at(Chars.skipSpaces(in, keyEnd))))) {
      throw in.failure(
          SyntaxCode.FOREIGN_SYNTAX, key, "confl has no macros", "quote this if it is a key");
    }
  }

  /**
   * Refuses YAML's {@code |}, {@code >} and {@code &anchor} before a line that is indented deeper.
   */
  void refuseIndentedValue(int start, int end) throws IOException {
    int c = in.at(start);
    boolean marker =
        c == '&'
            ? Chars.skip(in, start, Chars.KEY) == end
            : (c == '|' || c == '>')
                && (end == start + 1 || (end == start + 2 && "+-".indexOf(in.at(start + 1)) >= 0));
    if (marker
        && gaps.peekOnLine(end, Whitespace.VALUE) < 0
        && nextLineIsDeeper(in, start, end)
        && !isWildcard(start, end)) {
      throw in.failure(
          SyntaxCode.FOREIGN_SYNTAX,
          start,
          "indented lines do not belong to a key here",
          "write a block in { } or a block string in ( ), or quote the value");
    }
  }

  /** NATS writes {@code publish: >}; the line below is then another member or the block's end. */
  private boolean isWildcard(int start, int end) throws IOException {
    if (in.at(start) != '>' || end > start + 1) {
      return false;
    }
    int next = gaps.skip(end, Whitespace.VALUE | Whitespace.PEEK);
    int afterName = in.at(Chars.skipSpaces(in, Chars.skip(in, next, Chars.KEY)));
    return in.at(next) == '}' || (Chars.isSeparator(afterName) && in.indentOfLine(start) > 0);
  }

  /** Whether the next line that is not blank is indented deeper than the line of a value. */
  static boolean nextLineIsDeeper(Window in, int start, int end) throws IOException {
    int next = Chars.lineEnd(in, end);
    while (in.at(next) == '\n' || in.at(next) == '\r') {
      next = Chars.skipSpaces(in, next + 1);
    }
    return in.at(next) != Window.END && in.indentOfLine(next) > in.indentOfLine(start);
  }

  void refuseHeredoc(int start, int end) throws IOException {
    boolean heredoc = end - start > 2 && in.at(start + 1) == '<';
    for (int i = start + 2; i < end && heredoc; i++) {
      heredoc = in.at(i) >= 'A' && in.at(i) <= 'Z';
    }
    if (heredoc) {
      throw in.failure(
          SyntaxCode.FOREIGN_SYNTAX,
          start,
          "confl has no heredocs",
          "write a block string in ( ), or quote the value");
    }
  }
}
