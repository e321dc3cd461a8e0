package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflModule;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubtypesTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Copy.class, name = "copy"),
    @JsonSubTypes.Type(value = Run.class, name = "run")
  })
  interface Step {}

  record Copy(String fromDir, String to) implements Step {}

  record Run(String line) implements Step {}

  record Job(List<Step> step, Step last) {}

  private static final Step A = new Copy("a", null);
  private static final Step B = new Run("b");
  private static final Step C = new Copy("c", null);
  private static final String STEPS =
      "# A\nstep copy { from_dir a; }\n# B\nstep run { line b; }\n# C\nstep copy { from_dir c; }\n";

  @Test
  void eachLabelledBlockIsAnElement() throws IOException {
    for (Dialect dialect : List.of(Dialect.CONFL, Dialect.NGINX, Dialect.UCL)) {
      ConflMapper mapper = new ConflMapper(ConflFactory.builder().dialect(dialect).build());
      assertThat(mapper.readValue(STEPS, Job.class).step()).containsExactly(A, B, C);
      String mixed =
          "step copy { from_dir a; }\nstep { run { line b; } }\nstep copy { from_dir c; }";
      assertThat(mapper.readValue(mixed, Job.class).step()).containsExactly(A, B, C);
    }
  }

  @Test
  void labelledBlocksKeepTheirCommentsInAnUpdate() throws IOException {
    Step added = new Run("n");
    for (Dialect dialect : List.of(Dialect.CONFL, Dialect.NGINX)) {
      ConflMapper mapper = new ConflMapper(ConflFactory.builder().dialect(dialect).build());
      for (List<Step> steps :
          List.of(
              List.of(A, B, C, added),
              List.of(A, added, B, C),
              List.of(C, B, A),
              List.of(A, new Run("x"), C))) {
        ConflDocument document = ConflDocument.builder().dialect(dialect).parse(STEPS);
        String text = mapper.update(document, new Job(steps, null)).toString();
        assertThat(mapper.readValue(text, Job.class).step()).isEqualTo(steps);
        assertThat(text).contains("# A", "# B", "# C");
      }
    }
  }

  @Test
  void aSingleValueMergesOneLabelAndRefusesTwo() throws IOException {
    assertThat(MAPPER.readValue("last copy { from_dir a }\nlast copy { to b }", Job.class).last())
        .isEqualTo(new Copy("a", "b"));
    assertThatThrownBy(() -> MAPPER.readValue("last copy { }\nlast run { }", Job.class))
        .hasMessage(
            "line 2, column 6: expected one type, but found copy and run; remove one of them (at last)");
  }

  record Wrapped(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
          List<Step> step) {}

  @Test
  void aWrapperArrayIsOneElement() throws IOException {
    assertThat(
            MAPPER
                .readValue("step [run, { line b }]\nstep [copy, { from_dir c }]", Wrapped.class)
                .step())
        .containsExactly(B, C);
    assertThatThrownBy(() -> MAPPER.readValue("step { line b }", Wrapped.class))
        .hasMessageContaining(
            "expected an array of a type's name and its value, but found a block");
  }

  @Test
  void yamlTagsStandInForWrappers() throws IOException {
    ObjectMapper yaml = new YAMLMapper().registerModule(new ConflModule());
    for (Object value : List.of(new Job(List.of(A, B), C), new Wrapped(List.of(A, B)))) {
      assertThat(yaml.readValue(yaml.writeValueAsString(value), value.getClass())).isEqualTo(value);
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  @JsonSubTypes({@JsonSubTypes.Type(Local.class), @JsonSubTypes.Type(Remote.class)})
  interface Source {}

  record Local(String name, int maxSize) implements Source {}

  record Remote(String name, String baseUrl) implements Source {}

  record Sources(
      List<Source> source,
      @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
          @JsonSubTypes({@JsonSubTypes.Type(Copy.class), @JsonSubTypes.Type(Run.class)})
          Object any) {}

  @ParameterizedTest
  @ValueSource(
      strings = {
        "step copy { from_dir a }; step copy { to b }",
        "step { copy { from_dir a } }; step { copy { to b } }",
        "step { copy = null; copy { from_dir a }; copy { to b } }"
      })
  void blocksOfOneTypeMergeIfThePolicySaysSo(String text) throws IOException {
    ConflMapper merging =
        new ConflMapper(ConflFactory.builder().duplicateKeys(DuplicateKeys.MERGE).build());
    assertThat(merging.readValue(text, Job.class).step()).containsExactly(new Copy("a", "b"));
  }

  @Test
  void dottedKeysInOneBlockAreOneElement() throws IOException {
    assertThat(MAPPER.readValue("step { copy.from_dir a; copy.to b }", Job.class).step())
        .containsExactly(new Copy("a", "b"));
    assertThatThrownBy(() -> MAPPER.readValue("step { copy.to b; run.line c }", Job.class))
        .hasMessageContaining("expected one type, but found copy and run");
  }

  @Test
  void aTypeIsDeducedFromKeysInAnySpelling() throws IOException {
    String text = "source { name 1.10; max_size 1 }\nsource { base-url u; x 1 }\nany { FromDir a }";
    Decoded<Sources> decoded = MAPPER.decode(text, Sources.class);
    assertThat(decoded.value())
        .isEqualTo(new Sources(List.of(new Local("1.10", 1), new Remote(null, "u")), A));
    assertThat(decoded.unknownKeys()).hasToString("[line 2, column 22: unknown key source[1].x]");
  }

  record Task(
      String kind,
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "kind")
          @JsonSubTypes(@JsonSubTypes.Type(value = Limit.class, name = "limit"))
          Object options) {}

  record Limit(int most) {}

  @Test
  void anObjectPropertyWithATypeIdKeepsItsPlaces() {
    assertThatThrownBy(() -> MAPPER.readValue("kind limit\noptions { most x }", Task.class))
        .hasMessage("line 2, column 16: expected a whole number, but found text (at options.most)");
    assertThatThrownBy(() -> MAPPER.readValue("options { }", Task.class))
        .hasMessageContaining("the key kind is missing");
  }
}
