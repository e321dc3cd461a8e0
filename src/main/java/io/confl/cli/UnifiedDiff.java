package io.confl.cli;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;

/** Shows a change in the form that {@code patch -p0} takes. */
final class UnifiedDiff {
  private static final int CONTEXT = 3;
  private static final int HEADERS = 2;

  private UnifiedDiff() {}

  static String of(String name, String before, String after) {
    List<String> old = lines(before);
    List<String> lines =
        UnifiedDiffUtils.generateUnifiedDiff(
            name, name, old, DiffUtils.diff(old, lines(after)), CONTEXT);
    StringBuilder diff = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      diff.append(line);
      if (i < HEADERS || line.startsWith("@@")) {
        diff.append('\n');
      } else if (!line.endsWith("\n")) {
        diff.append("\n\\ No newline at end of file\n");
      }
    }
    return diff.toString();
  }

  /** Lines keep their ends, so that a change of those shows too. */
  private static List<String> lines(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
  }
}
