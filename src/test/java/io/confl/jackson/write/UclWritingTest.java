package io.confl.jackson.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflGenerator;
import io.confl.jackson.ConflWriteFeature;
import io.confl.testing.Corpus;
import io.confl.testing.Snapshots;
import java.io.IOException;
import java.io.StringWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UclWritingTest {
  private static final ObjectMapper CONFL = new ObjectMapper(new ConflFactory());
  private static final ObjectMapper UCL =
      new ObjectMapper(ConflFactory.builder().dialect(Dialect.UCL).build());
  private static final ObjectMapper RESOLVING =
      new ObjectMapper(
          ConflFactory.builder().dialect(Dialect.UCL).resolver(Values.RESOLVER).build());

  @Test
  void quotesWhatUclWouldConvert() throws IOException {
    JsonNode value =
        CONFL.readTree(
            """
            words [plain, on, 10k, 0x1F, "it's $HOME"]
            ".include" { text = "one\\ntwo" }
            """);
    assertThat(UCL.writer().with(ConflWriteFeature.MINIMAL_QUOTES).writeValueAsString(value))
        .isEqualTo(
            """
            words = [plain, "on", "10k", "0x1F", 'it\\'s $HOME']
            ".include" {
              text = <<EOD
            one
            two
            EOD
            }
            """);
  }

  @Test
  void nothingIsIndentedAfterACommentThatOpensAnArray() throws IOException {
    StringWriter text = new StringWriter();
    try (ConflGenerator out = (ConflGenerator) UCL.createGenerator(text)) {
      out.writeStartArray();
      out.writeComment("a\nb");
      out.writeComment("c");
      out.writeNumber(1);
      out.writeComment("d");
      out.writeNumber(2);
    }
    // With blanks before it, libucl reads the 1 as a string.
    assertThat(text).hasToString("[\n# a\n# b\n# c\n1,\n  # d\n  2\n]\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          empty key   | a { "" = 1 }
          big integer | a [1, 9223372036854775808]
          variable    | a = '$b\\'
          root scalar | 1
          """)
  void refusesWithThePath(String name, String value) {
    assertThatThrownBy(() -> UCL.writeValueAsString(CONFL.readTree(value)))
        .isInstanceOf(JsonGenerationException.class)
        .satisfies(e -> Snapshots.assertMatches("write", "ucl " + name, e.getMessage()));
  }

  @Test
  void theValueOfEveryPublicFileReadsBack() throws IOException {
    for (Corpus.Entry entry : Corpus.entries("ucl")) {
      assertThat(RESOLVING.readTree(UCL.writeValueAsBytes(entry.value())))
          .as(entry.name())
          .isEqualTo(entry.value());
    }
  }

  @Property(tries = 4000, seed = "5", shrinking = ShrinkingMode.OFF)
  void anyValueReadsBackOrIsRefused(@ForAll long seed) throws IOException {
    Values values = new Values(seed);
    JsonNode value = values.random.nextBoolean() ? values.block(1) : values.array(1);
    StringWriter text = new StringWriter();
    ConflFactory factory = values.optionsWithEscapes().dialect(Dialect.UCL).build();
    try (ConflGenerator out = (ConflGenerator) new ObjectMapper(factory).createGenerator(text)) {
      values.write(value, out);
    } catch (JsonGenerationException e) {
      assertThat(e.getMessage()).containsPattern("empty key|64 bits|a variable|surrogate|U\\+FFFF");
      return;
    }
    String written = text.toString();
    assertThat(UCL.readTree(written).toString()).as(written).isEqualTo(value.toString());
    assertThat(ConflDocument.builder().dialect(Dialect.UCL).check(written)).isEmpty();
    assertThat(RESOLVING.readTree(written).toString()).as(written).isEqualTo(value.toString());
  }
}
