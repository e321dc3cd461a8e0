package io.confl.spring;

import io.confl.syntax.Problem;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.RepeatedValues;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The warnings of one file. They wait, as Boot reads its files before it sets logging up. */
final class PendingWarnings {
  private final List<Problem> ofText;

  /** A repeated value is no surprise if it is bound to a list, which shows only later. */
  private final Map<Node, Problem> ofRepeats = new LinkedHashMap<>();

  PendingWarnings(List<Problem> ofText) {
    this.ofText = new ArrayList<>(ofText);
  }

  void findRepeats(Node root) {
    ofRepeats.putAll(RepeatedValues.in(root));
  }

  synchronized void boundAsList(List<Node> occurrences) {
    occurrences.forEach(ofRepeats::remove);
  }

  synchronized void logThoseOfTheText() {
    ofText.forEach(PendingWarnings::log);
    ofText.clear();
  }

  synchronized void logAll() {
    logThoseOfTheText();
    ofRepeats.values().forEach(PendingWarnings::log);
    ofRepeats.clear();
  }

  private static void log(Problem warning) {
    System.getLogger(PendingWarnings.class.getPackageName())
        .log(System.Logger.Level.WARNING, warning.toString());
  }
}
