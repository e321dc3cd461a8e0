package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Checks what may stand between tokens, and words the failures. None of it is on the hot path. */
final class StructureChecks {
  private static final int LOOK_BACK = 8;

  private final Window in;
  private final ScanState state;
  private final Whitespace gaps;
  private final Keys keys;
  private final QuotedString quoted;
  private final Nesting nesting;

  StructureChecks(
      Window in,
      ScanState state,
      Whitespace gaps,
      Keys keys,
      QuotedString quoted,
      Nesting nesting) {
    this.in = in;
    this.state = state;
    this.gaps = gaps;
    this.keys = keys;
    this.quoted = quoted;
    this.nesting = nesting;
  }

  /** Whether the whole document is one JSON scalar. */
  boolean isScalarRoot(int start) throws IOException {
    boolean string = in.at(start) == '"';
    int end = string ? quoted.scan(start) : literalEnd(start);
    return (string || Literals.isJson(in.bytes(), start, end))
        && in.at(gaps.skip(end, Whitespace.PEEK)) == Window.END;
  }

  boolean startsJsonLiteral(int start) throws IOException {
    int end = literalEnd(start);
    return Literals.isJson(in.bytes(), start, end)
        && !Chars.isSeparator(in.at(Chars.skipSpaces(in, end)));
  }

  private int literalEnd(int start) throws IOException {
    int i = start;
    while (Chars.is(in.at(i), Chars.KEY) && !Chars.is(in.at(i), Chars.GAP)) {
      i++;
    }
    return gaps.isTightComment(i) ? start : i;
  }

  /**
   * On a quoted value's line may stand a terminator, a closer, or a member that shows it is one.
   */
  void checkAfterQuoted(int start, int end, boolean laterLine) throws IOException {
    boolean inArray = nesting.kind() == Nesting.ARRAY;
    int next = gaps.peekOnLine(end, inArray ? Whitespace.ELEMENT : 0);
    if (quoted.spansLines() && (next == end ? !endsValue(in.at(end)) : gaps.isTightComment(end))) {
      throw quoted.swallowedLines(start, end);
    } else if (next < 0 || endsValue(in.at(next))) {
      return;
    } else if (next == end && !Chars.isSeparator(in.at(next))) {
      throw touchesQuote(start, end, "value");
    } else if (inArray) {
      if (Chars.isSeparator(in.at(next))) {
        throw in.failure(
            SyntaxCode.TEXT_AFTER_VALUE,
            next,
            "an array holds values, not members",
            "put { } around the member, or quote the whole element");
      }
      return;
    }
    int nameEnd = keys.anyEnd(next);
    int after = nameEnd == next ? -1 : gaps.peekOnLine(nameEnd, Whitespace.VALUE);
    int c = after < 0 ? Window.END : in.at(after);
    if (Chars.isSeparator(c) || c == '{' || c == '[') {
      return;
    } else if (quoted.spansLines()) {
      throw quoted.swallowedLines(start, end);
    } else if (laterLine) {
      throw noValue(start);
    }
    throw in.failure(
        SyntaxCode.TEXT_AFTER_VALUE,
        next,
        "there is text after a quoted value",
        "put the whole value in one pair of quotes, make it a list with [ ], or end the member with ;");
  }

  /** After a quoted key comes a space, a separator or a bracket. */
  void checkAfterQuotedKey(int start, int end) throws IOException {
    int c = in.at(end);
    boolean text = Chars.isQuote(c) || c >= 0x80 || Chars.is(c, Chars.KEY);
    if (text && Chars.spaceWidth(in, end) == 0 && !gaps.opensComment(end, Whitespace.VALUE)) {
      throw QuotedString.endOnLine(in, start) < 0
          ? quoted.swallowedLines(start, end)
          : touchesQuote(start, end, "key");
    }
  }

  private ConflException touchesQuote(int start, int end, String what) throws IOException {
    if (end == start + 2 && in.at(end) == in.at(start)) {
      return in.failure(
          SyntaxCode.FOREIGN_SYNTAX,
          start,
          end + 1,
          "confl has no triple quotes",
          "use one quote on each side, or a block string in ( )");
    }
    return in.failure(
        SyntaxCode.TEXT_AFTER_VALUE,
        end,
        "this text touches a closing quote",
        "put the whole "
            + what
            + " in one pair of quotes, "
            + (in.at(start) == '"'
                ? "with \\\" for a quote inside it"
                : "double ones if it holds a '")
            + (what.equals("key")
                ? ", or put = after the key"
                : ", or put a comma between the two"));
  }

  private static boolean endsValue(int c) {
    return Chars.isTerminator(c) || Chars.isCloser(c);
  }

  ConflException noValue(int found) throws IOException {
    int key = state.keyStart;
    if (state.bareKey && state.key.equals("---")) {
      return in.failure(
          SyntaxCode.FOREIGN_SYNTAX,
          key,
          "this looks like YAML's start of a document",
          "delete the line");
    }
    String name = KeyPath.ROOT.key(state.key).abbreviated();
    int next = Chars.skipSpaces(in, keys.anyEnd(key));
    String hint;
    if (gaps.isTightComment(next)) {
      hint = "a comment starts right after it; put = before a value that starts with # or //";
    } else if (!Chars.isSeparator(in.at(next))) {
      hint = "give it one on the same line, such as " + name + " = true" + orElse(key, next);
    } else if (in.at(found) == '(' || Chars.isQuote(in.at(found))) {
      hint = "start the value on the key's line, or write \"\" for an empty string";
    } else {
      hint = "write \"\" for an empty string";
    }
    return in.failure(SyntaxCode.MISSING_VALUE, key, name + " has no value", hint);
  }

  /** The other hint, for a key that may be the rest of the value before it. */
  private String orElse(int key, int afterKey) throws IOException {
    return switch (markBefore(in, key)) {
      case ',', ';' -> ", or if it belongs to the value before it, quote that or list it in [ ]";
      case ']', '}' -> ", or quote the whole value if its brackets are text";
      case '{' ->
          in.at(key - 1) == '{' && in.at(afterKey) == '}'
              ? ", or quote the whole value if its braces are text"
              : "";
      default -> "";
    };
  }

  /** The byte before an index and a few spaces, which the window always still holds. */
  static int markBefore(Window in, int index) throws IOException {
    for (int i = index - 1; i >= index - LOOK_BACK && in.offset(i) >= 0; i--) {
      if (in.at(i) != ' ' && in.at(i) != '\t') {
        return in.at(i);
      }
    }
    return Window.END;
  }

  ConflException noKey(int i) throws IOException {
    int c = in.at(i);
    String hint =
        switch (c) {
          case '{' -> "name the block; a labelled block has its { on the key's line";
          case '[' -> hintForBracket(i);
          case ',', ';' -> "delete it";
          default ->
              "put a key before it; a value that starts with [ or { but is text needs quotes";
        };
    return in.failure(SyntaxCode.MISSING_KEY, i, "a key is missing before this " + named(c), hint);
  }

  private String hintForBracket(int open) throws IOException {
    int close = Chars.skip(in, open + 1, Chars.KEY);
    int next = in.at(close) == ']' ? in.at(Chars.skipSpaces(in, close + 1)) : Window.END;
    if (Chars.isSeparator(next) || next == '{') {
      return "quote a key that starts with [";
    }
    return Chars.isCloser(markBefore(in, open))
        ? "name the array, or quote the whole value if its brackets are text"
        : "name the array; a section is written name { }";
  }

  ConflException noElement(int i) throws IOException {
    return in.failure(
        SyntaxCode.MISSING_VALUE,
        i,
        "a value is missing before this " + named(in.at(i)),
        "delete it, or write \"\" or null for an empty element");
  }

  private static String named(int c) {
    return switch (c) {
      case ',' -> "comma";
      case ';' -> "semicolon";
      case ':' -> "colon";
      default -> String.valueOf((char) c);
    };
  }

  /** For the end of the document or a closer, where the innermost level cannot end. */
  ConflException cannotClose(int i) throws IOException {
    int c = in.at(i);
    if (nesting.kind() == Nesting.BARE_ROOT) {
      return in.failure(
          SyntaxCode.UNMATCHED_BRACKET,
          i,
          "this " + (char) c + " closes nothing",
          "delete it, or quote the value that it belongs to");
    }
    String opener = nesting.kind() == Nesting.ARRAY ? "[" : "{";
    String closer = nesting.kind() == Nesting.ARRAY ? "]" : "}";
    if (c == Window.END) {
      return SyntaxCode.UNCLOSED_BRACKET.failure(
          in.pins().top(),
          Failures.past(in.pins().top(), "{"),
          "the " + opener + " here is never closed",
          "add its " + closer);
    }
    return in.failure(
        SyntaxCode.UNMATCHED_BRACKET,
        i,
        "this " + (char) c + " cannot close the " + opener + " on line " + in.pins().top().line(),
        "close that with " + closer + " first, or quote the value that it belongs to");
  }

  void checkAfterRoot(int end, boolean array) throws IOException {
    int i = gaps.skip(end, Whitespace.PEEK);
    if (in.at(i) != Window.END) {
      throw in.failure(
          SyntaxCode.TEXT_AFTER_VALUE,
          i,
          "there is text after the root value",
          array
              ? "a section is written name { }, not [name]"
              : "move it inside the braces, or drop the outer braces");
    }
  }
}
