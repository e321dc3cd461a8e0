package io.confl.document;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.dialect.Dialect;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** On any text and with any arguments, an edit is either refused whole or saved as it is held. */
class MangledInputTest {
  private static final List<String> PIECES =
      List.of(
          "{",
          "}",
          "[",
          "]",
          ",",
          ";",
          "\n",
          "\r",
          " ",
          "\"",
          "'",
          "#",
          "/*",
          "*/",
          "=",
          ":",
          "\\",
          "(",
          ")",
          "x",
          "1",
          "${r} {a = 1}",
          "\n.priority 1\n",
          "x_by_lua_block {}",
          "\u00a0",
          "include ");
  private static final List<String> PATHS =
      List.of(
          "", "a", "b", "c", "a.x", "b.x.a", "c.y.z", "a[0]", "b[1]", "a[-1].b", "d.a", "c[0][0]",
          "[0]");

  private Random random;

  @Property(seed = "5", tries = 150, shrinking = ShrinkingMode.OFF)
  void nothingButARefusalIsThrown(@ForAll long seed) throws IOException {
    random = new Random(seed);
    Dialect dialect = pick(List.of(Dialect.CONFL, Dialect.NGINX, Dialect.UCL));
    StringBuilder text = new StringBuilder(new Untidy(dialect, random).document().toString());
    for (int i = random.nextInt(3); i > 0; i--) {
      text.insert(random.nextInt(text.length() + 1), pick(PIECES));
    }
    ConflDocument document;
    try {
      document = Documents.parse(dialect, text.toString());
    } catch (ConflException refused) {
      assertThat(refused.diagnostic().cause()).isNotEmpty();
      return;
    }
    assertThat(document).hasToString(text.toString());
    for (int i = 0; i < 12; i++) {
      tryOne(random.nextBoolean() ? document : document.collecting(), document);
    }
  }

  private void tryOne(ConflDocument view, ConflDocument document) throws IOException {
    String before = document.toString();
    int kind = random.nextInt(10);
    String path = pick(PATHS);
    String source = pick(PIECES) + pick(PIECES) + pick(List.of("", "", "}", " y"));
    Object value =
        pick(
            List.of(
                source,
                1,
                true,
                List.of(),
                List.of(1, source),
                Map.of(),
                Map.of("x", Map.of("a", source))));
    String what =
        "edit " + kind + " at " + path + " with " + source + " or " + value + " on\n" + before;
    try {
      edit(view, kind, path, source, value);
    } catch (ConflException refused) {
      assertThat(kind).as("%s\n%s", what, refused).isNotZero();
      assertThat(document).as(what).hasToString(before);
    } catch (RuntimeException e) {
      throw new AssertionError(what, e);
    }
    ConflDocument again = Documents.parse(document.dialect(), document.toString());
    // With no block after a reference left that needs it, a text is no longer read as a resolver's.
    if (!document.toString().matches("(?s).*\\$\\{r}\\s*\\{.*")) {
      assertThat(document.get("")).as(what).isEqualTo(again.get(""));
    }
  }

  private void edit(ConflDocument view, int kind, String path, String source, Object value)
      throws IOException {
    switch (kind) {
      case 0 -> view.format();
      case 1 -> view.remove(path);
      case 2 -> view.setSource(path, source);
      case 3 -> view.append(path, value);
      case 4 -> view.add(path, value);
      case 5 -> view.insertBefore(path, value);
      case 6 -> view.insert(path, random.nextInt(3), pick(List.of("a", "x")), value);
      case 7 -> view.setSource(path, "a " + source);
      case 8 -> view.setComment(path, random.nextBoolean() ? source : null);
      default -> view.set(path, value);
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
