package io.confl.bind.internal.load;

import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.TypeModel.Kind;
import io.confl.bind.internal.value.Conversions;
import io.confl.syntax.internal.KeyPath;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** Finds the places in a type that the words of a variable's name can mean. */
final class NameMatcher {
  /** Maps of maps can be cut anywhere, so the ways through a long name are too many to try. */
  private static final int MOST_STEPS = 10_000;

  /**
   * A place in the type.
   *
   * @param type null where any value will do
   * @param written the earlier sources' keys, up to the first list
   * @param guesses how many keys were made up, which counts against this way
   */
  record Fit(KeyPath path, @Nullable TypeModel type, WrittenKeys written, int guesses) {
    boolean isInList() {
      return path.steps().stream().anyMatch(KeyPath.Index.class::isInstance);
    }

    boolean takesBlankForNull() {
      if (type == null || type.isCustom() || type.rawClass().isPrimitive()) {
        return false;
      }
      return Conversions.forPlainType(type.rawClass()) != null
          || Conversions.forTime(type.rawClass(), false) != null;
    }

    boolean takesList() {
      return type != null && type.kind() == Kind.LIST;
    }
  }

  private final Variable variable;
  private final List<MatchResult> words;
  private final Map<KeyPath, Fit> fits = new LinkedHashMap<>();
  private @Nullable String suggestion;
  private int furthest = -1;
  private int steps;

  NameMatcher(Variable variable, TypeModel root, WrittenKeys written) {
    this.variable = variable;
    words = variable.words();
    walk(new Fit(KeyPath.ROOT, root, written, 0), 0);
  }

  /** The best ways; more than one is ambiguous. */
  List<Fit> fits() {
    int least = fits.values().stream().mapToInt(Fit::guesses).min().orElse(0);
    return fits.values().stream().filter(fit -> fit.guesses == least).toList();
  }

  /** The name that was probably meant. */
  @Nullable String suggestion() {
    return suggestion;
  }

  private void walk(Fit at, int next) {
    TypeModel type = at.type;
    Kind kind = type == null || type.isCustom() ? Kind.UNTYPED : type.kind();
    if (++steps > MOST_STEPS) {
      return;
    } else if (next == words.size()) {
      // A text suits a block only if a creator takes it.
      int guesses = at.guesses + (kind == Kind.BEAN || kind == Kind.MAP ? 2 : 0);
      if (next > 0) {
        fits.merge(at.path, new Fit(at.path, type, at.written, guesses), NameMatcher::better);
      }
    } else if (type == null || kind == Kind.UNTYPED || kind == Kind.DEFERRED) {
      entries(at, next, null, false);
    } else if (kind == Kind.MAP) {
      entries(at, next, type.content(), true);
    } else if (kind == Kind.BEAN) {
      properties(at, next, type);
    } else if (kind == Kind.LIST && isIndex(next)) {
      KeyPath element = at.path.index(Integer.parseInt(words.get(next).group()));
      walk(new Fit(element, type.content(), at.written, at.guesses), next + 1);
    }
  }

  private boolean isIndex(int word) {
    return words.get(word).group().matches("[0-9]{1,6}");
  }

  private static Fit better(Fit one, Fit other) {
    return one.guesses <= other.guesses ? one : other;
  }

  private void properties(Fit at, int next, TypeModel bean) {
    if (bean.typeId() == TypeModel.TypeId.LABEL && !endsInLabel(at, bean)) {
      bean.subtypes().forEach((id, subtype) -> property(at, next, List.of(id), subtype));
      return;
    }
    List<TypeModel> types = new ArrayList<>(List.of(bean));
    types.addAll(bean.subtypes().values());
    List<String> known = new ArrayList<>();
    for (TypeModel type : types) {
      for (PropertyModel property : type.properties()) {
        List<String> names = new ArrayList<>(List.of(property.name()));
        names.addAll(property.aliases());
        property(at, next, names, property.type());
        known.add(property.name());
      }
    }
    String typeKey = bean.typeKey();
    if (typeKey != null) {
      property(at, next, List.of(typeKey), null);
    }
    if (bean.content() != null) {
      entries(at, next, bean.content(), true);
    }
    suggest(at, next, known);
  }

  private static boolean endsInLabel(Fit at, TypeModel bean) {
    List<KeyPath.Step> way = at.path.steps();
    return !way.isEmpty()
        && way.get(way.size() - 1) instanceof KeyPath.Key key
        && bean.subtypes().containsKey(key.name());
  }

  private void property(Fit at, int next, List<String> names, @Nullable TypeModel type) {
    for (String name : names) {
      int end = endOf(name, next);
      if (end > next) {
        // A property's dots set the levels apart, so a name rarely spans one.
        boolean spans = variable.style() == Variable.Style.PROPERTY && end > next + 1;
        WrittenKeys written = at.isInList() ? at.written : at.written.property(names);
        walk(new Fit(at.path.key(names.get(0)), type, written, at.guesses + (spans ? 1 : 0)), end);
      }
    }
  }

  /** Takes a key that is there already, or else makes one of the words. */
  private void entries(Fit at, int next, @Nullable TypeModel content, boolean isMap) {
    boolean nests = isMap && content != null && content.kind() != Kind.UNTYPED;
    boolean entered = false;
    for (String key : at.isInList() ? List.<String>of() : at.written.keys()) {
      int end = endOf(key, next);
      if (end > next
          && (variable.style() != Variable.Style.PROPERTY || key.equals(keyOf(next, end)))) {
        // With no type to ask, the name leads into a block that is there, but into no other value.
        WrittenKeys inside = at.written.entry(key);
        boolean isBlock = !inside.keys().isEmpty();
        entered |= isBlock;
        if (nests || isBlock || end == words.size() || isIndex(end)) {
          walk(new Fit(at.path.key(key), content, inside, at.guesses), end);
        }
      }
    }
    if (entered && !nests) {
      return;
    }
    for (int end = nests ? next + 1 : words.size(); end <= words.size(); end++) {
      String key = keyOf(next, end);
      WrittenKeys written = at.isInList() ? at.written : at.written.entry(key);
      // As the last resort, a list takes a key that ends in a number.
      boolean swallowsIndex = end == words.size() && content != null && content.kind() == Kind.LIST;
      walk(new Fit(at.path.key(key), content, written, at.guesses + (swallowsIndex ? 2 : 1)), end);
    }
  }

  private String keyOf(int from, int to) {
    return variable.keyOf(words.get(from), words.get(to - 1));
  }

  /** The word after those that spell a name from some word on; -1 if none do. */
  private int endOf(String name, int from) {
    String wanted = lettersOf(name);
    StringBuilder spelled = new StringBuilder();
    int end = from;
    while (end < words.size() && spelled.length() < wanted.length()) {
      spelled.append(lettersOf(words.get(end++).group()));
    }
    return wanted.contentEquals(spelled) ? end : -1;
  }

  private static String lettersOf(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }

  /** Corrects the words where the name has come furthest, and keeps those after them. */
  private void suggest(Fit at, int next, List<String> known) {
    KeyNames names = new KeyNames(known);
    for (int end = words.size(); end > next && next > furthest; end--) {
      String meant = names.suggest(lettersOf(keyOf(next, end)));
      if (meant != null && endOf(meant, next) < 0) {
        List<String> keys = new ArrayList<>();
        for (KeyPath.Step step : at.path.steps()) {
          keys.add(
              step instanceof KeyPath.Key key ? key.name() : "" + ((KeyPath.Index) step).index());
        }
        keys.add(meant);
        words.subList(end, words.size()).forEach(word -> keys.add(word.group()));
        suggestion = variable.nameOf(keys);
        furthest = next;
      }
    }
  }
}
