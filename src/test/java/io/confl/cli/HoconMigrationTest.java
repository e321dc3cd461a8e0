package io.confl.cli;

import static io.confl.cli.Run.confl;
import static io.confl.cli.Run.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoconMigrationTest {
  @TempDir Path folder;

  private static Run convert(String text) {
    return piped(text, "convert", "--from=hocon", "--to=confl", "-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a = 80, a = ${?PORT}                  | a = ${PORT:-80}
          a = "80", a = ${?PORT}                | a = "${PORT:-'80'}"
          a = "x;y", a = ${?A}, a = ${?B}       | a = "${B:-${A:-x;y}}"
          a = [x], a = ${?A}                    | a = ${A:-${["x"]}}
          a = 1, b = ${?a}                      | a = 1 b = ${a}
          a = "http://"${HOST}":"80${?PATH}     | a = "http://${HOST}:80${PATH:-''}"
          a = "${x}", b = "${x}"${X}            | a = '${x}' b = "$${x}${X}"
          a = /bin, a = ${a}":/sbin"            | a = /bin:/sbin
          a = [1], a += 2, a = [0] ${a}         | a = [0, 1, 2]
          a = [1], b = ${a} [x]                 | a = [1] b = ${a + ["x"]}
          a { x = 1 }, b = ${a}, b.y = 2        | a { x = 1 } b = ${a} { y = 2 }
          a = ${x.y} { z = 1 }                  | a = ${x.y} { z = 1 }
          a.x = 1, b = 10 s, a { y = 2, x = 3 } | a { x = 3 y = 2 } b = "10 s"
          "a.b" = 1.10, c d = ${"a.b"}          | "a.b" = 1.10 "c d" = ${'a.b'}
          include "x"                           | include? "x.conf"
          a { include required("x*.conf") }     | a { include "x[*].conf" }
          include classpath("/x.json")          | include? "classpath:x.json"
          """)
  void substitutionsAndIncludesBecomeOurs(String hocon, String confl) {
    Run run = convert(hocon);
    assertThat(run.out().strip().replaceAll("\\s+", " ")).as(run.err()).isEqualTo(confl);
  }

  @Test
  void theCommentsOfARepeatFollowWhatItSets() {
    String hocon =
        """
        // The actors
        akka { loglevel = INFO }
        # Set by the platform
        akka.loglevel = ${?LEVEL}

        # For the cluster
        akka {
          seeds = [] // none yet
          # ports = []
        }
        """;
    Run run = convert(hocon);
    assertThat(run.out())
        .isEqualTo(
            """
            # The actors
            akka {
              # Set by the platform
              loglevel = ${LEVEL:-INFO}

              # For the cluster
              seeds = [] # none yet
              # ports = []
            }
            """);
    assertThat(run.err())
        .contains(
            "warning: the result has references",
            ":4:17: warning: here and below, an empty variable");
  }

  @Test
  void theEnvironmentIsReadOnlyIfGranted() {
    String hocon = "a = x\na = ${?REGION}\nb = ${?PATH}";
    assertThat(piped(hocon, "convert", "--from=hocon", "--to=confl", "--resolve", "-").output())
        .isEqualTo("a = x\n");
    assertThat(piped(hocon, "get", "--from=hocon", "--env", "-", "a").output()).isEqualTo("eu\n");
    assertThat(piped("a = 1\nb = ${PATH}", "convert", "--from=hocon", "-").failure(1))
        .startsWith("<stdin>:2:")
        .contains("--env");
  }

  @Test
  void anIncludeIsReadOnlyInsideAGrantedFolder() throws IOException {
    Path conf = Files.createDirectory(folder.resolve("conf"));
    Files.writeString(folder.resolve("outside.conf"), "secret = 1");
    Files.writeString(conf.resolve("base.conf"), "# shared\nl = [1]\nn = ${m}");
    Files.writeString(conf.resolve("base.properties"), "p=x");
    Path main = Files.writeString(conf.resolve("app.conf"), "include \"base\"\nl += 2\nm = 3");
    Object[] granted = {"convert", "--from=hocon", "--to=confl", "--include-root", conf, main};
    assertThat(confl(granted).output()).isEqualTo("# shared\nl = [1, 2]\nn = 3\nm = 3\np = x\n");
    assertThat(confl("convert", "--from=hocon", main).failure(1)).contains("--include-root");

    Files.writeString(main, "include \"../outside.conf\"");
    assertThat(confl(granted).failure(1)).contains("outside the granted");
    Files.writeString(main, "include \"app.conf\"");
    assertThat(confl(granted).failure(1)).contains("cycle");
  }
}
