package io.confl.cli;

import static io.confl.cli.Run.confl;
import static io.confl.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsAndFoldersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "server { port 1 }\nserver { port 2 }",
        "include \"a\"\ninclude \"b\"",
        "port 1\n#---\nspring.config.activate.on-profile dev\nport 2"
      })
  void checkPassesWhatIsNoFault(String text) {
    assertThat(piped(text, "check", "--strict", "-").output()).isEmpty();
    assertThat(piped(text, "check", "--format=json", "-").output()).isEqualTo("[]\n");
  }

  @Test
  void aWarningFailsOnlyAStrictCheck() {
    String text = "s { port 1\n  port 2 }\ns { }";
    Run run = piped(text, "check", "-");
    assertThat(run.status()).isZero();
    assertThat(run.err()).startsWith("<stdin>:2:3: warning: duplicate key");
    assertThat(piped(text, "check", "--strict", "-").failure(1))
        .startsWith("<stdin>:2:3: duplicate key");
  }

  @Test
  void jsonIsOneArrayForAllFiles() throws IOException {
    Path twice = write("a.conf", "port 1\nport 2");
    Run run = confl("check", "--format", "json", twice, write("b.conf", "a = \"x"), "missing.conf");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEmpty();
    JsonNode report = new ObjectMapper().readTree(run.out());
    assertThat(report.findValuesAsText("code"))
        .containsExactly("duplicate-key", "unclosed-string", "file-error");
    assertThat(report.findValuesAsText("severity")).containsExactly("warning", "error", "error");
    assertThat(report.get(0).get("file").asText()).isEqualTo(twice.toString());
    assertThat(report.get(0).toString())
        .contains("\"line\":2,\"column\":1,\"endLine\":2,\"endColumn\":5,", "\"hint\":\"remove");
  }

  @Test
  void anAnnotationIsOneLineWhateverTheFileIsCalled() throws IOException {
    Path file = write("a,b\n::c.conf", "\"50%\" 1\n\"50%\" 2");
    assertThat(confl("check", "--format", "github", file).output())
        .startsWith("::warning file=" + folder + "/a%2Cb%0A%3A%3Ac.conf,line=2,endLine=2,col=1,")
        .contains(",title=duplicate-key::duplicate key", "50%25")
        .hasLineCount(1);
  }

  @Test
  void aFolderStandsForItsConfigFiles() throws IOException {
    Path first = write("conf.d/a.conf", "a 1");
    Path second = write("z.confl", "b  2");
    write("notes.txt", "{");
    write(".git/x.conf", "{");
    Files.createSymbolicLink(folder.resolve("loop"), folder);

    assertThat(confl("check", "--types", folder).output())
        .isEqualTo(first + ": a: integer\n" + second + ": b: integer\n");
    assertThat(confl("fmt", "--write", folder).output()).isEmpty();
    assertThat(second).hasContent("b = 2");
    assertThat(confl("check", "--from=json", folder).failure(1)).contains("ends in .json");
  }

  @Test
  void aDiffShowsTheChangeAndLeavesTheFile() throws IOException {
    Path file = write("a.conf", "a = 1\nb 2");
    assertThat(confl("fmt", "--diff", file).output())
        .isEqualTo(
            """
            --- FILE
            +++ FILE
            @@ -1,2 +1,2 @@
             a = 1
            -b 2
            \\ No newline at end of file
            +b = 2
            """
                .replace("FILE", file.toString()));
    assertThat(file).hasContent("a = 1\nb 2");
    assertThat(confl("fmt", "--diff", "--check", file).status()).isEqualTo(1);
    assertThat(piped("a = 1\n", "fmt", "--diff", "--check", "-").output()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          server { port 1 } server { port 2 }       | server[0].port
          server { port 1 } server { port 2 }       | server[-1].port
          server { port 1 } server { port 2 }       | server.port
          tag 1; tag 2                              | tag[0]
          tag 1; tag [2, 3]                         | tag[1]
          a x { p 1 } a y { p 2 } a x { p 3 }       | a.x[0].p
          spring { application.name = 1 }           | spring.application.name
          spring.application { name = 1 }           | spring.application.name
          spring { application { name = 1 } }       | '"spring.application".name'
          db.url 1; db { user 2 }                   | db.url
          db { url 1 }; db.url 2                    | db.url
          db.url 1; db { url 2 }                    | db.url
          db { url 1 }; db { user 2 }               | db.url
          hosts[0].name 1                           | hosts[0].name
          """)
  void getFindsWhatSetHasSet(String text, String path) {
    String changed = piped(text, "set", "-", path, "77").output();
    assertThat(piped(changed, "get", "-", path).output()).as(changed).isEqualTo("77\n");
  }

  @Test
  void getSaysWhenItPrintsOneOfSeveralBlocks() {
    Run run = piped("s { a 1 }\ns { a 2 }", "get", "-", "s");
    assertThat(run.out()).contains("2");
    assertThat(run.err()).startsWith("<stdin>:2:1: warning: ").contains("[0]");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
