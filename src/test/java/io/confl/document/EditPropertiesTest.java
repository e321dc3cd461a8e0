package io.confl.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.dialect.Dialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class EditPropertiesTest {
  @Provide
  Arbitrary<Dialect> editable() {
    return Arbitraries.of(Dialect.CONFL, Dialect.NGINX, Dialect.UCL);
  }

  @Property(seed = "5", tries = 150, shrinking = ShrinkingMode.OFF)
  void randomEditsGiveTheSameValueAsOnATree(@ForAll("editable") Dialect dialect, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    ConflDocument document = new Untidy(dialect, random).document();
    RandomEdits.assertFormats(document);
    RandomEdits edits = new RandomEdits(document, random);
    for (int i = 0; i < 6; i++) {
      edits.makeOne();
    }
    RandomEdits.assertFormats(document);
  }

  /** Each line names the block that it belongs to, so it shows which lines an edit may touch. */
  @Property(seed = "5", tries = 60, shrinking = ShrinkingMode.OFF)
  void anEditTouchesNoOtherLine(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>();
    String separator = List.of(" = ", ": ", " ").get(random.nextInt(3));
    for (String block : List.of("p", "q", "r")) {
      lines.addAll(List.of("# " + block + "@", block + " { # " + block + "@"));
      for (String key : List.of("k", "l", "m")) {
        String mark = "# " + block + "." + key + "@";
        String value = List.of("1", "x  y", "'s';", "[1,  2]").get(random.nextInt(4));
        lines.addAll(List.of("\t" + mark, "\t" + key + separator + value + "  " + mark));
      }
      lines.add("}   # " + block + "@");
    }
    ConflDocument document = ConflDocument.parse(String.join("\n", lines));

    String path = new RandomEdits(document, random).makeOne().toString().replaceAll("\\[.*", "");

    lines.removeIf(line -> line.contains(" " + path + "@") || line.contains(" " + path + "."));
    List<String> after = document.toString().lines().toList();
    assertThat(after).containsSubsequence(lines);
  }
}
