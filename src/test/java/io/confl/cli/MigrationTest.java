package io.confl.cli;

import static io.confl.cli.Run.confl;
import static io.confl.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MigrationTest {
  @TempDir Path folder;

  private static Run convert(String format, String text) {
    return piped(text, "convert", "--from", format, "--to", "confl", "-");
  }

  @Test
  void yamlKeepsEachCommentBesideItsKey() {
    String yaml =
        """
        # The shop

        defaults: &defaults  # shared
          ## How long
          timeout: 30s  # at most
        prod:
          <<: *defaults
          hosts:
          - a  # first
          # - b
          - name: c
        #  old: 1

        # Shown at the door
        motd: |-  # two lines
          Open
            # daily
        #---
        """;
    assertThat(convert("yaml", yaml).output())
        .isEqualTo(
            """
            # The shop

            defaults { # shared
              ## How long
              timeout = 30s # at most
            }
            prod {
              timeout = 30s
              hosts = [
                a, # first
                # - b
                {
                  name = c
                },
              ]
              #  old: 1
            }

            # Shown at the door
            # two lines
            motd = (
              Open
                # daily
            )
            # ---
            """);
  }

  @Test
  void propertiesGatherInTheirOrder() {
    String properties =
        """
        ! The shop

        # Where
        spring.datasource.url=jdbc:h2:mem:t;MODE=MySQL
        spring.datasource.password=
        spring.main.banner-mode=off

        server.port=8080
        spring.jpa.show-sql=true
        spring.jpa.open-in-view=false
        logging.level.org.hibernate=DEBUG
        logging.level.org.apache=INFO
        hosts[0]=a
        hosts[1]=C:\\\\data
        """;
    assertThat(convert("properties", properties).output())
        .isEqualTo(
            """
            # The shop

            spring {
              datasource {
                # Where
                url = "jdbc:h2:mem:t;MODE=MySQL"
                password = ""
              }
              main.banner-mode = off
            }

            server.port = 8080
            spring.jpa {
              show-sql = true
              open-in-view = false
            }
            logging.level {
              org.hibernate = DEBUG
              org.apache = INFO
            }
            hosts = [a, 'C:\\data']
            """);
  }

  @Test
  void aReplacedPropertyBecomesAComment() {
    Run run = convert("properties", "a=1\nb=2\na=3");
    assertThat(run.out()).isEqualTo("# a=1\nb = 2\na = 3\n");
    assertThat(run.err()).startsWith("<stdin>:3:1: warning: this replaces the value on line 1");
  }

  @Test
  void propertiesAreLatin1UnlessToldOtherwise() {
    Run run = convert("properties", "# é\na=é");
    assertThat(run.out()).isEqualTo("# é\na = \"Ã©\"\n");
    assertThat(run.err()).contains(":2:1: warning", "--charset UTF-8");
    assertThat(piped("a=é", "get", "--from=properties", "--charset=UTF-8", "-", "a").output())
        .isEqualTo("é\n");
  }

  @Test
  void tomlTablesBecomeBlocks() {
    String toml =
        """
        # The crate
        [package] # its name
        version = "1.0"
        built = 1979-05-27 07:32:00Z
        # edition = "2018"

        [[bin]]
        mask = 0xff
        "a.b" = [ # some
          inf, # most
        ] # done
        """;
    assertThat(convert("toml", toml).output())
        .isEqualTo(
            """
            # The crate
            package { # its name
              version = "1.0"
              built = 1979-05-27T07:32:00Z
              # edition = "2018"
            }

            bin = [
              {
                mask = 255
                "a.b" = [ # some
                  Infinity, # most
                ] # done
              },
            ]
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"toml", "hocon"})
  void generatedFilesKeepEveryCommentAndRaiseNoWarning(String format) throws IOException {
    ObjectMapper json = new ObjectMapper();
    for (int seed = 0; seed < 30; seed++) {
      ForeignSamples samples = new ForeignSamples(new Random(seed));
      String text = format.equals("toml") ? samples.toml() : samples.hocon();
      Run run = convert(format, text);
      assertThat(run.status()).as(text + run.err()).isZero();
      String resolved =
          piped(text, "convert", "--from", format, "--to=confl", "--var=T=t", "-").output();
      for (int i = 0; i < samples.comments(); i++) {
        assertThat(run.out()).as(text).containsOnlyOnce("note " + i + ".");
        assertThat(resolved).as(text).containsOnlyOnce("note " + i + ".");
      }
      assertThat(piped(run.out(), "check", "--strict", "--var=T=t", "-").err()).as(text).isEmpty();
      assertThat(json.readTree(piped(run.out(), "convert", "--var=T=t", "--var=N=2", "-").output()))
          .isEqualTo(
              json.readTree(
                  piped(text, "convert", "--from", format, "--var=T=t", "--var=N=2", "-")
                      .output()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          yaml       | a: 1⏎b: !!java.net.URL [x]       | 2:4 | type
          yaml       | a: 1⏎b: !!binary AA==            | 2:4 | type
          yaml       | a: 1⏎b: &b [*b]                  | 2:8 | alias
          yaml       | a: 1⏎a: 2                        | 2:1 | twice
          yaml       | a: 1⏎[b]: 2                      | 2:1 | key
          yaml       | a: 1⏎b: @version@                | 2:4 | quotes
          yaml       | a: 1⏎b: !!int x                  | 2:4 | number
          yaml       | a: 1⏎---⏎- b                     | 3:1 | mapping
          properties | a=1⏎b=C:\\users                  | 2:1 | hex
          properties | a=1⏎=2                           | 2:1 | key
          toml       | a = 1⏎a = 2                      | 2:1 | TOML
          hocon      | a = 1⏎b = [                      | 2:1 | HOCON
          hocon      | a = 1⏎b = ${?X}                  | 2:5 | default
          hocon      | a = 1⏎include url("http://x.invalid/") | 2:1 | URL
          hocon      | a = 1⏎include "x"⏎a = 2          | 3:1 | include
          hocon      | include "x"⏎a += 2               | 2:1 | adds
          hocon      | a { x = 1 }, b { y = 1 }⏎a = ${b} | 2:5 | over a block
          hocon      | "a.b" = 1, a.b = 2⏎c = ${a.b}    | 2:1 | another value
          """)
  void whatCannotBeCarriedIsRefusedAtItsLine(String format, String text, String at, String word) {
    String errors = convert(format, text.replace("⏎", "\n")).failure(1);
    assertThat(
            errors.lines().filter(line -> line.startsWith("<stdin>") && !line.contains("warning")))
        .singleElement()
        .asString()
        .startsWith("<stdin>:" + at + ": ")
        .contains(word);
  }

  @Test
  void growthAndDepthAreBounded() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    StringBuilder references = new StringBuilder("a0 = [x, x]\n");
    for (int i = 1; i < 40; i++) {
      aliases.append("a#: &a# [*a@, *a@]\n".replace("#", i + "").replace("@", i - 1 + ""));
      references.append("a# = [${a@}, ${a@}]\n".replace("#", i + "").replace("@", i - 1 + ""));
    }
    assertThat(convert("yaml", aliases.toString()).failure(1)).contains("aliases expand");
    assertThat(convert("hocon", references.toString()).failure(1)).contains("grows past");
    assertThat(convert("hocon", "a += 1\n".repeat(300)).failure(1)).startsWith("<stdin>:201:1: ");
    String deep = "[".repeat(20_000) + "]".repeat(20_000);
    assertThat(convert("yaml", "a: " + deep).failure(1)).contains("deep");
    assertThat(convert("hocon", "a: " + deep).failure(1)).contains("deep");
    assertThat(convert("toml", "a = " + deep).failure(1)).contains("TOML");
    assertThat(convert("properties", "a.".repeat(20_000) + "a=1").failure(1)).contains("deep");
  }

  @Test
  void conflAndJsonKeepRepeatedBlocksAndComments() {
    String text = "# one\nserver {\n  port = ${x} # low\n}\nserver a {\n  port = 2\n}\n";
    assertThat(convert("confl", text).output()).isEqualTo(text);
    assertThat(
            convert("json", "{/* one */\n\"s\": {\"p\": 1}, // low\n\"s\": {\"1\": \"a\"}}")
                .output())
        .isEqualTo("# one\ns {\n  p = 1\n} # low\ns {\n  \"1\" = a\n}\n");
    assertThat(
            piped("s { p 1 }\n# two\ns { p ${1 + 1} }", "convert", "--to=confl", "--resolve", "-")
                .output())
        .isEqualTo("s {\n  p = 1\n}\n# two\ns {\n  p = 2\n}\n");
  }

  @Test
  void blocksThatIncludesMergeGetAWarning() throws IOException {
    Files.writeString(folder.resolve("b.conf"), "s { p 2 }");
    Path main = Files.writeString(folder.resolve("a.conf"), "s { p 1 }\ninclude \"b.conf\"");
    Run run = confl("convert", "--to=confl", "--include-root", folder, main);
    assertThat(run.out()).isEqualTo("s {\n  p = 2\n}\n");
    assertThat(run.err()).contains("b.conf:1:1: warning: this block is merged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nginx   | '# é⏎a "#x"; # two⏎'
          ucl     | '/* é */⏎a = "#x"; # two⏎'
          forge   | '# é⏎a = "#x" # two⏎'
          cfg     | '# é⏎a: "#" + "x" # two⏎'
          conflag | '// é⏎{a: "#x" // two⏎}'
          """)
  void theDialectsKeepTheirComments(String dialect, String text) {
    assertThat(convert(dialect, text.replace("⏎", "\n")).output())
        .isEqualTo("# é\na = \"#x\" # two\n");
  }

  @Test
  void anOutputFileIsNotOverwrittenUnlessForced() throws IOException {
    Path out = folder.resolve("app.confl");
    assertThat(piped("a: 1", "convert", "--from=yaml", "--to=confl", "-o", out, "-").output())
        .isEmpty();
    assertThat(piped("a 2", "convert", "--to=confl", "-o", out, "-").failure(1))
        .contains("--force");
    piped("a [", "convert", "--to=confl", "-o", out, "--force", "-").failure(1);
    assertThat(out).hasContent("a = 1");
    piped("a 3", "convert", "--to=confl", "-o", out, "--force", "-").output();
    assertThat(out).hasContent("a = 3");
    assertThat(folder.toFile().list()).containsExactly("app.confl");
  }

  @ParameterizedTest
  @CsvSource({"yml, yaml", "YAML, yaml", "toml, toml", "properties, properties"})
  void aForeignNameWithoutFromGetsAWarning(String extension, String format) throws IOException {
    Path file = Files.writeString(folder.resolve("app." + extension), "a = 1");
    assertThat(confl("convert", file).err()).contains("warning", "--from " + format);
    assertThat(confl("convert", "--from=confl", file).output()).contains("1");
  }

  @Test
  void theWaysOutKeepTextAsText() {
    String text = "a [no, \"1\", 1e3, 2024-01-01, \"x\\ny\"]; \"b c\" \" é\"";
    assertThat(piped(text, "convert", "--to=yaml", "-").output())
        .isEqualTo(
            "a:\n  - 'no'\n  - '1'\n  - 1.0e+3\n  - '2024-01-01'\n  - |-\n    x\n    y\nb c: ' é'\n");
    assertThat(piped(text, "convert", "--to=properties", "-").output())
        .endsWith("a[4]=x\\ny\nb\\ c=\\ \\u00E9\n");
    assertThat(piped("a.b 1\na { b 2 }", "convert", "--to=properties", "-").failure(1))
        .startsWith("<stdin>:2:7: ");
    assertThat(piped("a: 1\n---\nb: 2", "convert", "--from=yaml", "-").failure(1))
        .startsWith("<stdin>:3:1: a second document");
  }
}
