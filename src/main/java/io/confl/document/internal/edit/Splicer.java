package io.confl.document.internal.edit;

import io.confl.document.internal.spell.Composer.Member;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.EditCode;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Rescan;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.value.Fragment;
import io.confl.document.internal.value.Fragment.Role;
import io.confl.document.internal.value.JavaValues;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts new text in its place, and keeps it only if it and all beside it scan as was meant. */
record Splicer(DocumentText text, boolean collects) {

  /** Takes the spelling that fits the file's style, or else the one with quotes or a separator. */
  Item place(List<String> spellings, Member meant, Role role, String margin, Consumer<Item> placer)
      throws IOException {
    for (String spelling : spellings) {
      Fragment fragment = fragment(spelling, meant, role, margin);
      if (fragment != null && tryPlace(fragment, meant.value() instanceof String, placer)) {
        return fragment.item();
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

  private boolean tryPlace(Fragment fragment, boolean quotable, Consumer<Item> placer)
      throws LimitException {
    int mark = text.mark();
    Item item = fragment.item();
    placer.accept(item);
    boolean holds;
    if (item.isRoot() || !fragment.text().settings().equals(text.settings())) {
      text.useSettings(fragment.text().settings());
      holds = Rescan.holds(text, text.start(), text.end());
    } else {
      new Separation(text).around(item, quotable);
      holds = holdsBetween(item.parent(), item.previous(), item.next());
    }
    if (!holds) {
      text.rollBack(mark);
    }
    return holds;
  }

  /** Checks a change that put no item between two neighbours. */
  void settle(Item container, @Nullable Item before, @Nullable Item after) throws IOException {
    if (!holdsBetween(container, before, after)) {
      throw EditCode.UNSAFE_EDIT.refusal(
          "this would change a value beside it", "put each member on a line of its own first");
    }
  }

  private boolean holdsBetween(Item container, @Nullable Item before, @Nullable Item after)
      throws LimitException {
    new Separation(text).after(before, false);
    new Separation(text).inside(container);
    boolean bare = container.isBareRoot();
    Token left = before != null ? before.last() : bare ? text.start() : container.first();
    Token right = after != null ? after.first() : bare ? text.end() : container.last();
    if (text.linesMoved()) {
      new Separation(text).alongLine(right);
    }
    return Rescan.holds(text, left, right);
  }
}
