package io.confl.dialect;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UclReadingTest {
  private static final Reading UCL = Reading.of(Dialect.UCL);

  @Test
  void rootsAndSeparators() throws IOException {
    UCL.gives("/* a */ # b", "{}");
    UCL.gives("# c\n[1, a;\n'b'\n{x 1} [],]", "[1,'a','b',{x:1},[]]");
    UCL.gives("{\"a\": {\"b\":\n1}, \"\": null};", "{a:{b:1}, '':null}");
    UCL.gives("a=1;;b:x,c y z\nd{}e[]/f.g-h 1", "{a:1,b:'x',c:'y z',d:{},e:[],'/f.g-h':1}");
    UCL.gives("a\n{\n}\nb = # c\n  http://x\nc\n  'd'", "{a:{}, b:'http://x', c:'d'}");
  }

  @Test
  void repeatsFormArraysAndLabelsDoNotMerge() throws IOException {
    UCL.gives("a = [1]; b = 0; a = [2]; a = 3", "{a:[[1],[2],3], b:0}");
    UCL.gives("s \"a\" b { x 1 }\ns \"a\" c {}", "{s:[{a:{b:{x:1}}}, {a:{c:{}}}]}");
    UCL.gives("s a [1]\nt b = {}\nu \"c\" /* d */ {}", "{s:{a:[1]}, t:{b:{}}, u:{c:{}}}");
    UCL.gives("a \"{\"\nb c[0]\nd e # {\nf ${G}", "{a:'{', b:'c[0]', d:'e', f:'${G}'}");
  }

  @Test
  void anotherPolicySeesTheRepeats() throws IOException {
    ConflFactory factory =
        ConflFactory.builder().dialect(Dialect.UCL).duplicateKeys(DuplicateKeys.MERGE).build();
    new Reading(Dialect.UCL, new ObjectMapper(factory))
        .gives("s a { x 1 }\ns b {}\ns a { x 2 }", "{s:{a:{x:2}, b:{}}}");
  }

  @ParameterizedTest
  @CsvSource({
    "007, 7",
    "-0x1F, -31",
    "0xAk, 10000",
    "0x1d, 29",
    "1., 1.0",
    "1e3, 1000.0",
    "2K, 2000",
    "1.5m, 1500000.0",
    "3g, 3000000000",
    "1kb, 1024",
    "1.5Kb, 1536",
    "2GB, 2147483648",
    "10ms, 0.01",
    "0s, 0.0",
    "-1.5s, -1.5",
    "0.1min, 6.0",
    "2h, 7200.0",
    "1d, 86400.0",
    "1w, 604800.0",
    "1y, 31536000.0",
    "99999999999999999999, 99999999999999999999",
    "YES, true",
    "Off, false",
    "null, null"
  })
  void literals(String text, String json) throws IOException {
    UCL.gives("a = " + text, "{a:" + json + "}");
    UCL.gives("a [ " + text + " # c\n" + text + " ]", "{a:[" + json + "," + json + "]}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.2.3",
        "1920x1080",
        "0x",
        "0x1.5",
        "1e",
        "10 s",
        "10sec",
        "-",
        "+1",
        ".5",
        "NULL",
        "inf",
        "a//b",
        "x{1}[2]",
        "<<eod",
        "$A"
      })
  void otherBareTextIsAString(String text) throws IOException {
    UCL.gives("a = " + text + " \n", "{a:'" + text + "'}");
  }

  @Test
  void escapes() throws IOException {
    UCL.gives("a = \"\\n\\/\\d\\u00e9\\ud83d\\ude00\\\\\"", "{a:'\\n/dé😀\\\\'}");
    UCL.gives("a = x\\,y\\#\\t", "{a:'x,y#\\t'}");
    UCL.gives("a = 'x\\n\\'\\\r\ny\r\nz\\\\'", "{a:\"x\\\\n'y\\nz\\\\\\\\\"}");
  }

  @Test
  void heredocs() throws IOException {
    UCL.gives("a = <<EOD\n x\\n\n EOD\nEODX\n\nEOD;b 1", "{a:' x\\\\n\\n EOD\\nEODX\\n', b:1}");
    UCL.gives("a <<X\r\n1\r\n2\r\nX\r\nb [<<Y\nY\n]", "{a:'1\\n2', b:['']}");
  }

  @Test
  void comments() throws IOException {
    UCL.gives("a = 1#c\nb = x/* c /* d */ \"*/\" **/c = 'y' /* 5\" */", "{a:1, b:'x', c:'y'}");
  }

  @Test
  void faultsSayHowToMendThem() throws IOException {
    UCL.refuses("block never closed", "a \"b\" {\n  c = 1\n");
    UCL.refuses("array never closed", "a = [1, 2");
    UCL.refuses("wrong closer", "a = [\n1 }");
    UCL.refuses("stray brace", "a = 1 }");
    UCL.refuses("text after the root", "{ a = 1 } b = 2");
    UCL.refuses("key without a value", "s {\n  a =\n  b = 1\n}");
    UCL.refuses("value that is a comment", "color = #fff\n");
    UCL.refuses("second separator", "a == 1");
    UCL.refuses("empty element", "a = [,1]");
    UCL.refuses("bad key start", "'a' = 1");
    UCL.refuses("bad key character", "a@b = 1");
    UCL.refuses("slash comment", "// a note\na = 1");
    UCL.refuses("bracket without a key", "a \"b\"\n{}");
    UCL.refuses("label that is no key", "location ~ x {\n}");
    UCL.refuses("string never closed", "a = \"b\nc = 1");
    UCL.refuses("single quote never closed", "a = 'b\\'");
    UCL.refuses("text after a quote", "a = [\"b\" \"c\"]");
    UCL.refuses("short unicode escape", "a = \"C:\\users\"");
    UCL.refuses("heredoc never closed", "a = <<EOD\nb\n  EOD\n");
    UCL.refuses("blank after a heredoc tag", "a = <<EOD \nb\nEOD\n");
    UCL.refuses("comment never closed", "a = /srv/*.conf\n");
    UCL.refuses("number out of range", "a = 1e999999999kb");
  }

  @Test
  void theMarkOfAJoinedFileIsNoPartOfAName() throws IOException {
    Reading.of(Dialect.UCL).refuses("later byte order mark", "a 1;\n\uFEFFb 2;");
  }
}
