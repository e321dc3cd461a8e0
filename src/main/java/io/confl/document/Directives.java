package io.confl.document;

import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.MemberIndex;
import io.confl.document.internal.text.Token;
import io.confl.syntax.internal.KeyPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists the directives of an nginx block in the order of the text. */
final class Directives {
  private Directives() {}

  static List<Directive> of(MemberIndex block, KeyPath path) {
    Map<Item, KeyPath> paths = new HashMap<>();
    addPaths(block, path, paths);
    List<Directive> directives = new ArrayList<>();
    for (Item item : block.block().children()) {
      boolean opens = item.is(Item.Shape.BLOCK);
      directives.add(
          new Directive(
              item.names().get(0), arguments(item), opens, String.valueOf(paths.get(item))));
    }
    return List.copyOf(directives);
  }

  /** An nginx directive has at most one label, so this recurses once. */
  private static void addPaths(MemberIndex scope, KeyPath path, Map<Item, KeyPath> paths) {
    for (String name : scope.names()) {
      List<MemberIndex.Occurrence> all = scope.get(name);
      for (int i = 0; i < all.size(); i++) {
        KeyPath own = all.size() == 1 ? path.key(name) : path.key(name).index(i);
        MemberIndex labels = all.get(i).labels();
        if (labels == null) {
          paths.put(all.get(i).item(), own);
        } else {
          addPaths(labels, own, paths);
        }
      }
    }
  }

  private static List<String> arguments(Item item) {
    List<String> arguments = new ArrayList<>();
    Token end = item.open() == null ? item.last().next() : item.open();
    for (Token token = item.first(); token != end; token = token.next()) {
      if (token.is(Token.Kind.LABEL) || token.is(Token.Kind.SCALAR)) {
        arguments.add(token.value);
      }
    }
    return arguments;
  }
}
