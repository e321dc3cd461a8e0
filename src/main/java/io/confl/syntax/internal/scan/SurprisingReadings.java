package io.confl.syntax.internal.scan;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/**
 * Warns of text that has one reading, which its writer may not have meant.
 *
 * <p>It looks at each event of the grammar after the fact, and changes none. No shortcut reads any
 * of these shapes. It exists only while someone listens.
 */
final class SurprisingReadings {
  private final Window in;
  private final ScanState state;
  private final Nesting nesting;
  private final MemberShape shape;
  private final Keys keys;
  private final EarlierKeys earlierKeys;

  /** The scan's line at the last warning of a pattern, which is given once for all its parts. */
  private int patternLine = -1;

  SurprisingReadings(
      Window in,
      ScanState state,
      Nesting nesting,
      MemberShape shape,
      Keys keys,
      EarlierKeys earlierKeys) {
    this.earlierKeys = earlierKeys;
    this.in = in;
    this.state = state;
    this.nesting = nesting;
    this.shape = shape;
    this.keys = keys;
  }

  void check(Event event) throws IOException {
    earlierKeys.follow(event, state.key, nesting.depth());
    if (event == Event.KEY && state.bareKey) {
      checkKey(state.start);
    } else if (event == Event.STRING && state.form == ScanState.BARE) {

      checkVariable(state.start, state.end);
      if (nesting.kind() == Nesting.ARRAY) {
        checkElement(state.start, state.end);
      } else if (!checkCommas(state.start, state.end)) {
        checkSemicolon(state.start, state.end);
      }
    }
  }

  private void checkKey(int start) throws IOException {
    if ((state.key.startsWith("!") || state.key.equals("--")) && in.startsLine(start)) {
      String mark = state.key.equals("--") ? "--" : "!";
      int end = start + mark.length();
      // The rest of a comment may be a secret, so the path stops short of the key.
      Diagnostic said =
          new Diagnostic(
              in.location(start),
              nesting.path(false).abbreviated(),
              mark + " starts no comment, so this line is a member",
              "use # for a comment, or quote the key");
      in.options().problems().report(SyntaxCode.COMMENT_AS_KEY.warning(said, in.location(end)));
    }
  }

  private void checkVariable(int start, int end) throws IOException {
    if (in.at(start) == '$' && earlierKeys.defines(in.text(start + 1, end))) {
      warn(
          SyntaxCode.VARIABLE_AS_TEXT,
          start,
          end,
          "this is text, though an earlier key has the name after the $",
          "read a NATS server's file in the NATS dialect, write ${name} for a resolver, or quote the text");
    }
  }

  private void checkElement(int start, int end) throws IOException {
    if (in.at(end - 1) == '[' && in.startsLine(start)) {
      warn(
          SyntaxCode.JOINED_VALUES,
          start,
          end,
          "this line is one element of an earlier array, and its [ opens nothing",
          "close that array with ], or quote the element");
    } else if (patternLine != state.line && isPartOfPattern(start, end)) {
      patternLine = state.line;
      warn(
          SyntaxCode.PATTERN_AS_ARRAY,
          start,
          end,
          "this looks like a part of a log pattern, but the [ ] around it make an array",
          "quote the whole value, or quote the element");
    }
  }

  /** <code>[%X{id}]</code> is a pattern; with spaces after its commas it is a list. */
  private boolean isPartOfPattern(int start, int end) throws IOException {
    if (in.at(start) != '%' || (in.at(start - 1) != '[' && in.at(start - 1) != ',')) {
      return false;
    }
    int nameEnd = Chars.skip(in, start + 1, Chars.KEY);
    boolean tight =
        in.at(end) == ']' || (in.at(end) == ',' && !Chars.isSpaceOrLineEnd(in, end + 1));
    return tight && nameEnd > start + 1 && in.at(nameEnd) == '{';
  }

  /** Finds the {@code , password:b} that a value took in because it is spelled another way. */
  private boolean checkCommas(int start, int end) throws IOException {
    int comma = start;
    while (comma < end && isPlain(in.at(comma))) {
      comma++;
    }
    int name = comma < end && in.at(comma) == ',' ? Chars.skipSpaces(in, comma + 1) : end;
    int nameEnd = name < end && Chars.isLetter(in.at(name)) ? keys.end(name) : name;
    int separator = Chars.skipSpaces(in, nameEnd);
    int c = in.at(separator);
    if (nameEnd == name || separator >= end - 1 || !Chars.isSeparator(c)) {
      return false;
    }
    boolean spaced = Chars.spaceWidth(in, separator + 1) > 0;
    boolean address =
        c == ':'
            && (in.at(separator + 1) == '/'
                || (Chars.isDigit(in.at(separator + 1)) && in.text(name, nameEnd).contains(".")));
    boolean member =
        c == shape.separator ? !address && (spaced || name > comma + 1 || c == ':') : spaced;
    if (member) {
      warn(
          SyntaxCode.JOINED_VALUES,
          comma,
          separator + 1,
          "this comma is text, so what looks like a second member is a part of the value",
          "use ; or a new line between the members, or quote the value");
    }
    return member;
  }

  /** Whether a byte may stand in a first value that is one word with no separator like its own. */
  private boolean isPlain(int c) {
    return c > ' ' && c != shape.separator && ",{[(".indexOf(c) < 0;
  }

  /** Finds the {@code ; script-src 'self'} that became a member, and looks unlike the first. */
  private void checkSemicolon(int start, int end) throws IOException {
    if (in.at(end) != ';') {
      return;
    }
    int name = Chars.skipSpaces(in, end + 1);
    int nameEnd = Chars.isLetter(in.at(name)) || in.at(name) == '-' ? keys.end(name) : name;
    int next = Chars.skipSpaces(in, nameEnd);
    int c = in.at(next);
    boolean separated = Chars.isSeparator(c);
    int value = separated ? Chars.skipSpaces(in, next + 1) : next;
    if (nameEnd == name || Chars.endsLine(in.at(value)) || opensBracket(value, separated)) {
      return;
    }
    boolean tight = separated && next == nameEnd && value == next + 1;
    // In a block on one line, a ; after one word is what separates members.
    if (!tight && nesting.openedOnThisLine() && !in.text(start, end).contains(" ")) {
      return;
    }
    boolean unlike =
        (separated ? c : MemberShape.NO_SEPARATOR) != shape.separator
            || (tight && shape.isSpaced());
    // With spaces around the first =, these are refused.
    boolean parameter =
        tight
            && c == '='
            && (in.text(start, end).contains("=") || in.text(name, nameEnd).equals("charset"));
    if (unlike || parameter) {
      warn(
          SyntaxCode.SPLIT_VALUE,
          end,
          end + 1,
          "this ; ends the value, and what follows it is another member",
          "quote the whole value, or start the next member on a new line");
    }
  }

  /** Whether a value is an array or a block, perhaps after a label. */
  private boolean opensBracket(int value, boolean separated) throws IOException {
    int afterLabel = separated ? value : Chars.skipSpaces(in, keys.anyEnd(value));
    return in.at(value) == '[' || (in.at(afterLabel) == '{' && in.at(afterLabel - 1) != '$');
  }

  private void warn(SyntaxCode code, int from, int to, String cause, String hint)
      throws ConflException {
    Diagnostic said =
        new Diagnostic(in.location(from), nesting.path(true).abbreviated(), cause, hint);
    in.options().problems().report(code.warning(said, in.location(to)));
  }
}
