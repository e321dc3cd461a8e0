package io.confl.spring;

import io.confl.syntax.Diagnostic;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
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

  /** Notes the values that a later one in their own block replaces. */
  void findRepeats(Node value) {
    if (value.isBlock()) {
      for (List<Node> group : Repeats.byKey(value).values()) {
        for (int i = 1; i < group.size(); i++) {
          Node earlier = group.get(i - 1);
          Node later = group.get(i);
          if (!earlier.isBlock() && !later.isBlock() && later.type() != Event.NULL) {
            Diagnostic text =
                Repeats.duplicate(later.key(), earlier.keyLocation(), later.keyLocation())
                    .diagnostic();
            ofRepeats.put(later, SyntaxCode.DUPLICATE_KEY.warning(text, later.keyEnd()));
          }
        }
      }
    }
    value.children().forEach(this::findRepeats);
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
