package io.confl.document.internal.edit;

import io.confl.document.internal.spell.LocalStyle;
import io.confl.document.internal.text.EditCode;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.document.internal.value.DocumentLookup;
import io.confl.document.internal.value.Place;
import io.confl.document.internal.value.WrittenPaths;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Gives a key or a label another name, and leaves all else of its members as it is. */
record Renaming(DocumentLookup lookup, Changes changes) {
  void rename(KeyPath path, String name) throws IOException {
    int last = path.steps().size() - 1;
    if (last < 0 || !(path.steps().get(last) instanceof KeyPath.Key old)) {
      throw EditCode.WRONG_EDIT_TARGET.refusal(
          "only a key can be renamed", "end the path with one");
    }
    KeyPath renamed = new KeyPath(path.steps().subList(0, last)).key(name);
    if (!exists(path)) {
      throw EditCode.NO_SUCH_PATH.refusal("there is no key here to rename", "check the path");
    } else if (name.equals(old.name())) {
      return;
    } else if (exists(renamed)) {
      throw EditCode.KEY_EXISTS.refusal(
          renamed.abbreviated() + " exists already", "remove one of the two keys first");
    }
    for (KeyPath written : WrittenPaths.all(lookup, path)) {
      Place.Slot slot = lookup.walk(written).place().slot();
      if (slot != null) {
        // Of a dotted key, only the last step changes.
        String prefix = slot.name().substring(0, slot.name().length() - old.name().length());
        for (Item item : slot.items()) {
          rename(item, slot.scope().depth(), prefix + name);
        }
      }
    }
  }

  private boolean exists(KeyPath path) {
    return lookup.find(WrittenPaths.first(lookup, path)) != null;
  }

  private void rename(Item item, int depth, String name) throws IOException {
    List<String> names = new ArrayList<>(item.names());
    names.set(depth, name);
    List<Token> words = new ArrayList<>();
    for (Token token = item.first(); token != item.valueStart(); token = token.next()) {
      if (token.is(Kind.KEY) || token.is(Kind.LABEL)) {
        words.add(token);
      }
    }
    // All the words of a directive's label are one name.
    Token first = words.get(depth);
    Token last = depth == names.size() - 1 ? words.get(words.size() - 1) : first;
    LocalStyle style = new LocalStyle(lookup.text(), item.parent(), item);
    String word =
        depth == 0
            ? changes.composer().key(name, style)
            : changes.composer().label(names.get(0), name, style);
    boolean separated = item.headHolds(token -> token.is(Kind.SEPARATOR));
    word =
        depth == 0 && !separated && changes.composer().needsSeparator(word)
            ? '"' + word + '"'
            : word;

    String head = item.first().textUpTo(first);
    Token next = last == item.last() ? last.next() : ItemLines.afterSpaces(last);
    String gap = last.next().textUpTo(next);
    if (gap.length() > 1 && gap.replace(" ", "").isEmpty()) {
      // The value stays in its column.
      gap =
          " "
              .repeat(
                  Math.max(1, gap.length() + first.textUpTo(last.next()).length() - word.length()));
    }
    String rest = next.textUpTo(item.last().next());
    changes.rewrite(
        item,
        names,
        List.of(head + word + gap + rest, (head.isEmpty() ? "" : head + " ") + word + " " + rest));
  }
}
