package io.confl.spring;

import io.confl.bind.internal.BindCode;
import io.confl.bind.internal.Wording;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.RepeatedValues;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/** The warnings of one document. They wait, as Boot reads its files before it sets logging up. */
final class PendingWarnings {
  private final Queue<Problem> ofText;

  /** A repeated value is no surprise if it is bound to a list, which shows only later. */
  private final Map<Node, Problem> ofRepeats = new LinkedHashMap<>();

  private final Set<Problem> ofElements = new LinkedHashSet<>();

  /** The documents of a file share the warnings of its text, which the first to log takes. */
  PendingWarnings(Queue<Problem> ofText, Node root) {
    this.ofText = ofText;
    ofRepeats.putAll(RepeatedValues.in(root));
  }

  synchronized void boundAsList(List<Node> occurrences) {
    occurrences.forEach(ofRepeats::remove);
  }

  /** Warns where Spring finds other elements in a value of a list than its writer may expect. */
  synchronized void checkElements(Node value, ElementType element) {
    if (element.isText() && PropertyTable.isSeveralWords(value)) {
      ofElements.add(Wording.oneElement(value, ""));
    } else if (element.equals(ElementType.UNKNOWN) && PropertyTable.isSeveralNumbers(value)) {
      // Spring may join the digits, and a program's own binder may run after the start.
      log(Wording.oneElement(value, ""));
    } else if (element.isList()
        && value.isArray()
        && value.size() > 1
        && value.children().stream().allMatch(PropertyTable::isOneValue)) {
      String hint = "write [[a, b]] for one list, or [[a], [b]] for two";
      Diagnostic text =
          new Diagnostic(
              value.location(), "", "each of these values is read as a list of one element", hint);
      ofElements.add(BindCode.ONE_ELEMENT.warning(text, value.end()));
    }
  }

  synchronized void logThoseOfTheText() {
    for (Problem warning = ofText.poll(); warning != null; warning = ofText.poll()) {
      log(warning);
    }
  }

  synchronized void logAll() {
    logThoseOfTheText();
    ofRepeats.values().forEach(PendingWarnings::log);
    ofRepeats.clear();
    ofElements.forEach(PendingWarnings::log);
    ofElements.clear();
  }

  private static void log(Problem warning) {
    System.getLogger(PendingWarnings.class.getPackageName())
        .log(System.Logger.Level.WARNING, warning.toString());
  }
}
