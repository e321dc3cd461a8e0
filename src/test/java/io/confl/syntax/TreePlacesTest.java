package io.confl.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A tree works out its places and texts late, from a copy; they must be the scanner's. */
class TreePlacesTest {
  private static final String[] VALUES = {
    "1", "-0", "12345678901", "1.50", "x", "\"é漢😀\"", "'a b'", "\"a\\tb\"", "\"plain\"", "true"
  };
  private static final String[] ENDS = {"\n", "\r\n", "\r", "; ", " # é😀\r\n\n  "};

  @Test
  void aTreeGivesWhatTheScannerGave() throws IOException {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      StringBuilder built = new StringBuilder(seed % 2 == 0 ? "\uFEFF# é\n" : "");
      for (int i = 0; i < 1500; i++) {
        built.append("k").append(i % 7).append(" = ");
        built
            .append(VALUES[random.nextInt(VALUES.length)])
            .append(ENDS[random.nextInt(ENDS.length)]);
      }
      String text = built.toString();
      byte[] bytes = text.getBytes(UTF_8);
      assertSame(() -> Source.of(text));
      assertSame(() -> Source.of(bytes, 0, bytes.length));
      assertSame(() -> Source.of(new ByteArrayInputStream(bytes)));
    }
  }

  @Test
  void aTreeOutlivesItsSource() throws IOException {
    byte[] bytes = "a = first\nb = 2".getBytes(UTF_8);
    Node root = tree(Source.of(bytes, 0, bytes.length));
    Arrays.fill(bytes, (byte) '\n');
    tree(Source.of("x = other; y = 3; z = 4"));
    assertThat(root.children().get(0).text()).isEqualTo("first");
    assertThat(root.children().get(1).smallInteger()).isEqualTo(2);
    assertThat(root.children().get(1).location()).hasToString("line 2, column 5");
  }

  private static Node tree(Source source) throws IOException {
    return TreeBuilder.read(new Scanner(new Window(source, ReadOptions.DEFAULT)), Limits.DEFAULT);
  }

  private static void assertSame(Supplier<Source> source) throws IOException {
    List<Object> scanned = new ArrayList<>();
    Scanner scanner = new Scanner(new Window(source.get(), ReadOptions.DEFAULT));
    scanner.next();
    while (scanner.next() == Event.KEY) {
      scanned.addAll(List.of(scanner.text(), scanner.location(), scanner.endLocation()));
      scanned.add(scanner.next());
      scanned.addAll(
          List.of(scanner.text(), scanner.quote(), scanner.location(), scanner.endLocation()));
    }
    List<Object> kept = new ArrayList<>();
    for (Node member : tree(source.get()).children()) {
      kept.addAll(List.of(member.key(), member.keyLocation(), member.keyEnd(), member.type()));
      kept.addAll(List.of(member.text(), member.quote(), member.location(), member.end()));
    }
    assertThat(kept).hasSize(1500 * 8).isEqualTo(scanned);
  }
}
