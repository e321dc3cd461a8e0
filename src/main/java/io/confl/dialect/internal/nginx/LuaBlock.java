package io.confl.dialect.internal.nginx;

import io.confl.dialect.internal.scan.ScanPosition;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;

/** Finds the brace that closes a block of Lua. Those in its strings and comments do not count. */
public final class LuaBlock {
  private final ScanPosition tape;

  private LuaBlock(ScanPosition tape) {
    this.tape = tape;
  }

  public static boolean isTakenBy(String directive) {
    return directive.endsWith("_by_lua_block");
  }

  /** At the opening brace: consumes the block, whose text is what stands between its braces. */
  static ScannedToken take(ScanPosition tape) throws IOException {
    int end = new LuaBlock(tape).end();
    return tape.take(Event.STRING, end, tape.text(1, end - 1), Quote.BLOCK);
  }

  private int end() throws IOException {
    int depth = 0;
    int i = 0;
    do {
      int c = tape.at(i);
      if (c == Window.END) {
        throw tape.failure(
            SyntaxCode.UNCLOSED_STRING, 0, "this Lua block is never closed", "add the closing }");
      } else if (c == '"' || c == '\'') {
        i = stringEnd(i);
      } else if (c == '-' && tape.at(i + 1) == '-') {
        i = longBracketLevel(i + 2) < 0 ? lineEnd(i) : longBracketEnd(i + 2);
      } else if (longBracketLevel(i) >= 0) {
        i = longBracketEnd(i);
      } else {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        i++;
      }
    } while (depth > 0);
    return i;
  }

  private int stringEnd(int start) throws IOException {
    int quote = tape.at(start);
    // A backslash lets a string go on over one line end, and \z over any number.
    boolean mayBreak = false;
    for (int i = start + 1; ; i++) {
      int c = tape.at(i);
      if (c == quote) {
        return i + 1;
      } else if (c == Window.END || (ScanPosition.isLineEnd(c) && !mayBreak)) {
        throw tape.failure(
            SyntaxCode.UNCLOSED_STRING,
            start,
            "this Lua string is not closed on its line",
            "add the closing " + (char) quote);
      } else if (c == '\\') {
        int escaped = tape.at(++i);
        mayBreak = escaped == 'z' || escaped == '\r';
      } else if (c > ' ') {
        mayBreak = false;
      }
    }
  }

  private int lineEnd(int start) throws IOException {
    int i = start;
    while (tape.at(i) != Window.END && !ScanPosition.isLineEnd(tape.at(i))) {
      i++;
    }
    return i;
  }

  /** How many {@code =} the {@code [==[} here has, or -1 if there is none. */
  private int longBracketLevel(int at) throws IOException {
    return tape.at(at) == '[' ? levelUpTo('[', at) : -1;
  }

  private int levelUpTo(int bracket, int at) throws IOException {
    int level = 0;
    while (tape.at(at + 1 + level) == '=') {
      level++;
    }
    return tape.at(at + 1 + level) == bracket ? level : -1;
  }

  private int longBracketEnd(int start) throws IOException {
    int level = longBracketLevel(start);
    for (int i = start + level + 2; tape.at(i) != Window.END; i++) {
      if (tape.at(i) == ']' && levelUpTo(']', i) == level) {
        return i + level + 2;
      }
    }
    throw tape.failure(
        SyntaxCode.UNCLOSED_STRING,
        start,
        "this long Lua string or comment is never closed",
        "add its closing brackets");
  }
}
