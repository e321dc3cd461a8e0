package io.confl.bind.internal.update;

import io.confl.document.ConflDocument;
import io.confl.document.Directive;
import io.confl.jackson.bind.NginxBlock;
import io.confl.jackson.bind.NginxDirective;
import io.confl.syntax.internal.Alignment;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Edits an ordered list of directives by position, as their order means something. */
record DirectiveUpdate(ConflDocument document) {
  /** Returns false if the document's own text does not hold the old directives in this block. */
  boolean change(KeyPath block, NginxBlock before, NginxBlock after) throws IOException {
    List<NginxDirective> old = before.directives();
    List<NginxDirective> wanted = after.directives();
    Set<String> names = old.stream().map(NginxDirective::name).collect(Collectors.toSet());
    List<Directive> all = document.directives(block.toString());
    int[] places =
        IntStream.range(0, all.size()).filter(i -> names.contains(all.get(i).name())).toArray();
    if (places.length != old.size()) {
      return false;
    }
    int[] sources = Alignment.inOrder(heads(old), heads(wanted));
    int next = 0;
    int shift = 0;
    int position = old.isEmpty() ? all.size() : places[0];
    for (int j = 0; j <= wanted.size(); j++) {
      int i = j == wanted.size() ? old.size() : sources[j];
      if (j < wanted.size() && (i == Alignment.NONE || !canBecome(old.get(i), wanted.get(j)))) {
        insert(block, position++, wanted.get(j));
        shift++;
        continue;
      }
      for (; next < i; next++) {
        document.remove(pathAt(block, places[next] + shift--).toString());
      }
      if (j < wanted.size()) {
        position = places[next++] + shift;
        if (!change(pathAt(block, position++), old.get(i), wanted.get(j))) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<List<?>> heads(List<NginxDirective> directives) {
    return directives.stream()
        .<List<?>>map(each -> List.of(each.name(), each.arguments()))
        .toList();
  }

  /** A directive keeps its place and its comments while only its arguments or its block change. */
  private static boolean canBecome(NginxDirective old, NginxDirective wanted) {
    return old.name().equals(wanted.name())
        && (old.block() == null) == (wanted.block() == null)
        && (old.block() == null || old.arguments().equals(wanted.arguments()));
  }

  private boolean change(KeyPath path, NginxDirective old, NginxDirective wanted)
      throws IOException {
    if (old.block() != null && wanted.block() != null) {
      return old.equals(wanted) || change(path, old.block(), wanted.block());
    } else if (!old.equals(wanted)) {
      // Without an index, a list of words could be taken for several directives.
      boolean picked = path.steps().get(path.steps().size() - 1) instanceof KeyPath.Index;
      boolean asWords = picked && !wanted.arguments().isEmpty();
      document.set(path.toString(), asWords ? wanted.arguments() : valueOf(wanted));
    }
    return true;
  }

  void append(KeyPath block, NginxBlock directives) throws IOException {
    change(block, NginxBlock.of(), directives);
  }

  private void insert(KeyPath block, int position, NginxDirective directive) throws IOException {
    document.insert(block.toString(), position, directive.name(), valueOf(directive));
    if (directive.block() != null) {
      append(pathAt(block, position), directive.block());
    }
  }

  /** The value that the editor writes as this one directive, with nothing yet in its block. */
  private static Object valueOf(NginxDirective directive) {
    List<String> words = directive.arguments();
    if (directive.block() != null) {
      return words.isEmpty() ? Map.of() : Map.of(String.join(" ", words), Map.of());
    }
    return words.isEmpty() ? true : List.of(words);
  }

  private KeyPath pathAt(KeyPath block, int position) {
    return KeyPath.parse(document.directives(block.toString()).get(position).path());
  }
}
