package io.confl.document.internal.text;

import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Proves that changed text still scans as the tokens that it is held as.
 *
 * <p>Where a bare value ends depends on the rest of its line, but on nothing beyond. So the scanner
 * is given the changed lines, a neighbour on each side, and the brackets around them.
 */
public final class Rescan {
  /** How many tokens around a change are first tried on a very long line. */
  private static final int REACH = 32;

  private static final Token NEWLINE = new Token(Kind.NEWLINE, "\n");
  private static final Token SPACE = new Token(Kind.SPACE, " ");

  private final DocumentText text;
  private final Token left;
  private final Token right;
  private boolean cutShort;

  private Rescan(DocumentText text, Token left, Token right) {
    this.text = text;
    this.left = left;
    this.right = right;
  }

  /** Whether the change between two tokens holds. */
  public static boolean holds(DocumentText text, Token left, Token right) throws LimitException {
    boolean whole = text.reach().isWholeText();
    boolean holds =
        new Rescan(text, whole ? text.start() : left, whole ? text.end() : right).holds();
    if (holds) {
      text.reach().scanned();
    }
    return holds;
  }

  private boolean holds() throws LimitException {
    if (!text.reach().isWholeLine()) {
      boolean holds = holds(REACH, NEWLINE);
      // A part of a line does not show whether its block opened on that line, so both are tried.
      if (!cutShort || (holds && holds(REACH, SPACE))) {
        return holds;
      }
    }
    return holds(Integer.MAX_VALUE, NEWLINE);
  }

  private boolean holds(int reach, Token afterOpeners) throws LimitException {
    Item from = itemOnOtherLine(left, Token::previous, 0, reach);
    Item to = itemOnOtherLine(right, Token::next, 1, reach);
    List<Token> excerpt = new ArrayList<>();
    Token first = text.start().next;
    if (from != null) {
      addOpeners(from, afterOpeners, excerpt);
      first = from.first.previous.is(Kind.SPACE) ? from.first.previous : from.first;
    }
    add(first, to == null ? text.end() : to.first, excerpt);
    for (Item inner = to; inner != null && inner.parent != null; inner = inner.parent) {
      if (inner.parent.open != null) {
        excerpt.add(NEWLINE);
        excerpt.add(inner.parent.last);
      }
    }
    return scansAs(text.settings(), excerpt);
  }

  /**
   * The nearest item that starts another line, once so many are passed; null at the text's edge.
   */
  private @Nullable Item itemOnOtherLine(
      Token from, UnaryOperator<Token> step, int skipped, int reach) {
    boolean otherLine = false;
    int passed = 0;
    int steps = 0;
    for (Token token = from; step.apply(token) != token; token = step.apply(token)) {
      otherLine |= token.is(Kind.NEWLINE);
      boolean far = steps++ > reach;
      if (token.starts != null) {
        Token before = token.previous.is(Kind.SPACE) ? token.previous.previous : token.previous;
        boolean whole = otherLine && passed++ >= skipped && before.isLineEdge();
        if (whole || far) {
          cutShort |= !whole;
          return token.starts;
        }
      }
    }
    return null;
  }

  private static void addOpeners(Item item, Token after, List<Token> excerpt) {
    Deque<Item> outermostFirst = new ArrayDeque<>();
    for (Item outer = item.parent; outer != null; outer = outer.parent) {
      outermostFirst.push(outer);
    }
    for (Item outer : outermostFirst) {
      if (outer.open != null) {
        add(outer.first, outer.open.next, excerpt);
        excerpt.add(after);
      }
    }
  }

  private static void add(Token first, Token end, List<Token> excerpt) {
    for (Token token = first; token != end; token = token.next) {
      excerpt.add(token);
    }
  }

  /** Whether the joined texts of some tokens scan as these tokens, spaces and line ends apart. */
  private static boolean scansAs(ScanSettings settings, List<Token> tokens) throws LimitException {
    StringBuilder source = new StringBuilder();
    tokens.forEach(token -> source.append(token.text));
    Token found;
    try {
      found = settings.scan(source.toString()).start();
    } catch (LimitException e) {
      throw e;
    } catch (ConflException e) {
      return false;
    }
    for (Token expected : tokens) {
      if (!expected.isWhitespace()) {
        found = ItemLines.skipWhitespace(found.next);
        if (!found.readsAs(expected)) {
          return false;
        }
      }
    }
    return ItemLines.skipWhitespace(found.next).is(Kind.END);
  }
}
