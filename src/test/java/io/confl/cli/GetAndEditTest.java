package io.confl.cli;

import static io.confl.cli.Run.confl;
import static io.confl.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GetAndEditTest {
  private static final String VALUES = "a { b [x, 1.10]; c 1; d null }; a.c literal; \"k[\" odd";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"a.b[0], x", "a.b[-1], 1.10", "a.c, literal", "a.\"c\", 1", "a.d, null", "k[, odd"})
  void getsAScalarAsText(String path, String expected) {
    assertThat(piped(VALUES, "get", "-", path, "--default=unused").output())
        .isEqualTo(expected + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "db.url a; db { url b }, db.url, 1:16: warning: this sets the key again",
    "db { url a }; db { port 1 }, db.url, 1:6: warning: this value is hidden",
    "db { port 1 }; db.url a, db, 1:16: warning: this dotted key is not printed"
  })
  void getWarnsWhereABeanWouldGetAnotherValue(String text, String path, String warning) {
    Run run = piped(text, "get", "-", path, "--default=none");
    assertThat(run.err()).contains(warning);
    assertThat(run.status()).isZero();
  }

  @Test
  void anEditChangesADottedKeyOfTheRootAndItsNestedSpelling() {
    String text = "db.url a\ndb { url b }\n";
    assertThat(piped(text, "set", "-", "db.url", "z").output())
        .isEqualTo("db.url z\ndb { url z }\n");
    assertThat(piped(text, "remove", "-", "db.url").output()).isEqualTo("db { }\n");
    assertThat(piped("{\"a.b\": 1, \"a\": {\"b\": 2}}", "set", "-", "a.b", "3").output())
        .isEqualTo("{\"a.b\": 3, \"a\": {\"b\": 2}}");
  }

  @Test
  void getsABlockAsJson() {
    assertThat(piped("a { b 1 }", "get", "-", "a").output()).isEqualTo("{\n  \"b\": 1\n}\n");
  }

  @ParameterizedTest
  @CsvSource({"x, the file has no x", "a.b[1], length 1", "a.b[0].c, a.b[0] has no c"})
  void aMissingValueFailsUnlessThereIsADefault(String path, String message) {
    assertThat(piped("a { b [1] }", "get", "-", path).failure(1)).contains(path, message);
    assertThat(piped("a { b [1] }", "get", "-", path, "--default", "").output()).isEqualTo("\n");
  }

  @Test
  void aDefaultDoesNotHideAnError() {
    assertThat(piped("a {", "get", "-", "b", "--default=1").failure(1)).startsWith("<stdin>:1:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          443       | false | integer
          -5        | false | integer
          443       | true  | string
          [a, b]    | false | array
          [a, b     | true  | string
          @daily    | false | string
          ${HOME}   | false | string
          ''        | false | string
          """)
  void setsAValueAsConflOrAsText(String value, boolean text, String type) {
    String edited =
        piped("# note\na = 1 # why\n", "set", "--string=" + text, "-", "a", value).output();
    assertThat(edited).startsWith("# note\na = ").endsWith(" # why\n").contains(value);
    assertThat(piped(edited, "check", "--types", "-").output()).startsWith("a: " + type + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[1, 2", "1; admin = true", "1 }", "x # y"})
  void aValueThatIsNotOneValueLeavesTheFileAlone(String value) throws IOException {
    Path file = write("a = 1\n");
    assertThat(confl("set", file, "a", value).failure(1)).contains("--string");
    assertThat(file).hasContent("a = 1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a   | ten s     | {"a": "ten s"}
          a   | [x, 1.50] | {"a": ["x",1.50]}
          a   | [1,  2]   | {"a": [1,  2]}
          b   | True      | {"a": 1, "b": true}
          """)
  void aJsonFileStaysJson(String path, String value, String expected) {
    assertThat(piped("{\"a\": 1}", "set", "-", path, value).output()).isEqualTo(expected);
  }

  @Test
  void aMissingValueShowsHowItsPathIsWritten() {
    assertThat(piped("a { b.c 1 }", "get", "-", "a.b.c").output()).isEqualTo("1\n");
    assertThat(piped("a { b.c 1 }", "get", "-", "a.b").failure(1)).contains("a.\"b.c\"");
    assertThat(piped("a [1]", "get", "-", "a.0").failure(1)).contains("an index goes in [ ]");
  }

  @Test
  void aValueLikeAnOptionGetsAdvice() {
    assertThat(piped("a 1", "set", "-", "a", "-Xmx1g").failure(2)).contains("Put -- before");
    assertThat(confl("help", "set").output()).contains("Usage: confl set", "Put -- before");
  }

  @Test
  void theIndexAfterTheLastAppends() {
    assertThat(piped("a [1]", "set", "-", "a[1]", "2").output()).isEqualTo("a [1, 2]");
    assertThat(piped("a [1]", "set", "-", "a[2]", "2").failure(1))
        .contains("set the index after the last")
        .doesNotContain("--string");
  }

  @Test
  void editsTheKeyThatGetReads() {
    assertThat(piped("a.b = 1\n", "set", "-", "a.b", "2").output()).isEqualTo("a.b = 2\n");
    assertThat(piped("a.b = 1\nc = 2\n", "remove", "-", "a.b").output()).isEqualTo("c = 2\n");
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE, '\uFEFF', UTF-8", "windows-1252, '', windows-1252"})
  void savesInTheEncodingThatItRead(Charset charset, String mark, String flag) throws IOException {
    Path file = folder.resolve("app.conf");
    Files.writeString(file, mark + "a = é\r\nb = 1\r\n", charset);
    assertThat(confl("set", file, "b", "ü", "--charset", flag).output()).isEmpty();
    assertThat(Files.readString(file, charset)).isEqualTo(mark + "a = é\r\nb = ü\r\n");
  }

  @Test
  void editsNginxInItsOwnSyntax() {
    String text = "server {\n    listen 80;\n}\n";
    assertThat(piped(text, "set", "--from=NGINX", "-", "server.listen", "443 ssl").output())
        .isEqualTo("server {\n    listen 443 ssl;\n}\n");
  }

  @Test
  void removesWhatIsThereAndFailsOtherwise() throws IOException {
    Path file = write("# about a\na = 1\nb = 2\n");
    assertThat(confl("remove", file, "a").output()).isEmpty();
    assertThat(file).hasContent("b = 2\n");
    assertThat(confl("remove", file, "a").failure(1)).contains(file + ": there is no value at a");
  }

  @Test
  void formatsChecksAndRewrites() throws IOException {
    String messy = "a{\nb=1 # why\n}";
    Path file = write(messy);
    String tidy = confl("fmt", file).output();
    assertThat(tidy).isEqualTo("a {\n  b = 1 # why\n}\n");
    assertThat(confl("fmt", "--check", file).failure(1)).startsWith(file + ": not formatted");
    assertThat(file).hasContent(messy);

    assertThat(confl("fmt", "--write", file).output()).isEmpty();
    assertThat(file).hasContent(tidy);
    assertThat(confl("fmt", "--check", file).output()).isEmpty();

    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(confl("fmt", "--write", file).output()).isEmpty();
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("app.conf"), text);
  }
}
