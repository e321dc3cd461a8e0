package io.confl.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflParseException;
import io.confl.testing.Input;
import io.confl.testing.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The messages that the conformance cases do not reach. */
class ErrorMessageTest {
  private static final ObjectMapper SHOWING =
      new ObjectMapper(
          ConflFactory.builder().enable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION).build());
  private static final ObjectMapper PLAIN = new ObjectMapper(new ConflFactory());

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("missing quote swallows a line", "a = \"x\nb = \"y\"\n"),
        arguments("missing quote before a url", "a = \"x\nb = \"http://y\"\n"),
        arguments("missing quote before a hash", "a = \"x\nb = \"#fff\"\n"),
        arguments("missing quote before an empty string", "a = \"x\nb = \"\"\n"),
        arguments("missing quote in an array", "l = [\n \"x,\n \"y\"\n]"),
        arguments("missing quote shows up later", "a = 'x\nb = ' c = 'y\n"),
        arguments("missing quote mixes backslashes", "a = \"x\\n\nb = C:\\Users \"y\""),
        arguments("backslash before the closing quote", "dir = \"C:\\\"\n"),
        arguments("nested comment never closed", "/* the glob /*.html\nis off\na = 1"),
        arguments("block string without a closer", "d (\n  x\n"),
        arguments("block string on a later line", "d =\n(\n  x\n)"),
        arguments("hash value without a separator", "color #fff"),
        arguments("value of a quoted member on the next line", "a =\n\"b\" 2"),
        arguments("numeric key after an empty member", "a =\n404 = x"),
        arguments("separator on the next line", "a\n= 1"),
        arguments("label with its brace on the next line", "server main\n{\n}"),
        arguments("array without a key", "a = 1\n[1]"),
        arguments("extra comma", "a = 1,\n, b = 2"),
        arguments("address in brackets", "a = [::1]:80"),
        arguments("member in an array", "l = [\"a\": 1]"),
        arguments("text after a comment", "a = x /* c */ y"),
        arguments("comment without its space", "port = 80 /*old*/"),
        arguments("comment opener at a line's end", "port = 80 /*\nold value */"),
        arguments("booleans with only blanks between", "l = [true false]"),
        arguments("connection string with blanks", "db = Server=x;User Id=sa"),
        arguments("member after a value that holds its separator", "a = k=v,b = y"),
        arguments("brace after an element", "l = [a {\n}]"),
        arguments("brace after an odd label", "a b: {\n}"),
        arguments("one-line block after a value", "a = b { c = 1 }"),
        arguments("merge without a resolver", "a = ${b} {\n}"),
        arguments("semicolon comment", "a = 1\n; b = 2"),
        arguments("semicolon comment first", "; b = 2"),
        arguments("doubled separator", "a == 1"),
        arguments("arrow separator", "a => 1"),
        arguments("address that starts with colons", "host ::1"),
        arguments("list item", "- a\n- b"),
        arguments("indented text", "run: |\n  echo hi"),
        arguments("anchor", "base: &b\n  a: 1"),
        arguments("tag", "<a href=\"x\"/>"),
        arguments("macro", ".include(try=true; priority=1) \"x\""),
        arguments("windows path list", "path=%PATH%;D:\\tools"),
        arguments("list of addresses with semicolons", "urls = http://a;http://b"),
        arguments("unspaced jdbc url", "url=jdbc:h2:mem:t;MODE=MySQL"),
        arguments("unspaced connection string", "db=Server=x;Database=y"),
        arguments("connection string with spaced parts", "db = Server=x; Database=y"),
        arguments("media type with a charset", "type text/html; charset=utf-8"),
        arguments("password with a semicolon", "password = open;sesame\nb = 1"),
        arguments("password with a comma", "password = 12,sesame"),
        arguments("list without brackets", "l = \"x\", \"y\""),
        arguments("log pattern that starts with a bracket", "p = [%t] %p %m"),
        arguments("text after an array", "p = [INFO] started"),
        arguments("two character classes", "re = [0-9] [a-z]"),
        arguments("placeholder after a word", "greeting Hello {name}"),
        arguments("address in brackets in an array", "l = [[::1]:80]"),
        arguments("element commented out without a space", "l = [\"a\", /*\"b\",*/ \"c\"]"),
        arguments("number commented out without a space", "l = [1, /*2,*/ 3]"),
        arguments("doc comment in an array", "l = [\n/**\n * one\n */\n1]"),
        arguments("comment over lines after a word", "a = x /*\n b 1\n c */"),
        arguments("append operator", "a += 1"),
        arguments("key of two words", "max size = 1"),
        arguments("key with a colon", "host:80 = x"),
        arguments("key with a quoted part", "a.\"b.c\" { d 1 }"),
        arguments("key in brackets", "m { [a.b] = 1 }"),
        arguments("line continuation", "cmd = run \\\n  --port 80"),
        arguments("triple quotes", "a = \"\"\"\nx\n\"\"\""),
        arguments("heredoc", "a = <<EOD\nb c\nEOD x"),
        arguments("typographic key", "\u201ca\u201d = 1"),
        arguments("invisible character in a key", "a = 1\n\uFEFFb = 2"),
        arguments("wide space in a key", "a\u3000= 1"),
        arguments("control character in a value", "a = x\u001b[31m"),
        arguments("nul", "a = 1\nb = 'some text that is long enough \0'"),
        arguments("path through labels and arrays", "a x {\n\tl [ 1, { \"b.c\" } ]\n}"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void saysWhereAndHowToFix(String name, String text) throws IOException {
    for (Input input : Input.values()) {
      Snapshots.assertMatches("syntax", name, failure(input, SHOWING, text).getMessage());
    }
  }

  @Test
  void namesTheFileButHidesItsText(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("app.conf"), "db {\n  password = 123#secret\n}");

    ConflParseException e =
        catchThrowableOfType(ConflParseException.class, () -> PLAIN.readTree(file.toFile()));

    assertThat(e.getMessage())
        .startsWith(file + ":2:17: ")
        .endsWith("(at db.password)")
        .doesNotContain("secret");
    assertThat(e.getLocation().toString()).contains(file.toString());
    assertThat(e.diagnostic().location().sourceLine()).isNull();
  }

  @ParameterizedTest
  @EnumSource
  void showsTheLineOfABracketThatLeftTheBufferLongAgo(Input input) {
    String text = "a = 1\r\n".repeat(3000) + "größe { # here\r\n" + "b = é\r\n".repeat(9000);

    assertThat(failure(input, SHOWING, text))
        .hasMessageStartingWith("line 3001, column 7: the { here is never closed")
        .hasMessageEndingWith("\n  größe { # here\n        ^");
  }

  @ParameterizedTest
  @EnumSource
  void showsOnlyAPartOfALongLine(Input input) {
    ConflParseException e =
        failure(input, SHOWING, "é = 1; ".repeat(9000) + "} " + "x".repeat(9000));

    assertThat(e.getLocation().getColumnNr()).isEqualTo(63_001);
    assertThat(e.getMessage()).hasSizeLessThan(600);
  }

  private static ConflParseException failure(Input input, ObjectMapper mapper, String text) {
    return catchThrowableOfType(ConflParseException.class, () -> input.tree(mapper, text));
  }
}
