package io.confl.dialect.internal.nginx.order;

import io.confl.dialect.internal.nginx.write.NginxQuoting;
import io.confl.syntax.internal.Alignment;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Puts the members of an object, which groups them by name, back in the order of the block that it
 * was read from. A changed directive keeps its place, a new one goes next to its neighbour of the
 * same name, and a new name goes last.
 *
 * @param <T> a node of the caller's own tree
 */
public abstract class TreeOrder<T> {
  /**
   * Something to write under a name.
   *
   * @param arguments those of exactly one directive; null if the emitter is to spell the value
   * @param value the directive's block or the value to spell; null if there is neither
   */
  public record Step<T>(String name, @Nullable List<String> arguments, @Nullable T value) {}

  /** What tells one directive from the others of its name. */
  private record Occurrence<T>(List<?> identity, Step<T> step) {}

  private record Placed<T>(int position, Step<T> step) {}

  /** Null for what is no object. */
  protected abstract @Nullable Map<String, T> members(T value);

  /** Null for what is no array. */
  protected abstract @Nullable List<T> elements(T value);

  /** A string, a number or a boolean; null for anything else. */
  protected abstract @Nullable Object scalar(T value);

  /** The block that an object was read from, if any. */
  protected abstract @Nullable Node source(T value);

  /** What to write for the present members of an object that was read from a block. */
  public final List<Step<T>> steps(Node source, Map<String, T> members) {
    List<SourceDirective> all = SourceDirective.of(source);
    Map<String, List<Integer>> positions = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      positions.computeIfAbsent(all.get(i).name(), unused -> new ArrayList<>()).add(i);
    }
    List<Placed<T>> placed = new ArrayList<>();
    members.forEach(
        (name, value) -> {
          List<Integer> own = positions.get(name);
          if (own == null) {
            placed.add(new Placed<>(all.size(), new Step<>(name, null, value)));
          } else {
            place(all, groupedByLabel(all, own), value, placed);
          }
        });
    return placed.stream()
        .sorted(Comparator.comparingInt(Placed::position))
        .map(Placed::step)
        .toList();
  }

  /** The positions of a name's directives, in the order that its value has them. */
  private static List<Integer> groupedByLabel(List<SourceDirective> all, List<Integer> positions) {
    List<Map<String, List<Integer>>> values = new ArrayList<>();
    Map<String, List<Integer>> labelled = new LinkedHashMap<>();
    for (int position : positions) {
      String label = all.get(position).label();
      if (label == null || labelled.isEmpty()) {
        values.add(label == null ? Map.of("", List.of(position)) : labelled);
      }
      if (label != null) {
        labelled.computeIfAbsent(label, unused -> new ArrayList<>()).add(position);
      }
    }
    return values.stream().flatMap(value -> value.values().stream()).flatMap(List::stream).toList();
  }

  private void place(
      List<SourceDirective> all, List<Integer> positions, T value, List<Placed<T>> placed) {
    List<SourceDirective> old = positions.stream().map(all::get).toList();
    List<Occurrence<T>> present = occurrences(old, value);
    int[] sources =
        Alignment.inOrder(
            old.stream().map(TreeOrder::identity).toList(),
            present.stream().map(Occurrence::identity).toList());
    // What is new at the start goes before the first directive that stays.
    int position = Collections.min(positions);
    for (int i = sources.length - 1; i >= 0; i--) {
      position = sources[i] == Alignment.NONE ? position : positions.get(sources[i]);
    }
    for (int i = 0; i < sources.length; i++) {
      position = sources[i] == Alignment.NONE ? position : positions.get(sources[i]);
      placed.add(new Placed<>(position, present.get(i).step()));
    }
  }

  private static List<?> identity(SourceDirective directive) {
    Node block = directive.block();
    return block == null ? directive.arguments() : List.of(directive.arguments(), block);
  }

  private List<Occurrence<T>> occurrences(List<SourceDirective> old, T value) {
    String name = old.get(0).name();
    List<T> elements = elements(value);
    boolean repeats = elements != null && areRepeats(old, elements);
    boolean hadLabels = old.stream().anyMatch(each -> each.label() != null);
    boolean hadOne = old.size() == 1;
    List<Occurrence<T>> present = new ArrayList<>();
    for (T one : elements != null && repeats ? elements : List.of(value)) {
      Map<String, T> members = members(one);
      List<String> words = words(one);
      if (members != null && hadLabels && areLabels(old, one, members)) {
        addLabelled(old, members, present);
      } else if (members != null && source(one) != null) {
        present.add(block(name, List.of(), one));
      } else if (words != null && (repeats || words.size() == 1 || (hadOne && hasWords(old)))) {
        present.add(new Occurrence<>(words, new Step<>(name, words, null)));
      } else if (Objects.equals(scalar(one), true) && old.stream().anyMatch(TreeOrder::isFlag)) {
        present.add(new Occurrence<>(List.of(), new Step<>(name, List.of(), null)));
      } else {
        present.add(new Occurrence<>(List.of(new Object()), new Step<>(name, null, one)));
      }
    }
    return present;
  }

  private static boolean hasWords(List<SourceDirective> old) {
    return old.get(0).block() == null && old.get(0).arguments().size() > 1;
  }

  private static boolean isFlag(SourceDirective directive) {
    return directive.block() == null && directive.arguments().isEmpty();
  }

  /** An array of words stands for several directives if it continues those that did. */
  private boolean areRepeats(List<SourceDirective> old, List<T> elements) {
    if (elements.stream().allMatch(each -> scalar(each) == null || scalar(each) instanceof Boolean)
        || elements.stream().anyMatch(each -> scalar(each) == null)) {
      return true;
    }
    List<List<String>> before = old.stream().map(SourceDirective::arguments).toList();
    List<@Nullable List<String>> after =
        elements.stream().<@Nullable List<String>>map(this::words).toList();
    return old.size() > 1
        && (old.size() == after.size() || !Collections.disjoint(before, new HashSet<>(after)));
  }

  private boolean areLabels(List<SourceDirective> old, T value, Map<String, T> members) {
    Node source = source(value);
    return old.stream().noneMatch(each -> source != null && each.block() == source)
        && members.values().stream()
            .flatMap(member -> spread(member).stream())
            .allMatch(body -> members(body) != null);
  }

  private void addLabelled(
      List<SourceDirective> old, Map<String, T> labelled, List<Occurrence<T>> present) {
    String name = old.get(0).name();
    Map<@Nullable String, List<String>> known = new HashMap<>();
    old.forEach(each -> known.put(each.label(), each.arguments()));
    labelled.forEach(
        (label, bodies) -> {
          List<String> words = known.getOrDefault(label, NginxQuoting.split(name, label));
          spread(bodies).forEach(body -> present.add(block(name, words, body)));
        });
  }

  private Occurrence<T> block(String name, List<String> arguments, T body) {
    Object source = Objects.requireNonNullElseGet(source(body), Object::new);
    return new Occurrence<>(List.of(arguments, source), new Step<>(name, arguments, body));
  }

  private List<T> spread(T value) {
    return Objects.requireNonNullElse(elements(value), List.of(value));
  }

  /** The arguments that a value is; null unless it is a word or an array of words. */
  private @Nullable List<String> words(T value) {
    List<String> words = new ArrayList<>();
    for (T word : spread(value)) {
      Object scalar = scalar(word);
      if (scalar == null || scalar instanceof Boolean) {
        return null;
      }
      words.add(scalar.toString());
    }
    return words.isEmpty() ? null : words;
  }
}
