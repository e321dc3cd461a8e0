package io.confl.jackson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The parser's quick paths must not show, whichever calls a reader mixes. */
class MixedCallsTest {
  private static final ConflFactory QUICK = new ConflFactory();

  /** A parser that counts tokens takes no quick path. */
  private static final ConflFactory CAREFUL =
      ConflFactory.builder()
          .streamReadConstraints(StreamReadConstraints.builder().maxTokenCount(1_000_000).build())
          .build();

  private static final String BLOCK =
      """
      site {
        port = 80
        tags = ["a", [1, 2.5], { on = true }, null]
        empty {}
        routes {
          first = 1
          route a { to = x }
          route b { to = [y] }
          last = 2
        }
        note = two words
      }
      """;

  @Property(seed = "1", tries = 200)
  void anyMixOfCallsSeesTheSame(@ForAll long seed) throws IOException {
    assertThat(trace(QUICK, seed)).isEqualTo(trace(CAREFUL, seed));
  }

  @Test
  void duplicateDetectionCanStartMidway() throws IOException {
    byte[] text = ("a = 1\nb = 2\nb = 3\n" + BLOCK).getBytes(UTF_8);
    // Only a key that the factory has seen before takes the quick path.
    new ObjectMapper(QUICK).readTree(text);
    try (JsonParser parser = QUICK.createParser(text)) {
      parser.nextToken();
      parser.nextToken();
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

      assertThatThrownBy(
              () -> {
                while (parser.nextToken() != null) {}
              })
          .hasMessageContaining("duplicate key b");
    }
  }

  @Test
  void aParserClosedMidwayGivesNoMoreTokens() throws IOException {
    JsonParser parser = QUICK.createParser(BLOCK.repeat(2).getBytes(UTF_8));
    parser.nextToken();
    parser.nextToken();
    parser.close();

    assertThat(parser.nextToken()).isNull();
    assertThat(parser.nextFieldName()).isNull();
  }

  private static List<String> trace(ConflFactory factory, long seed) throws IOException {
    Random random = new Random(seed);
    List<String> seen = new ArrayList<>();
    try (JsonParser parser = factory.createParser(BLOCK.repeat(4).getBytes(UTF_8))) {
      while (!parser.isClosed()) {
        Object result =
            switch (random.nextInt(8)) {
              case 0, 1 -> parser.nextFieldName();
              case 2 -> parser.nextTextValue();
              case 3 -> parser.nextValue();
              case 4 -> {
                parser.clearCurrentToken();
                yield parser.nextToken();
              }
              case 5 ->
                  parser.getParsingContext().getNestingDepth() > 2
                      ? parser.skipChildren().currentToken()
                      : null;
              default -> parser.nextToken();
            };
        seen.add(
            "%s %s %s %s #%d %s"
                .formatted(
                    result,
                    parser.currentToken(),
                    parser.getText(),
                    parser.getParsingContext().pathAsPointer(),
                    parser.getParsingContext().getCurrentIndex(),
                    parser.currentTokenLocation().offsetDescription()));
      }
    }
    return seen;
  }
}
