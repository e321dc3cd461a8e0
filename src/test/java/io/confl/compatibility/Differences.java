package io.confl.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Every intended difference from the release. Any other fails {@link ReleasedVersionTest}. */
final class Differences {
  /** The properties of the model that are lists of blocks, or have a key of two words. */
  private static final String LAYERED =
      "server=.*(?=, db=)|step=.*(?=, extra=)|allowedHosts=.*(?=, listen=)|max\\w+=\\w+";

  private final List<Difference> all = new ArrayList<>();

  private Differences() {}

  static List<Difference> all() {
    Differences differences = new Differences();
    differences.reading();
    differences.resolving();
    differences.binding();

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

  private void resolving() {
    add(
        "under `MERGE` with a resolver, labelled blocks count where they stand",
        "they were moved before a value that the text has them follow",
        Sample.of(Sample.Kind.READ_ONLY, "CONFL", "a x { }\na = 1\na y { }"),
        c -> c.released().variant().equals("MERGE") && hasLabelsAround(c, "\\2 (x )?[={]"));
    add(
        "labelled blocks on both sides of an include",
        "the later ones were moved before the include",
        Sample.of(
            Sample.Kind.READ_ONLY,
            "CONFL",
            "a x { }\ninclude \"1.conf\"\na y { }" + Samples.NEXT_FILE + "a { b = 1 }"),
        c -> hasLabelsAround(c, "include "));
    add(
        "no longer brings back what a value between them replaced",
        "the later block was merged before the base, so the value between them was lost",
        Sample.of(
            Sample.Kind.READ_ONLY,
            "CONFL",
            "base { a { inherited = 8 } }\nb = ${base} { a = null }"
                + Samples.NEXT_FILE
                + "b { a { } }"),
        c ->
            c.in(Way.RESOLVED)
                && c.inputHas("(?s)(?=.*= \\$\\{base}).*\\ba = ")
                && c.current().text().length() < c.released().text().length()
                && c.differsOnlyIn("\"inherited\":8,?"));
  }

  /** Whether a line stands between two labelled blocks of one key, at their depth. */
  private static boolean hasLabelsAround(Change change, String line) {
    return change.in(Way.RESOLVED)
        && change.current().status() == Outcome.Status.DONE
        && change.inputHas(
            "(?m)^( *)(\\w+) [xy] .*\n(?:\\1.*\n)*?\\1(?:"
                + line
                + ").*\n(?:\\1.*\n)*?\\1\\2 [xy] ");
  }

  private void binding() {
    add(
        "the last of a key's spellings in the text binds",
        "the repeats of one spelling were gathered at the first",
        Sample.of(
            Sample.Kind.TYPED, "CONFL", "max_connections 1\nmaxConnections 2\nmax_connections 3"),
        c ->
            c.released().variant().equals("COLLECT")
                && c.inputHas("(?s)\\b(?i:(max[-_]?\\w+))\\b.*(?i:max).*\\b\\1\\b")
                && c.differsOnlyIn("max\\w+=\\w+"));
    add(
        "labelled blocks count where they stand",
        "they were moved to the first one of their key",
        Sample.of(
            Sample.Kind.TYPED,
            "CONFL",
            "upstream a { port 1 }\nupstream { b { port 0 } }\nupstream b { port 4 }"),
        c ->
            c.in(Way.TYPED, Way.RESOLVED_TYPED, Way.WRITE, Way.UPDATE)
                && c.inputHas("(?s)upstream \\w+ \\{.*upstream\\W*(\\{|null).*upstream \\w+ \\{"));
    add(
        "blocks from several files accumulate in a collection",
        "the files were merged before the target was known",
        Sample.of(
            Sample.Kind.TYPED,
            "CONFL",
            "server { host a }" + Samples.NEXT_FILE + "server { port 2 }"),
        c -> isSetInTwoFiles(c, "server|step") && c.differsOnlyIn(LAYERED));
    add(
        "replaces the earlier one however either key is spelled",
        "each spelling was a key of its own while the files were merged",
        Sample.of(
            Sample.Kind.TYPED,
            "CONFL",
            "allowed_hosts [a]" + Samples.NEXT_FILE + "allowedHosts [b]"),
        c -> isSetInTwoFiles(c, "allowed|max") && c.differsOnlyIn(LAYERED));
  }

  private static boolean isSetInTwoFiles(Change change, String keys) {
    return change.in(Way.RESOLVED_TYPED)
        && change.inputHas("(?is)\\b(" + keys + ").*" + Samples.NEXT_FILE + ".*\\b\\1");
  }

  private void editing() {
    add(
        "writes the `@ConflComment` of a key that it adds",
        "the file got a key without the words that explain it",
        Sample.of(Sample.Kind.TYPED, "CONFL", "owner me"),
        c ->
            c.in(Way.UPDATE)
                && c.differsOnlyIn("\\s*(#|//) What users see\\.\\s*|\\s+(?=\\W?name\\b)"));
  }

  void add(String note, String reason, Sample example, Predicate<Change> covers) {
    all.add(new Difference(note, reason, example, covers));
  }
}
