package io.confl.bind.internal.load;

import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.Wording;
import io.confl.bind.internal.load.NameMatcher.Fit;
import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns the variables of one source into blocks of data, each to be laid over what came before. */
final class VariableLayers {
  private record Setting(Variable variable, Fit fit) {
    List<KeyPath.Step> steps() {
      return fit.path().steps();
    }
  }

  private final ProblemSink problems;

  VariableLayers(ProblemSink problems) {
    this.problems = problems;
  }

  List<Node> of(List<Variable> variables, TypeModel type, WrittenKeys written)
      throws ConflException {
    // The elements of a list make one value together, which replaces any earlier list.
    Map<List<KeyPath.Step>, List<Setting>> values = new LinkedHashMap<>();
    for (Variable variable : variables) {
      NameMatcher matcher = new NameMatcher(variable, type, written);
      List<Fit> fits = matcher.fits();
      if (fits.size() == 1) {
        Setting setting = new Setting(variable, fits.get(0));
        if (variable.value().isBlank() && setting.fit.takesBlankForNull()) {
          Diagnostic text =
              variable.says(
                  "this is empty, which makes its setting null", "give it a value, or remove it");
          problems.report(LoadCode.EMPTY_VARIABLE.warning(text, variable.place()));
        }
        values
            .computeIfAbsent(
                setting.steps().stream().takeWhile(KeyPath.Key.class::isInstance).toList(),
                unused -> new ArrayList<>())
            .add(setting);
      } else {
        reportMisfit(variable, matcher);
      }
    }
    List<Node> layers = new ArrayList<>();
    for (Map.Entry<List<KeyPath.Step>, List<Setting>> value : values.entrySet()) {
      Node node = valueOf(value.getValue(), value.getKey().size());
      for (List<String> spelling : value.getValue().get(0).fit.written().spellings()) {
        layers.add(under(spelling, node));
      }
    }
    return layers;
  }

  private void reportMisfit(Variable variable, NameMatcher matcher) throws ConflException {
    List<String> paths = matcher.fits().stream().map(fit -> fit.path().abbreviated()).toList();
    problems.report(
        paths.isEmpty()
            ? LoadCode.UNKNOWN_VARIABLE.warning(
                variable.says("no setting has this name", Wording.didYouMean(matcher.suggestion())),
                variable.place())
            : LoadCode.AMBIGUOUS_VARIABLE.error(
                variable.says(
                    "this name fits " + String.join(" and ", paths),
                    "set it in a file, or give one of the properties a @JsonAlias")));
  }

  /** The value of settings whose paths are alike up to a depth. */
  private Node valueOf(List<Setting> settings, int depth) throws ConflException {
    Setting first = settings.get(0);
    Location at = first.variable.place();
    if (settings.stream().anyMatch(setting -> setting.steps().size() == depth)) {
      for (Setting other : settings.subList(1, settings.size())) {
        problems.report(
            LoadCode.AMBIGUOUS_VARIABLE.error(
                other.variable.says(first.variable + " sets this too", "remove one of the two")));
      }
      return text(first);
    }
    Map<KeyPath.Step, List<Setting>> children = new LinkedHashMap<>();
    for (Setting setting : settings) {
      children.computeIfAbsent(setting.steps().get(depth), step -> new ArrayList<>()).add(setting);
    }
    List<Node> nodes = new ArrayList<>();
    if (first.steps().get(depth) instanceof KeyPath.Key) {
      for (Map.Entry<KeyPath.Step, List<Setting>> child : children.entrySet()) {
        Node value = valueOf(child.getValue(), depth + 1);
        String key = child.getKey() instanceof KeyPath.Key named ? named.name() : "";
        nodes.add(value.withKey(key, value.location(), value.location()));
      }
      return Node.block(nodes, at, at);
    }
    while (!children.isEmpty()) {
      List<Setting> element = children.remove(new KeyPath.Index(nodes.size()));
      if (element == null) {
        Variable later = children.values().iterator().next().get(0).variable;
        problems.report(
            LoadCode.MISSING_ELEMENT.error(
                later.says(
                    "the list has no element " + nodes.size(),
                    "variables replace a list whole, so number them from 0 with no gap")));
        break;
      }
      nodes.add(valueOf(element, depth + 1));
    }
    return Node.array(nodes, at, at);
  }

  private static Node text(Setting setting) {
    Variable variable = setting.variable;
    if (!setting.fit.takesList()) {
      return scalar(variable.value(), variable);
    }
    String text = variable.value().strip();
    TypeModel list = setting.fit.type();
    String separator = list != null && list.isSplit() && !text.contains(",") ? "\\s+" : ",";
    Stream<String> parts = text.isEmpty() ? Stream.of() : Stream.of(text.split(separator, -1));
    return Node.array(
        parts.map(part -> scalar(part.strip(), variable)).toList(),
        variable.place(),
        variable.place());
  }

  private static Node scalar(String text, Variable variable) {
    return Node.scalar(Event.STRING, text, Quote.BARE, variable.place(), variable.place())
        .withSecret(variable.isSecret());
  }

  private static Node under(List<String> keys, Node value) {
    Node node = value;
    Location at = value.location();
    for (int i = keys.size() - 1; i >= 0; i--) {
      node = Node.block(List.of(node.withKey(keys.get(i), at, at)), at, at);
    }
    return node;
  }
}
