package io.confl.jackson.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflGenerator;
import io.confl.jackson.ConflReadFeature;
import io.confl.testing.Corpus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final ObjectMapper CONFL = new ObjectMapper(new ConflFactory());
  private static final ObjectMapper RESOLVING =
      new ObjectMapper(ConflFactory.builder().resolver(Values.RESOLVER).build());

  private static JsonNode root(Values values) {
    return values.random.nextInt(4) == 0 ? values.value(2) : values.block(3);
  }

  private static void write(long seed, JsonNode value, JsonGenerator out) throws IOException {
    try (out) {
      new Values(seed).write(value, (ConflGenerator) out);
    }
  }

  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void anyValueReadsBackUnderAnyOptions(@ForAll long seed) throws IOException {
    Values values = new Values(seed);
    ObjectMapper mapper = new ObjectMapper(values.optionsWithEscapes().build());
    JsonNode value = root(values);
    StringWriter chars = new StringWriter();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(seed, value, mapper.createGenerator(chars));
    write(seed, value, mapper.createGenerator(bytes));

    String text = chars.toString();
    assertThat(bytes.toString(UTF_8)).isEqualTo(text);
    assertThat(CONFL.readTree(text).toString()).as(text).isEqualTo(value.toString());
    assertThat(RESOLVING.readTree(text).toString()).as(text).isEqualTo(value.toString());
    assertThat(ConflDocument.check(text)).as(text).isEmpty();
  }

  @Property(tries = 1000, seed = "2", shrinking = ShrinkingMode.OFF)
  void withRawStringsAValueReadsBackOrIsRefused(@ForAll long seed) throws IOException {
    Values values = new Values(seed);
    ObjectMapper raw =
        new ObjectMapper(values.options().enable(ConflReadFeature.RAW_STRINGS).build());
    JsonNode value = values.block(0);
    try {
      String text = raw.writeValueAsString(value);
      assertThat(raw.readTree(text).toString()).as(text).isEqualTo(value.toString());
    } catch (JsonGenerationException e) {
      assertThat(e).hasMessageContaining("RAW_STRINGS");
    }
  }

  @Test
  void withRawStringsAKeyOfSeveralLinesIsRefused() {
    ObjectMapper raw =
        new ObjectMapper(ConflFactory.builder().enable(ConflReadFeature.RAW_STRINGS).build());
    assertThatThrownBy(() -> raw.writeValueAsString(Map.of("a\n    b", "c\n)\nd")))
        .hasMessageContaining("RAW_STRINGS");
  }

  @Property(tries = 2000, seed = "3")
  void aDoubleKeepsItsBits(@ForAll int digits, @ForAll byte scale) throws IOException {
    List<Double> numbers = List.of(digits / Math.pow(10, scale % 12), -0.0, 1e-3, 1e7, 1e-320);
    assertThat(CONFL.readValue(CONFL.writeValueAsBytes(numbers), Object.class)).isEqualTo(numbers);
  }

  @Test
  void theValueOfEveryAcceptedCaseReadsBack() throws IOException {
    for (JsonNode accepted : Corpus.cases("accepted").toList()) {
      JsonNode value = accepted.required("value");
      Corpus.assertSameValue(CONFL.readTree(CONFL.writeValueAsBytes(value)), value);
    }
  }

  @Test
  void theValueOfEveryPublicFileReadsBack() throws IOException {
    for (String dialect : List.of("confl", "nginx", "ucl", "forge", "cfg", "conflag")) {
      for (Corpus.Entry entry : Corpus.entries(dialect)) {
        assertThat(CONFL.readTree(CONFL.writeValueAsBytes(entry.value()))).isEqualTo(entry.value());
        assertThat(ConflDocument.check(CONFL.writeValueAsBytes(entry.value()))).isEmpty();
      }
    }
  }
}
