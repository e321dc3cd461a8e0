package io.confl.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Runs the recovery target on seeded heaps of the marks that matter to the grammars. */
class RecoverySoupTest {
  private static final String[] PIECES =
      ("a|b |1|é|😀| = |: |=| |  |\t|\n|\n|\n  |\n    |\r\n|{|{|}|}|[|]|\"|'|\"x\"|,|;|; |#|//|/* |*/|(|)"
              + "|\\|<<A|A|${a}|$a|include |.include |x_by_lua_block |“|---|\"\"\"|!")
          .split("\\|", -1);

  @Test
  void anyHeapKeepsThePromises() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(24), 0, PIECES.length).forEach(n -> text.append(PIECES[n]));
      assertThatNoException()
          .as("%s", text)
          .isThrownBy(() -> Target.RECOVERY.check(text.toString().getBytes(UTF_8)));
    }
  }
}
