package io.confl.document.internal.edit;

import io.confl.document.internal.spell.BooleanWords;
import io.confl.document.internal.spell.Composer.Member;
import io.confl.document.internal.spell.DirectiveComposer;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.MemberIndex;
import io.confl.document.internal.value.JavaValues;
import io.confl.document.internal.value.JavaValues.Verbatim;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where directives differ from members: one value may take several directives, and arguments have
 * no brackets.
 */
record DirectiveEdits(Changes changes) {
  /** Each changed word costs a scan of its whole directive. */
  private static final int MOST_SINGLE_WORDS = 200;

  /** A value that is to be exactly one directive, even if it is a list. */
  static @Nullable Object asOne(@Nullable Object value) {
    return value instanceof List ? List.of(value) : value;
  }

  /** Gives a directive a value, which may add further directives after it. */
  void set(Item old, @Nullable Object value) throws IOException {
    if (Changes.isCode(old) && !(value instanceof Verbatim)) {
      // Only with its directive's name does the code read as code.
      List<@Nullable Object> words = wordsOf(old.parent());
      words.set(words.size() - 1, changes.composer().readBack(value));
      set(old.parent(), asOne(words));
      return;
    } else if (value instanceof Verbatim || old.parent().is(Shape.WORDS)) {
      changes.replace(old, value);
      return;
    }
    Object wanted = value;
    if (value instanceof Boolean flag && old.is(Shape.WORDS) && old.children().size() == 1) {
      String word = BooleanWords.like(old.last().value, flag, "");
      wanted = word.isEmpty() ? value : word;
    }
    Item block = old.parent();
    Item last = old;
    boolean kept = false;
    for (Member directive : changes.composer().split(block, new Member(old.names(), wanted))) {
      if (!kept && last == old && directive.names().equals(old.names())) {
        last = rewrite(old, directive);
        kept = true;
      } else {
        last = changes.insert(block, last, directive);
      }
    }
    if (!kept) {
      changes.remove(old);
    }
  }

  /** Puts a value that has no labels in the place of all labelled blocks of a name. */
  void replaceLabelled(MemberIndex labels, @Nullable Object value) throws IOException {
    List<Item> old = labels.items();
    Item first = labels.firstItem();
    changes.insert(labels.block(), first, first.names().subList(0, 1), JavaValues.meant(value));
    for (Item item : old) {
      changes.remove(item);
    }
  }

  /** Changes only the arguments that differ, so the others keep their quotes and their lines. */
  private Item rewrite(Item old, Member directive) throws IOException {
    if (!old.takesSemicolon() || JavaValues.isBlock(directive.value())) {
      return changes.replace(old, directive.value());
    }
    List<?> words = DirectiveComposer.arguments(directive);
    List<Item> was = List.copyOf(old.children());
    int common = Math.min(was.size(), words.size());
    int tail = 0;
    while (tail < common
        && was.get(was.size() - 1 - tail).last().value.equals(words.get(words.size() - 1 - tail))) {
      tail++;
    }
    int head = 0;
    while (head < common - tail && was.get(head).last().value.equals(words.get(head))) {
      head++;
    }
    if (words.size() - tail - head > MOST_SINGLE_WORDS && !old.holdsComment()) {
      return changes.replace(old, directive.value());
    }
    Item last = null;
    for (int i = 0; i < words.size() - tail; i++) {
      if (i >= was.size() - tail) {
        last = changes.insert(old, last, new Member(List.of(), words.get(i)));
      } else {
        Item word = was.get(i);
        last = word.last().value.equals(words.get(i)) ? word : changes.replace(word, words.get(i));
      }
    }
    if (was.size() > words.size()) {
      changes.removeRun(was.subList(words.size() - tail, was.size() - tail));
    }
    return old;
  }

  private static List<@Nullable Object> wordsOf(Item directive) {
    List<@Nullable Object> words = new ArrayList<>();
    directive.children().forEach(word -> words.add(word.last().value));
    return words;
  }

  /** Whether a further value of a directive is an argument, as opposed to a further directive. */
  boolean takesAsArgument(Item directive, @Nullable Object value) throws IOException {
    if (!directive.takesSemicolon() || value instanceof List || JavaValues.isBlock(value)) {
      return false;
    }
    List<@Nullable Object> words = wordsOf(directive);
    words.add(changes.composer().readBack(value));
    return changes.composer().split(directive.parent(), new Member(directive.names(), words)).size()
        == 1;
  }
}
