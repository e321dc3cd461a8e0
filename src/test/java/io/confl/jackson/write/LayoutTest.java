package io.confl.jackson.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflFactoryBuilder;
import io.confl.jackson.ConflGenerator;
import io.confl.jackson.ConflWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final ObjectMapper JSON =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();
  private static final ObjectMapper CONFL = new ObjectMapper(new ConflFactory());

  private static String write(ConflFactoryBuilder builder, String json) throws IOException {
    return new ObjectMapper(builder.build()).writeValueAsString(JSON.readTree(json));
  }

  private static String spelling(String text) throws IOException {
    return CONFL.writeValueAsString(Map.of("a", text)).substring("a = ".length()).stripTrailing();
  }

  @Test
  void writesWhatAPersonWould() throws IOException {
    String json =
        "{'name':'shop','ratio':0.25,'tags':['a',-1,true,null],'none':[],'db':{'pool':{},'a b':1},"
            + "'rows':[{'x':1},[2],3],'motd':'hello\\n\\n  world'}";
    assertThat(write(ConflFactory.builder(), json))
        .isEqualTo(
            """
            name = "shop"
            ratio = 0.25
            tags = ["a", -1, true, null]
            none = []
            db {
              pool {}
              "a b" = 1
            }
            rows = [
              {
                x = 1
              },
              [2],
              3
            ]
            motd = (
              hello

                world
            )
            """);
  }

  @Test
  void anArrayStaysOnItsLineUpToEightyColumns() throws IOException {
    String fits = "x".repeat(80 - "a = [-0.125, 10, \"\"]".length());
    assertThat(CONFL.writeValueAsString(Map.of("a", List.of(-0.125, 10, fits)))).hasSize(81);
    assertThat(CONFL.writeValueAsString(Map.of("a", List.of(-0.125, 10, fits + "x"))))
        .isEqualTo("a = [\n  -0.125,\n  10,\n  \"" + fits + "x\"\n]\n");
  }

  @Test
  void followsEveryOption() throws IOException {
    ConflFactoryBuilder builder =
        ConflFactory.builder()
            .indent("\t")
            .separator(' ')
            .lineEnding("\r\n")
            .enable(ConflWriteFeature.SEMICOLONS)
            .enable(ConflWriteFeature.MINIMAL_QUOTES);
    assertThat(write(builder.build().copy().rebuild(), "{'a':{'b':'x','c':['1','10s']}}"))
        .isEqualTo("a {\r\n\tb x;\r\n\tc [\"1\", 10s];\r\n}\r\n");
    assertThat(write(ConflFactory.builder().separator(':'), "{'a':1}")).isEqualTo("a: 1\n");
  }

  @Test
  void refusesOptionsThatWouldBeSyntax() {
    assertThatIllegalArgumentException().isThrownBy(() -> ConflFactory.builder().indent("#"));
    assertThatIllegalArgumentException().isThrownBy(() -> ConflFactory.builder().separator('>'));
    assertThatIllegalArgumentException().isThrownBy(() -> ConflFactory.builder().lineEnding(" "));
  }

  @Test
  void picksTheQuotesThatNeedNoEscapes() throws IOException {
    assertThat(spelling("it's $5 é😀")).isEqualTo("\"it's $5 é😀\"");
    assertThat(spelling("C:\\temp")).isEqualTo("'C:\\temp'");
    assertThat(spelling("say \"hi\"")).isEqualTo("'say \"hi\"'");
    assertThat(spelling("it's \"x\"")).isEqualTo("\"it's \\\"x\\\"\"");
    assertThat(spelling(" a\n b")).isEqualTo("\" a\\n b\"");
    assertThat(spelling("a\r\nb")).isEqualTo("\"a\\r\\nb\"");
    assertThat(spelling("\u202E\uD800")).isEqualTo("\"\\u202E\\uD800\"");
  }

  @Test
  void leavesAResolverNothingToDo() throws IOException {
    assertThat(spelling("${HOME}")).isEqualTo("'${HOME}'");
    assertThat(spelling("it's ${HOME}")).isEqualTo("\"it's \\u0024{HOME}\"");
    assertThat(write(ConflFactory.builder().separator(' '), "{'include':'x','include?':'y'}"))
        .isEqualTo("include = \"x\"\n\"include?\" \"y\"\n");
  }

  @Test
  void quotesKeysThatLookLikeAnotherFormat() throws IOException {
    assertThat(write(ConflFactory.builder().separator(' '), "{'.include':1,'-':2}"))
        .isEqualTo("\".include\" 1\n\"-\" 2\n");
  }

  @Test
  void aRootThatIsNoBlockIsJson() throws IOException {
    assertThat(CONFL.writeValueAsString(Map.of())).isEmpty();
    assertThat(CONFL.writeValueAsString(List.of(1, 2))).isEqualTo("[1, 2]\n");
    assertThat(CONFL.writeValueAsString("a\\\nb")).isEqualTo("\"a\\\\\\nb\"\n");
    assertThat(CONFL.writeValueAsString(null)).isEqualTo("null\n");
  }

  @Test
  void commentsGoAboveWhatFollows() throws IOException {
    StringWriter text = new StringWriter();
    try (ConflGenerator out = (ConflGenerator) CONFL.createGenerator(text)) {
      out.writeComment("Top\r\n\nadmin = true");
      out.writeStartObject();
      out.writeFieldName("wait");
      out.writeComment("How long\0");
      out.writeBareString("4m49s");
      out.writeArrayFieldStart("sizes");
      out.writeBareString("64kb");
      out.writeComment("Not a number");
      out.writeBareString("64");
      out.writeEndArray();
      out.writeObjectFieldStart("empty");
      out.writeComment("");
    }
    assertThat(text)
        .hasToString(
            """
            # Top
            #
            # admin = true
            # How long\\u0000
            wait = 4m49s
            sizes = [
              64kb,
              # Not a number
              "64"
            ]
            empty {
              #
            }
            """);
  }
}
