package io.confl.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflReadFeature;
import io.confl.testing.Input;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The corners of the syntax that the conformance cases leave open. */
class ReadingTest {
  private static final ObjectMapper CONFL = new ObjectMapper(new ConflFactory());
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  static Stream<Arguments> corners() {
    return Stream.of(
        arguments("42 x", "{'42':'x'}"),
        arguments("\"a\" # alone", "'a'"),
        arguments("true // alone", "true"),
        arguments("a = 1;;\nb = 2", "{a:1,b:2}"),
        arguments("a = 1\n, b = 2", "{a:1,b:2}"),
        arguments("a =\n  \"x\"\nb:\n  -1.5", "{a:'x',b:-1.5}"),
        arguments("a = 1 /* one\n two */ b = 2", "{a:1,b:2}"),
        arguments("a = 80/* note */", "{a:80}"),
        arguments("a = 2024-02-29T08:00:00Z# note", "{a:'2024-02-29T08:00:00Z'}"),
        arguments("a = 2024-02-29, b: 2", "{a:'2024-02-29',b:2}"),
        arguments("t:2024-02-29 08:00:00", "{t:'2024-02-29 08:00:00'}"),
        arguments("title: see below:", "{title:'see below:'}"),
        arguments("a = x and y == z", "{a:'x and y == z'}"),
        arguments("m {\n all: >\n or: |\n}", "{m:{all:'>',or:'|'}}"),
        arguments("p = ${d} { port = 443 }", "{p:'${d} { port = 443 }'}"),
        arguments("pad==", "{pad:'='}"),
        arguments("a = #f00,#0f0", "{a:'#f00,#0f0'}"),
        arguments("a = 1, 2, 3", "{a:'1, 2, 3'}"),
        arguments("a = x, b { c 1 }", "{a:'x',b:{c:1}}"),
        arguments("a = x, \"b c\" = y", "{a:'x','b c':'y'}"),
        arguments("a = x[0], y[1]", "{a:'x[0], y[1]'}"),
        arguments("a = x, ${HOME}", "{a:'x, ${HOME}'}"),
        arguments("a = /a, /b/{id}", "{a:'/a, /b/{id}'}"),
        arguments("a = ${if(x, y = 1, z)}", "{a:'${if(x, y = 1, z)}'}"),
        arguments("a = Hello {name}", "{a:'Hello {name}'}"),
        arguments("a = Sorry, user {0} is gone", "{a:'Sorry, user {0} is gone'}"),
        arguments("a = id,tags[0]\nb = \\d+,\\d{2}", "{a:'id,tags[0]',b:'\\\\d+,\\\\d{2}'}"),
        arguments("a=x,b[1]\nc = x, d [2]", "{a:'x',b:[1],c:'x',d:[2]}"),
        arguments("p %d{HH:mm ss} [%t] %m", "{p:'%d{HH:mm ss} [%t] %m'}"),
        arguments("a:x:1;b:2\nc=h:1;d=2\ne = k=v; f = 3", "{a:'x:1',b:2,c:'h:1',d:2,e:'k=v',f:3}"),
        arguments("a=1;b # c\n{ c 1 }\nd=1,e\n[2]", "{a:1,b:{c:1},d:1,e:[2]}"),
        arguments("error_page 404 = /x\nset $a = 1", "{error_page:'404 = /x',set:'$a = 1'}"),
        arguments("a = dir \\\nb = 1", "{a:'dir \\\\',b:1}"),
        arguments("l = [/*, /*/, */5 * *]", "{l:['/*','/*/','*/5 * *']}"),
        arguments("a = 1,#one\nb = 2,//two\nc = 3,/*x*/\nd = 4", "{a:1,b:2,c:3,d:4}"),
        arguments("m {\n\tpub: >\n    sub: >\n     }", "{m:{pub:'>',sub:'>'}}"),
        arguments("a = 1x#2#3\nb = 1/2//3", "{a:'1x#2#3',b:'1/2//3'}"),
        arguments("a = ab{cd", "{a:'ab{cd'}"),
        arguments("a = rock 'n roll; b = it's", "{a:\"rock 'n roll\",b:\"it's\"}"),
        arguments("a = (#x)", "{a:'(#x)'}"),
        arguments("a = 1/2\nb = 1e5x\nc = 00\nd = 0.50", "{a:'1/2',b:'1e5x',c:'00',d:0.5}"),
        arguments("a = £5 µ", "{a:'£5 µ'}"),
        arguments("l = [ 1 , 2 ; x ]", "{l:[1,2,'x']}"),
        arguments("l = [1\n, 2]", "{l:[1,2]}"),
        arguments("l = [1 apple, 2 pears]", "{l:['1 apple','2 pears']}"),
        arguments("l[1]\nm[0][1] = x\nn[k] 2", "{l:[1],'m[0][1]':'x','n[k]':2}"),
        arguments(".load = 1\n.hidden x", "{'.load':1,'.hidden':'x'}"),
        arguments("a b{c=1}\na d{}\na e{f 2}", "{a:{b:{c:1},d:{},e:{f:2}}}"),
        arguments("a /x/{id} { b 1 }", "{a:{'/x/{id}':{b:1}}}"),
        arguments("a \"x\" y /* c */ { b 1 }", "{a:{x:{y:{b:1}}}}"),
        arguments("a \"x\" b = { c 1 }", "{a:'x',b:{c:1}}"),
        arguments("f %{User Agent}i", "{f:'%{User Agent}i'}"),
        arguments("m { a x { b 1 } c 2; a y { } }\nn 3", "{m:{a:{x:{b:1},y:{}},c:2},n:3}"),
        arguments("l [ { a x { b y { c 1 } } }, 2 ]", "{l:[{a:{x:{b:{y:{c:1}}}}},2]}"),
        arguments("d ( # note\n  x\n \n  y\n); // end\ne 1", "{d:'x\\n\\ny',e:1}"),
        arguments("d (\n) x\n)", "{d:') x'}"),
        arguments("s = \"\\uD800 \\x00\"", "{s:'\\uD800 \\u0000'}"),
        arguments("s = \"\\u12 \\xZ\"", "{s:'\\\\u12 \\\\xZ'}"));
  }

  @ParameterizedTest
  @MethodSource("corners")
  void readsAsItsWriterMeant(String text, String json) throws IOException {
    JsonNode expected = JSON.readTree(json);
    for (Input input : Input.values()) {
      assertThat(input.tree(CONFL, text)).as("%s", input).isEqualTo(expected);
      assertThat(input.tree(CONFL, text + "\n".repeat(80)))
          .as("%s, padded", input)
          .isEqualTo(expected);
    }
  }

  @Test
  void bracesTooDeepForAWordAreBlocks() throws IOException {
    JsonNode tree = CONFL.readTree("a /{".repeat(20) + "b 1" + "}".repeat(20));

    assertThat(tree.at("/a/~1".repeat(12)).isObject()).isTrue();
  }

  @Test
  void rawStringsKeepTheirBackslashes() throws IOException {
    String text = "a = \"x\\ny \\\" C:\\Users\"";
    ObjectMapper raw =
        new ObjectMapper(ConflFactory.builder().enable(ConflReadFeature.RAW_STRINGS).build());

    assertThat(raw.readTree(text).get("a").asText()).isEqualTo("x\\ny \\\" C:\\Users");
    assertThat(CONFL.reader().with(ConflReadFeature.RAW_STRINGS).readTree(text))
        .isEqualTo(raw.readTree(text));
  }

  @Test
  void aLoneSurrogateInAStringSourceSurvives() throws IOException {
    assertThat(CONFL.readTree("a = '\uD83D'\nb = \uDE00\uD83D").toString())
        .isEqualTo("{\"a\":\"\uD83D\",\"b\":\"\uDE00\uD83D\"}");
  }

  @Test
  void aBlockStringKnowsTheIndentOfALineLongerThanTheBuffer() throws IOException {
    String text = "m {\n  " + "a = 1; ".repeat(5000) + "d (\n    x\n   )\n  )\n}";
    for (Input input : Input.values()) {
      assertThat(input.tree(CONFL, text).at("/m/d").asText()).isEqualTo(" x\n)");
    }
  }
}
