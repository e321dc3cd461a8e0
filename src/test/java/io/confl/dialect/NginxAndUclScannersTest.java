package io.confl.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.internal.nginx.NginxScanner;
import io.confl.dialect.internal.ucl.UclScanner;
import io.confl.jackson.ConflFactory;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.testing.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spans, limits and odd input. */
class NginxAndUclScannersTest {
  private static final List<Dialect> BOTH = List.of(Dialect.NGINX, Dialect.UCL);

  private static ObjectMapper mapper(Dialect dialect, StreamReadConstraints.Builder limits) {
    return new ObjectMapper(
        ConflFactory.builder().dialect(dialect).streamReadConstraints(limits.build()).build());
  }

  /** Each span as "KIND text". They must be in order, with only white space between them. */
  private static List<String> spans(Dialect dialect, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    Window in = new Window(Source.of(text), ReadOptions.DEFAULT);
    SpanSource scanner = dialect == Dialect.NGINX ? new NginxScanner(in) : new UclScanner(in);
    List<String> spans = new ArrayList<>();
    class Recorder {
      int position;

      void add(Object kind, long start, long end) {
        assertThat(new String(bytes, position, (int) start - position, UTF_8)).isBlank();
        spans.add((kind + " " + new String(bytes, (int) start, (int) (end - start), UTF_8)).trim());
        position = (int) end;
      }
    }
    Recorder recorder = new Recorder();
    scanner.listen(recorder::add);
    for (Event event = scanner.next(); event != Event.END; event = scanner.next()) {
      recorder.add(event, scanner.start(), scanner.end());
    }
    recorder.add(Event.END, bytes.length, bytes.length);
    return spans;
  }

  @Test
  void nginxSpans() throws IOException {
    assertThat(String.join("|", spans(Dialect.NGINX, "é 'a' #c\n b; if ($x) { f; }")))
        .isEqualTo(
            "START_BLOCK|KEY é|START_ARRAY|STRING 'a'|LINE_COMMENT #c|STRING b|END_ARRAY"
                + "|TERMINATOR ;|KEY if|LABEL ($x)|START_BLOCK {|KEY f|TRUE|TERMINATOR ;"
                + "|END_BLOCK }|END_BLOCK|END");
  }

  @Test
  void uclSpans() throws IOException {
    assertThat(String.join("|", spans(Dialect.UCL, "é \"l\" { a = 1k, } .load(a=b; c=d) \"x\";#c")))
        .isEqualTo(
            "START_BLOCK|KEY é|LABEL \"l\"|START_BLOCK {|KEY a|SEPARATOR =|INTEGER 1k|TERMINATOR ,"
                + "|END_BLOCK }|MACRO .load(a=b; c=d) \"x\"|TERMINATOR ;|LINE_COMMENT #c"
                + "|END_BLOCK|END");
  }

  @Provide
  Arbitrary<String> soup() {
    String parts =
        "a|a |b;|é|😀| | |\n|\r\n|;|;|,|=|:|{|}|a {|[|]|(|)|\"|'|\"q\"|\\|\\u|#|/*|*/|$|${|1|0x|k"
            + "|<<E\n|\nE\n|.|.inherit |.priority |.load(|if |log_by_lua_block |--|[[|]]";
    return Arbitraries.of(parts.split("\\|")).list().ofMaxSize(9).map(l -> String.join("", l));
  }

  @Property(tries = 2000, seed = "8")
  void anyTextIsReadOrRefusedAlikeFromEveryInput(@ForAll("soup") String text) throws IOException {
    for (Dialect dialect : BOTH) {
      ObjectMapper mapper = dialect == Dialect.NGINX ? Mappers.NGINX : Mappers.UCL;
      String outcome = outcome(mapper, Input.BYTES, text);
      assertThat(outcome(mapper, Input.ONE_BYTE_AT_A_TIME, text)).isEqualTo(outcome);
      try {
        assertThat(spans(dialect, text)).endsWith("END");
      } catch (ConflException e) {
        assertThat(outcome).startsWith("line ");
      }
    }
  }

  private static final class Mappers {
    static final ObjectMapper NGINX = Reading.of(Dialect.NGINX).mapper();
    static final ObjectMapper UCL = Reading.of(Dialect.UCL).mapper();
  }

  private static String outcome(ObjectMapper mapper, Input input, String text) throws IOException {
    try {
      return input.tree(mapper, text).toString();
    } catch (JsonProcessingException e) {
      return e.getMessage();
    }
  }

  @Test
  void longFilesKeepTheirValuesAndPlaces() throws IOException {
    String text = ("s { k \"é😀\"; } # " + "ü😀".repeat(9) + "\r\n").repeat(1500);
    for (Dialect dialect : BOTH) {
      ObjectMapper mapper = mapper(dialect, StreamReadConstraints.builder());
      for (Input input : Input.values()) {
        assertThat(input.tree(mapper, text).get("s").findValuesAsText("k"))
            .hasSize(1500)
            .containsOnly("é😀");
        assertThat(outcome(mapper, input, text + "  }")).startsWith("line 1501, column 3: ");
        assertThat(outcome(mapper, input, " a {" + text)).startsWith("line 1, column 4: ");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NGINX, '', a{, maxNestingDepth",
    "NGINX, '', a, maxNameLength",
    "NGINX, 'a ', b, maxStringLength",
    "NGINX, a, ' b', maxTokenCount",
    "NGINX, '', a;, maxTokenCount",
    "UCL, '', [, maxNestingDepth",
    "UCL, '', 'a ', maxNestingDepth",
    "UCL, '', /*, maxNestingDepth",
    "UCL, '', a, maxNameLength",
    "UCL, a=, b, maxStringLength",
    "UCL, a=, 1, maxNumberLength",
    "UCL, a=0x, f, maxNumberLength",
    "UCL, [, '1,', maxTokenCount"
  })
  void limitsHoldBeforeTheTextEnds(Dialect dialect, String start, String unit, String limit) {
    ObjectMapper mapper =
        mapper(
            dialect,
            StreamReadConstraints.builder()
                .maxNestingDepth(20)
                .maxNameLength(50)
                .maxStringLength(50)
                .maxNumberLength(50)
                .maxTokenCount(200));
    String neverClosed = start + unit.repeat(300) + (unit.equals("a ") ? "{" : ";{");
    assertThatThrownBy(() -> mapper.readTree(neverClosed))
        .isInstanceOf(StreamConstraintsException.class)
        .hasMessageContaining(limit);
  }

  @Test
  void tooManyWordsForALabelAreRefusedBeforeTheyAreHeld() throws IOException {
    ObjectMapper mapper =
        mapper(Dialect.NGINX, StreamReadConstraints.builder().maxNameLength(9).maxTokenCount(50));
    assertThatThrownBy(() -> mapper.readTree("a" + " ';' #;\n".repeat(99) + "{}"))
        .hasMessageContaining("maxNameLength");
    assertThat(mapper.readTree("a" + " '{' #{\n".repeat(20) + ";").get("a")).hasSize(20);
  }

  @Test
  void depthCostsNoStack() throws IOException {
    int depth = 30_000;
    for (Dialect dialect : BOTH) {
      ObjectMapper mapper =
          mapper(dialect, StreamReadConstraints.builder().maxNestingDepth(depth + 1));
      assertThat(mapper.readTree("a{".repeat(depth) + "}".repeat(depth)).has("a")).isTrue();
    }
  }
}
