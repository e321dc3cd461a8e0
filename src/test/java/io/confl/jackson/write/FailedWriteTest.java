package io.confl.jackson.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.testing.Nginx;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a failed write leaves behind never reads as a config. */
class FailedWriteTest {
  private static final Broken BROKEN = new Broken(null);

  record Pair(Object first, Object second) {}

  record Broken(String text) {
    @JsonValue
    String checked() {
      return Objects.requireNonNull(text, "no text");
    }
  }

  interface Writing {
    void to(ObjectMapper mapper, Writer text) throws IOException;
  }

  private static ObjectMapper mapper(Dialect dialect) {
    return new ObjectMapper(ConflFactory.builder().dialect(dialect).build());
  }

  private static void assertUnreadable(Dialect dialect, Writing writing) {
    assertUnreadable(mapper(dialect), writing);
  }

  private static void assertUnreadable(ObjectMapper mapper, Writing writing) {
    StringWriter text = new StringWriter();
    assertThatThrownBy(() -> writing.to(mapper, text)).isInstanceOf(JsonProcessingException.class);
    assertThat(text.toString().lines())
        .contains("# Writing stopped here, so this file is incomplete.");
    assertThatThrownBy(() -> mapper.readTree(text.toString()), "%s", text)
        .isInstanceOf(JsonParseException.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "NGINX", "UCL"})
  void aSerializerFails(Dialect dialect) {
    for (Object value :
        List.of(
            BROKEN,
            new Pair(1, BROKEN),
            new Pair(1, new Pair(2, BROKEN)),
            new Pair(1, List.of(2, BROKEN)))) {
      assertUnreadable(dialect, (mapper, text) -> mapper.writeValue(text, value));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NGINX", "UCL"})
  void theDialectRefusesAValue(Dialect dialect) {
    for (Object value : List.of(1, new Pair(1, "$a\\"), new Pair(1, new Pair(2, "$a\\")))) {
      assertUnreadable(dialect, (mapper, text) -> mapper.writeValue(text, value));
      assertUnreadable(
          dialect,
          (mapper, text) -> {
            try (JsonGenerator out = mapper.createGenerator(text)) {
              out.writeObject(value);
            }
          });
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "NGINX", "UCL"})
  void theLastKeyHasNoValue(Dialect dialect) {
    assertUnreadable(
        dialect,
        (mapper, text) -> {
          try (JsonGenerator out = mapper.createGenerator(text)) {
            out.writeStartObject();
            out.writeNumberField("a", 1);
            out.writeFieldName("b");
          }
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "NGINX", "UCL"})
  void aSequenceHasASecondRoot(Dialect dialect) {
    assertUnreadable(
        dialect,
        (mapper, text) -> {
          try (SequenceWriter out = mapper.writer().writeValues(text)) {
            out.write(Map.of("a", 1)).write(Map.of("b", 2));
          }
        });
  }

  static final class Throwing {
    public int getA() {
      return 1;
    }

    public int getB() {
      return BROKEN.checked().length();
    }
  }

  private static Writing held(Object value) {
    return (mapper, text) -> {
      try (JsonGenerator out = mapper.createGenerator(text)) {
        mapper.writeValue(out, value);
      }
    };
  }

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "NGINX", "UCL"})
  void theCallerHoldsTheGenerator(Dialect dialect) {
    for (Object value :
        List.of(
            new Throwing(),
            Map.of("a", new Throwing()),
            new Pair(1, List.of(2, BROKEN)),
            new Pair(1, List.of(new Throwing())))) {
      assertUnreadable(dialect, held(value));
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  static final class Typed {
    public int a = 1;
  }

  @Test
  void whatTheCallerHasStartedIsStillEndedForIt() throws IOException {
    ObjectMapper mapper = mapper(Dialect.CONFL);
    StringWriter text = new StringWriter();
    try (JsonGenerator out = mapper.createGenerator(text)) {
      out.writeStartArray();
      mapper.writeValue(out, new Typed());
    }
    assertThat(mapper.readTree(text.toString()).at("/0/a").asInt()).isEqualTo(1);
  }

  @Test
  void aSerializerFailsBeforeItsFirstToken() {
    assertUnreadable(new ConflMapper(), held(BROKEN));
    assertUnreadable(
        Dialect.CONFL,
        (mapper, text) -> {
          try (JsonGenerator out = mapper.createGenerator(text)) {
            out.writeStartArray();
            out.writeObject(BROKEN);
          }
        });
  }

  @Test
  void aCheckOfTheGeneratorFails() {
    ConflFactory checking =
        ConflFactory.builder()
            .enable(StreamWriteFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .streamWriteConstraints(StreamWriteConstraints.builder().maxNestingDepth(1).build())
            .build();
    List<GeneratorContractTest.Calls> failing =
        List.of(
            out -> out.writeNumberField("a", 2),
            out -> out.writeNumberField("b", new BigDecimal("1e99999")),
            out -> out.writeArrayFieldStart("b"));
    for (GeneratorContractTest.Calls calls : failing) {
      assertUnreadable(
          new ObjectMapper(checking),
          (mapper, text) -> {
            JsonGenerator out = mapper.createGenerator(text);
            out.writeStartObject();
            out.writeNumberField("a", 1);
            try {
              calls.on(out);
            } finally {
              out.flush();
            }
          });
    }
  }

  @Test
  void theWriterFailsOnce() throws IOException {
    StringWriter text = new StringWriter();
    Writer failsOnce =
        new FilterWriter(text) {
          private boolean failed;

          @Override
          public void write(char[] chars, int offset, int length) throws IOException {
            if (!failed) {
              failed = true;
              throw new IOException("the disk is full");
            }
            super.write(chars, offset, length);
          }
        };
    try (JsonGenerator out = mapper(Dialect.CONFL).createGenerator(failsOnce)) {
      out.writeStartObject();
      out.writeNumberField("a", 1);
      assertThatThrownBy(out::flush).hasMessageContaining("full");
      out.writeNumberField("b", 2);
    }
    assertThat(text.toString()).contains("this file is incomplete");
  }

  @Test
  void nginxRefusesTheFile(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("nginx.conf");
    assertThatThrownBy(() -> mapper(Dialect.NGINX).writeValue(file.toFile(), new Pair(1, BROKEN)))
        .hasRootCauseMessage("no text");
    assertThat(Nginx.check(file).output()).contains("unknown directive \"incomplete\"");
  }

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "NGINX", "UCL"})
  void aWholeValueNeedsNoAutoClosing(Dialect dialect) throws IOException {
    ObjectMapper mapper = mapper(dialect).disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
    assertThat(mapper.writeValueAsString(Map.of())).isEmpty();
    assertThat(mapper.writeValueAsString(Map.of("a", 1))).hasLineCount(1);
  }
}
