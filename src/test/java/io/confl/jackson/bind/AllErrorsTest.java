package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.confl.jackson.ConflMapper;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Problem;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class AllErrorsTest {
  private static final ConflMapper MAPPER = new ConflMapper();
  private static final List<Object> MADE = new ArrayList<>();

  enum Level {
    INFO
  }

  record Server(@JsonProperty(required = true) String host, int port, Duration timeout) {
    Server {
      MADE.add(host);
      if (port < 0) {
        throw new IllegalArgumentException("the port must not be negative");
      }
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record App(
      List<Server> server,
      Map<Integer, URI> url,
      Level level,
      int[] retry,
      Set<String> tag,
      ByteSize limit) {
    App {
      MADE.add("app");
    }
  }

  private static ConflBindException failure(String text, Class<?> type) {
    return catchThrowableOfType(ConflBindException.class, () -> MAPPER.readValue(text, type));
  }

  @Test
  void oneFailureListsEveryErrorInTheOrderOfTheFile() {
    MADE.clear();
    ConflBindException failure =
        failure(
            """
            levle info
            server { host a; port x; timeout 5 }
            level loud
            server { hots b }
            server { host c; port -1 }
            server { host d }
            url { 1 'a b'; two x; 3 'c d' }
            retry [1, x, 0x3, 1.5]
            tag [a, {}, b, []]
            limit much
            """,
            App.class);

    assertThat(failure.problems())
        .map(each -> each.location().line() + " " + each.code() + " " + each.path())
        .containsExactly(
            "1 unknown-key ",
            "2 wrong-value server[0].port",
            "2 wrong-value server[0].timeout",
            "3 wrong-value level",
            "4 required-key server[1]",
            "4 unknown-key ",
            "5 rejected-value server[2]",
            "7 wrong-value url.1",
            "7 wrong-value url.two",
            "7 wrong-value url.3",
            "8 wrong-value retry[1]",
            "8 wrong-value retry[3]",
            "9 wrong-value tag[1]",
            "9 wrong-value tag[3]",
            "10 wrong-value limit");
    assertThat(failure.diagnostics()).hasSize(15);
    assertThat(failure.getMessage().lines())
        .hasSize(15)
        .startsWith(
            "line 2, column 23: expected a whole number, but found text (at server[0].port)");
    assertThat(MADE).as("what was made, once, of values in the file").containsExactly("c", "d");
  }

  @Test
  void itStopsAtAHundred() {
    ConflBindException failure = failure("server { host a; port x }\n".repeat(5000), App.class);

    assertThat(failure.problems()).hasSize(100);
    assertThat(failure.problems().get(99).location().line()).isEqualTo(100);
  }

  @Test
  void anyMistakesAreFoundAtExactlyTheirLines() {
    List<String> mistakes =
        List.of(
            "{ host h; port x }",
            "{ port 1 }",
            "{ host h; q 1 }",
            "{ host [] }",
            "{ host h; port -1 }",
            "text");
    Random random = new Random(15);
    for (int round = 0; round < 300; round++) {
      Set<Integer> lines = new TreeSet<>();
      random.ints(1 + random.nextInt(5), 1, 21).forEach(lines::add);
      StringBuilder text = new StringBuilder();
      for (int line = 1; line <= 20; line++) {
        String value =
            lines.contains(line) ? mistakes.get(random.nextInt(mistakes.size())) : "{ host h }";
        text.append("server ").append(value).append('\n');
      }
      ConflFailure failure =
          (ConflFailure) catchThrowable(() -> MAPPER.readValue(text.toString(), App.class));

      assertThat(failure.problems())
          .map(each -> each.location().line())
          .isEqualTo(List.copyOf(lines));
    }
  }

  static class Part {
    public int size;
  }

  static class Whole {
    public int count;

    @JsonUnwrapped(prefix = "a_")
    public Part first;

    @JsonUnwrapped(prefix = "b_")
    public Part second;

    public String kind;

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.PROPERTY, property = "type")
    @JsonSubTypes(@JsonSubTypes.Type(value = Part.class, name = "part"))
    public List<Object> typed;
  }

  @Test
  void partsAndSubtypesAreCheckedToo() {
    String parts = "a_size x\nb_size x\nc_size 1";

    assertThat(failure(parts, Whole.class).problems())
        .map(each -> each.location().line())
        .containsExactly(1, 2, 3);
    assertThat(
            failure(
                    parts + "\ncount x\ntyped { type no }\ntyped { size x; type part }",
                    Whole.class)
                .problems())
        .map(each -> each.location().line())
        .containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void aFailureHasJacksonsPathAndTargetType() {
    ConflBindException wrong = failure("server { host a }\nserver { host b; PORT x }", App.class);
    UnknownKeysException unknown =
        catchThrowableOfType(
            UnknownKeysException.class,
            () -> MAPPER.readValue("server { host a; q 1 }", App.class));

    assertThat(wrong.getTargetType()).isEqualTo(int.class);
    assertThat(wrong.getPathReference())
        .matches(".*App\\[\"server\"]->.*List\\[1]->.*Server\\[\"port\"]");
    assertThat(unknown.getPathReference())
        .matches(".*App\\[\"server\"]->.*List\\[0]->.*Server\\[\"q\"]");
  }

  record Task(
      int tries,
      String kind,
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          @JsonSubTypes(@JsonSubTypes.Type(value = Part.class, name = "part"))
          Object options) {}

  @Test
  void aValueWhoseTypeASiblingNamesIsCheckedToo() {
    assertThat(failure("tries x\noptions { size y }\nkind part", Task.class).problems())
        .map(Problem::path)
        .containsExactly("tries", "options.size");
  }
}
