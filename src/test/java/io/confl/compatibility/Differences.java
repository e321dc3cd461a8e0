package io.confl.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Every intended difference from the release. Any other fails {@link ReleasedVersionTest}. */
final class Differences {
  private final List<Difference> all = new ArrayList<>();

  private Differences() {}

  static List<Difference> all() {
    Differences differences = new Differences();
    differences.reading();
    differences.binding();
    differences.writing();
    differences.editing();
    return differences.all;
  }

  private void reading() {
    add(
        "Text that touches a closing quote is refused",
        "it became another element, key or label without a word",
        Sample.of(Sample.Kind.UNTYPED, "CONFL", "a = [\"/opt\"/bin]"),
        c ->
            c.inputHas("[\"'][^\\s,;=:\\]}]")
                && (c.isRefusedWith("touches a closing quote")
                    || c.isRefusedWith("text follows the closing quote")
                    || c.isRefusedWith("swallows the lines between")));
  }

  private void binding() {}

  private void writing() {}

  private void editing() {}

  void add(String note, String reason, Sample example, Predicate<Change> covers) {
    all.add(new Difference(note, reason, example, covers));
  }
}
