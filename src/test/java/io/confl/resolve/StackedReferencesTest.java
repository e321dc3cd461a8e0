package io.confl.resolve;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** References between the scalars and blocks of the key {@code k}; {@code ‖} starts a file. */
class StackedReferencesTest {
  @TempDir Path folder;

  private ConflFactory factory(DuplicateKeys policy) {
    Resolver resolver = Resolver.builder().includeRoot(folder).build();
    return ConflFactory.builder().resolver(resolver).duplicateKeys(policy).build();
  }

  private String main(String files) throws IOException {
    String[] parts = files.split("‖", -1);
    StringBuilder main = new StringBuilder("d { n 7; b { z 8 } }\n" + parts[0]);
    for (int i = 1; i < parts.length; i++) {
      Files.writeString(folder.resolve(i + ".conf"), parts[i]);
      main.append("\ninclude ").append(i).append(".conf");
    }
    return main.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # A block that replaces a computed scalar replaces what lay under that too.
          MERGE     | k { x 1 } ‖ k = ${d.n}; k { y 2 }                | {y:2}
          MERGE     | k { x ${.x} } ‖ k = ${d.n}; k { y 2 }            | {y:2}
          MERGE     | k { a { x 1 } }; k { a = ${d.n}; a { } }         | {a:{}}
          MERGE     | a { x 1 }; k = ${a} ‖ a = ${d.n}; a { y 2 }      | {y:2}
          # So does one that replaces a scalar of its base, but not where it is referred to.
          LAST_WINS | k { n { x 1 } } ‖ k = ${d} { n { y 2 } }         | {n:{y:2},b:{z:8}}
          LAST_WINS | k { n ${.n} } ‖ k = ${d} { n { } }               | {n:{},b:{z:8}}
          LAST_WINS | k = ${d} { n { } } ‖ k { b = ${.n} }             | {n:{},b:{z:8}}
          # A cycle in a value that is replaced is no error.
          MERGE     | k = ${d} { b = ${d} { n ${.n} }; b = ${d} { } }  | {n:7,b:{z:8,n:7,b:{z:8}}}
          LAST_WINS | k { x [${.x}] }; k { } ‖ k = ${d.n}; include 2.conf ‖ k { } | {}
          COLLECT   | k = ${d} { b 1; b ${.b} } ‖ k = ${d}             | {n:7,b:{z:8}}
          LAST_WINS | k = ${d} { } ‖ k { b x { a = ${.a}; a 1 } }      | {n:7,b:{z:8,x:{a:1}}}
          LAST_WINS | k = ${d} { } ‖ k { n x { a = [{ a ${.a} }] }; n 1 } | {n:1,b:{z:8}}
          # Nor is one that a later block breaks.
          MERGE     | k { a = ${k}; a { a 1 } }                        | {a:{a:1}}
          MERGE     | k x { a = ${k}; a x { a 1 } }                    | {x:{a:{x:{a:1}}}}
          MERGE     | a { }; a { b { c = ${a}; c 1 } }; k = ${a}       | {b:{c:1}}
          LAST_WINS | k x { a = ${k} } ‖ k x { a x { a 1 } }           | {x:{a:{x:{a:1}}}}
          MERGE     | k { a = ${k}; a { a { a 1 } } }                  | {a:{a:{a:1}}}
          # What the braces took from the base stays away.
          LAST_WINS | k = ${d} { b = null } ‖ k { b { y 2 } }          | {n:7,b:{y:2}}
          """)
  void eachReaderGivesOneValue(DuplicateKeys policy, String files, String value)
      throws IOException {
    String main = main(files);
    assertThat(
            new ObjectMapper(factory(policy)).readTree(main).get("k").toString().replace("\"", ""))
        .isEqualTo(value);
    Map<String, Object> typed = new ConflMapper(factory(policy)).readValue(main, AsMap.class).k();
    assertThat(new ObjectMapper().writeValueAsString(typed).replace("\"", "")).isEqualTo(value);
  }

  record AsMap(Object d, Object a, Map<String, Object> k) {}

  record Holder(List<Object> a) {}

  record AsList(Object d, Holder k) {}

  @Test
  void aComputedBlockReplacesTheRepeatsUnderIt() throws IOException {
    ObjectMapper mapper = new ObjectMapper(factory(DuplicateKeys.LAST_WINS));
    assertThat(mapper.readTree(main("k { x ${.x} }; k { } ‖ k = ${d} { }")).get("k"))
        .hasToString("{\"n\":7,\"b\":{\"z\":8}}");
  }

  @Test
  void aReferenceOverAReplacedScalarMergesWithEarlierFiles() throws IOException {
    ObjectMapper mapper = new ObjectMapper(factory(DuplicateKeys.MERGE));
    String main = main("k { x 1 }; r = ${k} ‖ k = ${d.n}; k { }; k = ${d.b}");
    assertThat(mapper.readTree(main).findValues("x")).hasSize(2);
  }

  @Test
  void aListThatWouldHoldItselfIsRefused() throws IOException {
    ObjectMapper mapper = new ConflMapper(factory(DuplicateKeys.LAST_WINS));
    String main = main("k { a = ${k}; a { x 1 } }");
    assertThatThrownBy(() -> mapper.readValue(main, AsList.class))
        .hasMessageContaining("form a cycle: k.a -> k -> k.a");
  }

  @Test
  void aKeyKeepsItsPlaceIfItsFirstValueFails() throws IOException {
    ObjectMapper mapper = new ObjectMapper(factory(DuplicateKeys.LAST_WINS));
    assertThat(mapper.readTree(main("k { a = ${nowhere}; b 2; a 1 }")).get("k"))
        .hasToString("{\"a\":1,\"b\":2}");
  }

  /** Unrolling them in every order would take more memory than there is. */
  @ParameterizedTest
  @EnumSource(names = {"LAST_WINS", "MERGE"})
  void manyCyclesInOneBlockEndSoon(DuplicateKeys policy) throws IOException {
    String members =
        IntStream.range(0, 30)
            .mapToObj(i -> "m" + i + " = ${k}\n")
            .collect(joining("", "k {\n", "}"));
    ObjectMapper mapper = new ObjectMapper(factory(policy));

    String unbroken = main(members + "‖" + members.replace("= ${k}", "{ }"));
    assertThatThrownBy(() -> mapper.readTree(unbroken)).hasMessageContaining("form a cycle");
    String replaced = main(members + "‖" + members.replace("${k}", "1"));
    assertThat(mapper.readTree(replaced).get("k")).hasSize(30).allMatch(JsonNode::isInt);
  }

  @Test
  void aCycleThatNothingBreaksIsRefused() throws IOException {
    ObjectMapper mapper = new ObjectMapper(factory(DuplicateKeys.LAST_WINS));
    String main = main("k { a = ${k} } ‖ k { a { b 1 } }");
    assertThatThrownBy(() -> mapper.readTree(main)).hasMessageContaining("form a cycle");
  }
}
