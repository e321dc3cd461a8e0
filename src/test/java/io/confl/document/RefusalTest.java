package io.confl.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.confl.dialect.Dialect;
import io.confl.syntax.ConflException;
import io.confl.testing.Snapshots;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RefusalTest {
  private static final String CONFL = "a = 1\nlist = [1]\nl x { }\n";
  private static final String NGINX = "s { a 1; }\ns { a 2; }\nlocation / { }\n";
  private static final String LUA = "set_by_lua_block $a { return 1 }\n";

  @TestFactory
  List<DynamicTest> aRefusedEditChangesNothing() {
    return List.of(
        refused("key under a scalar", Dialect.CONFL, CONFL, d -> d.set("a.b", 1)),
        refused("index of a scalar", Dialect.CONFL, CONFL, d -> d.set("a[0]", 1)),
        refused("index out of range", Dialect.CONFL, CONFL, d -> d.set("list[5]", 1)),
        refused("index in a missing array", Dialect.CONFL, CONFL, d -> d.set("b[5]", 1)),
        refused("append to a scalar", Dialect.CONFL, CONFL, d -> d.append("a", 1)),
        refused(
            "two members as a value",
            Dialect.CONFL,
            CONFL,
            d -> d.setSource("a", "1; admin = true")),
        refused("value with a comment", Dialect.CONFL, CONFL, d -> d.setSource("a", "x # y")),
        refused("malformed value", Dialect.CONFL, CONFL, d -> d.setSource("a", "[1")),
        refused("empty source", Dialect.CONFL, CONFL, d -> d.setSource("a", "")),
        refused("remove the root", Dialect.CONFL, CONFL, d -> d.remove("")),
        refused("comment on nothing", Dialect.CONFL, CONFL, d -> d.setComment("b", "x")),
        refused("control in a comment", Dialect.CONFL, CONFL, d -> d.setComment("a", "\0")),
        refused("insert out of range", Dialect.CONFL, CONFL, d -> d.insert("", 9, "b", 1)),
        refused(
            "long key after unfolding",
            Dialect.CONFL,
            CONFL,
            d -> d.set("l." + "k".repeat(50_001), 1)),
        refused(
            "later edit of a batch",
            Dialect.CONFL,
            CONFL,
            d -> d.atomically(e -> e.set("l.y", 1).format().add("a", 2).set("a.b", 1))),
        refused("repeated block", Dialect.NGINX, NGINX, d -> d.set("s.a", 1)),
        refused("remove under a repeated block", Dialect.NGINX, NGINX, d -> d.remove("s.a")),
        refused(
            "null in nginx", Dialect.NGINX, NGINX, d -> d.set("s", Arrays.asList(Map.of(), null))),
        refused("word under a label", Dialect.NGINX, NGINX, d -> d.set("location./", "x")),
        refused("two directives as one", Dialect.NGINX, NGINX, d -> d.setSource("a", "1; b 2;")),
        refused("argument after lua", Dialect.NGINX, LUA, d -> d.set("set_by_lua_block[2]", "x")),
        refused("remove lua code", Dialect.NGINX, LUA, d -> d.remove("set_by_lua_block[1]")),
        refused("empty key in ucl", Dialect.UCL, "a = 1;", d -> d.set("''", 1)));
  }

  private static DynamicTest refused(
      String name, Dialect dialect, String text, ConflDocument.Edits edit) {
    return DynamicTest.dynamicTest(
        name,
        () -> {
          ConflDocument document =
              ConflDocument.builder().dialect(dialect).sourceName("app.conf").parse(text);
          Object value = document.get("");

          Throwable failure = catchThrowable(() -> edit.applyTo(document));

          assertThat(failure).isInstanceOf(ConflException.class);
          Snapshots.assertMatches("document", name, failure.getMessage());
          assertThat(document).hasToString(text);
          assertThat(document.get("")).isEqualTo(value);
          assertThat(document.set("z", "1").toString()).startsWith(text);
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"FORGE", "CFG", "CONFLAG"})
  void readOnlyDialectsPointToConversion(Dialect dialect) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ConflDocument.builder().dialect(dialect))
        .withMessageContaining("convert the file");
  }

  @Test
  void refusesWhatIsNoPlainValue() throws IOException {
    ConflDocument document = ConflDocument.parse(CONFL);
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);

    for (Object value : new Object[] {Duration.ZERO, Map.of(1, 2), cycle}) {
      assertThatIllegalArgumentException().isThrownBy(() -> document.set("a", value));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> document.get("a..b"));
    assertThat(document).hasToString(CONFL);
  }

  @Test
  void aSyntaxErrorShowsItsLineOnlyIfAsked() {
    ConflDocumentBuilder builder = ConflDocument.builder().sourceName("app.conf");

    assertThatThrownBy(() -> builder.parse("a = \"secret"))
        .hasMessageStartingWith("app.conf:1:5: ")
        .hasMessageNotContaining("secret");
    assertThatThrownBy(() -> builder.showSource(true).parse("a = \"secret"))
        .hasMessageContaining("secret");
  }

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "NGINX", "UCL"})
  void limitsHoldOnReadingAndEditing(Dialect dialect) throws IOException {
    ConflDocumentBuilder builder =
        ConflDocument.builder()
            .dialect(dialect)
            .maxNestingDepth(3)
            .maxStringLength(5)
            .maxNameLength(5);
    ConflDocument document = builder.parse("a { b { c 1; } }");

    assertThatThrownBy(() -> builder.parse("a { b { c { } } }"))
        .hasMessageContaining("maxNestingDepth");
    assertThatThrownBy(() -> builder.parse("abcdef 1;")).hasMessageContaining("maxNameLength");
    assertThatThrownBy(() -> document.set("a.b.d", Map.of()))
        .hasMessageContaining("maxNestingDepth");
    assertThatThrownBy(() -> document.set("a.b.c", "abcdef"))
        .hasMessageContaining("maxStringLength");
    assertThatThrownBy(() -> builder.maxTokenCount(4).parse("a 1; b 2;"))
        .hasMessageContaining("maxTokenCount");
    assertThat(document).hasToString("a { b { c 1; } }");
  }

  @Test
  void anEndlessStreamIsRefusedWhileItIsRead() {
    InputStream brackets =
        new InputStream() {
          @Override
          public int read() {
            return '[';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) '[');
            return length;
          }
        };

    assertThatThrownBy(() -> ConflDocument.builder().parse(brackets))
        .hasMessageContaining("maxNestingDepth");
    assertThatThrownBy(() -> ConflDocument.builder().maxDocumentLength(9).parse(brackets))
        .hasMessageContaining("maxDocumentLength");
  }

  @Test
  void aRaisedDepthNeedsNoStack() throws IOException {
    String deep = "[".repeat(20_000) + "]".repeat(20_000);
    ConflDocument document = ConflDocument.builder().maxNestingDepth(30_000).parse("a = " + deep);

    assertThat(document.setSource("b", deep).get("b") instanceof List).isTrue();
    assertThat(document.source("b")).contains(deep);
  }
}
