package io.confl.document.internal.edit;

import io.confl.document.internal.spell.Composer.Member;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.EditCode;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Rescan;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.document.internal.value.Fragment;
import io.confl.document.internal.value.Fragment.Role;
import io.confl.document.internal.value.JavaValues;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a change and keeps it only if the scanner reads it, and all beside it, as was meant.
 *
 * <p>Each spelling is tried as it is. Only if none holds are the neighbours moved further apart.
 */
record Splicer(DocumentText text, boolean collects) {
  /** What is done to keep an item apart from the next one on its line. */
  private enum Remedy {
    NONE,
    SPACE,
    TERMINATOR,
    TERMINATORS,
    SEMICOLONS,
    LINE_ENDS
  }

  /** Scans the spellings of a member in turn, and lets the placer put the first that holds. */
  Item place(List<String> spellings, Member meant, Role role, String margin, Consumer<Item> placer)
      throws IOException {
    for (Remedy remedy : Remedy.values()) {
      for (String spelling : spellings) {
        Fragment fragment = fragment(spelling, meant, role, margin);
        if (fragment != null && tryPlace(fragment, remedy, placer)) {
          return fragment.item();
        }
      }
    }
    throw spellings.stream().allMatch(text.settings()::canSave)
        ? EditCode.UNSAFE_EDIT.refusal(
            "the new text would not read back here, or would change a value beside it",
            "quote it, or put each member on a line of its own")
        : lacksCharacter(text);
  }

  static UnwritableException lacksCharacter(DocumentText text) {
    return new UnwritableException(
        "the text holds a character that "
            + text.settings().options().charset().name()
            + " lacks and that cannot be escaped there",
        "convert the file to UTF-8");
  }

  private @Nullable Fragment fragment(String spelling, Member meant, Role role, String margin)
      throws IOException {
    try {
      Fragment fragment = Fragment.scan(text.settings(), role, spelling, margin);
      boolean right =
          text.settings().canSave(spelling)
              && fragment.item().names().equals(meant.names())
              && JavaValues.same(fragment.value(collects), meant.value());
      return right ? fragment : null;
    } catch (LimitException e) {
      throw e;
    } catch (ConflException | UnwritableException unreadable) {
      return null;
    }
  }

  private boolean tryPlace(Fragment fragment, Remedy remedy, Consumer<Item> placer)
      throws LimitException {
    int mark = text.mark();
    Item item = fragment.item();
    placer.accept(item);
    boolean holds;
    if (item.isRoot() || !fragment.text().settings().equals(text.settings())) {
      text.useSettings(fragment.text().settings());
      holds = Rescan.holds(text, text.start(), text.end());
    } else {
      separate(item, remedy);
      separate(remedy.compareTo(Remedy.TERMINATORS) < 0 ? null : item.previous(), remedy);
      holds = holdsBetween(item.parent(), item.previous(), item.next(), remedy);
    }
    if (!holds) {
      text.rollBack(mark);
    }
    return holds;
  }

  /** Checks a change that put no item between two neighbours, and mends it if need be. */
  void settle(Item container, @Nullable Item before, @Nullable Item after) throws IOException {
    for (Remedy remedy : Remedy.values()) {
      int mark = text.mark();
      separate(before, remedy);
      if (holdsBetween(container, before, after, remedy)) {
        return;
      }
      text.rollBack(mark);
    }
    throw EditCode.UNSAFE_EDIT.refusal(
        "this would change a value beside it", "put each member on a line of its own first");
  }

  private boolean holdsBetween(
      Item container, @Nullable Item before, @Nullable Item after, Remedy remedy)
      throws LimitException {
    boolean bare = container.isBareRoot();
    Token left = before != null ? before.last() : bare ? text.start() : container.first();
    Token right = after != null ? after.first() : bare ? text.end() : container.last();
    if (remedy.compareTo(Remedy.SEMICOLONS) >= 0) {
      hardenCommas(left, right);
    } else if (remedy != Remedy.NONE) {
      unglue(container);
    }
    return Rescan.holds(text, left, right);
  }

  /**
   * A bracket or a directive's word that touches the word before it may now read as part of that.
   */
  private void unglue(Item container) {
    if (container.is(Shape.WORDS)) {
      container.children().forEach(word -> spaceBefore(word.first()));
    } else if (container.is(Shape.ARRAY) && !container.names().isEmpty()) {
      spaceBefore(container.valueStart());
    }
  }

  private void spaceBefore(Token token) {
    if (!token.previous().isWhitespace() && !token.previous().is(Kind.SEPARATOR)) {
      text.insert(token.previous(), Kind.SPACE, " ");
    }
  }

  /** A comma ends a bare value only in some places, such as on the line that opened its block. */
  private void hardenCommas(Token left, Token right) {
    boolean passed = false;
    for (Token token = left;
        !token.is(Kind.END) && !(passed && token.isLineEdge());
        token = token.next()) {
      passed |= token == right;
      Token value = ItemLines.beforeSpaces(token);
      boolean afterBare = value.is(Kind.SCALAR) && value.quote == Quote.BARE;
      if (afterBare && token.is(Kind.TERMINATOR) && token.text.equals(",")) {
        Token before = token.previous();
        text.cut(token);
        token = text.insert(before, Kind.TERMINATOR, ";");
        token = token.next().isWhitespace() ? token : text.insert(token, Kind.SPACE, " ");
      }
    }
  }

  private void separate(@Nullable Item item, Remedy remedy) {
    if (item == null || remedy == Remedy.NONE) {
      return;
    }
    Token end = item.last();
    if (remedy != Remedy.SPACE && !text.dialect().hasDirectives()) {
      // A semicolon ends a bare value wherever it stands; a comma may be text.
      Token old = ItemLines.terminator(item);
      String wanted = item.parent().is(Shape.ARRAY) ? "," : ";";
      if (old != null || remedy == Remedy.SEMICOLONS || !ItemLines.afterSpaces(end).isLineEdge()) {
        if (old != null) {
          text.cut(old);
        }
        end = text.insert(end, Kind.TERMINATOR, wanted);
      }
    }
    if (remedy == Remedy.LINE_ENDS && !ItemLines.endsLine(item)) {
      String indent = ItemLines.indent(item.first());
      Token tail = ItemLines.tail(item.last());
      text.cutBetween(tail, ItemLines.afterSpaces(tail));
      text.insert(
          text.insert(tail, Kind.NEWLINE, ItemLines.lineEnd(tail, text)), Kind.SPACE, indent);
    } else if (!end.next().isWhitespace()
        && !end.next().is(Kind.END)
        && !end.next().is(Kind.TERMINATOR)) {
      text.insert(end, Kind.SPACE, " ");
    }
  }
}
