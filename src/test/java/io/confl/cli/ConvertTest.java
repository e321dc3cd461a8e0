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
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest {
  @TempDir Path folder;

  @Test
  void aValueThatTheTargetCannotHoldIsRefusedWithItsPlace() {
    assertThat(piped("a 1\nb null", "convert", "--to", "nginx", "-").failure(1))
        .startsWith("<stdin>:2:3: cannot write b")
        .doesNotContain("@Json");
  }

  @Test
  void writesIndentedJson() {
    assertThat(piped("a { b = [é, TRUE]; c {}; d [] }", "convert", "-").output())
        .isEqualTo(
            """
            {
              "a": {
                "b": [
                  "é",
                  true
                ],
                "c": {},
                "d": []
              }
            }
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.10",
        "-0",
        "1e999",
        "0.1234567890123456789012345",
        "123456789012345678901234567890",
        "\"007\"",
        "\"true\"",
        "\"${x}\"",
        "\"\\ud800\"",
        "\"😀\"",
        "null"
      })
  void valuesPassThroughConflUnchanged(String value) {
    String json = "{\"a\":" + value + "}";
    assertThat(json(piped(json, "convert", "--from", "json", "--to", "confl", "-").output()))
        .isEqualTo(json);
  }

  @Test
  void aRepeatThatDropsAValueIsReported() {
    Run run = piped("s {\n  a 1\n  a 2\n}", "convert", "-");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("\"a\": 2").containsOnlyOnce("\"a\"");
    assertThat(run.err()).startsWith("<stdin>:3:3: warning: ").contains("<stdin>:2:3", "s.a");
  }

  @Test
  void aRuleForRepeatsCanBeChosen() {
    String text = "a { x 1 }; a { y 2 }";
    assertThat(json(text, "--duplicates=last")).isEqualTo("{\"a\":{\"y\":2}}");
    assertThat(json(text, "--duplicates=merge")).isEqualTo("{\"a\":{\"x\":1,\"y\":2}}");
    assertThat(json(text, "--duplicates=collect")).isEqualTo("{\"a\":[{\"x\":1},{\"y\":2}]}");
    assertThat(piped(text, "check", "--duplicates=fail", "-").failure(1)).contains("duplicate");
    assertThat(piped("a: 1, a: 2", "check", "--from=cfg", "-").failure(1)).contains("duplicate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nginx   | a 1; a 2 3;                 | {"a":["1",["2","3"]]}
          ucl     | a = 1k; a = yes             | {"a":[1000,true]}
          forge   | a = 1; b = a;               | {"a":1,"b":1}
          cfg     | a: 2, b: ${a} ** 3          | {"a":2,"b":8}
          conflag | {f: (x) => x + "!", a: f("y")} | {"a":"y!"}
          """)
  void migratesEveryDialect(String dialect, String text, String json) {
    assertThat(json(text, "--from=" + dialect)).isEqualTo(json);
    assertThat(json(piped(text, "convert", "--from", dialect, "--to", "confl", "-").output()))
        .isEqualTo(json);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nginx", "ucl"})
  void writesADialectThatReadsBack(String dialect) {
    String text = "http { server { root /srv; index [a.html, b.html] } }";
    String written = piped(text, "convert", "--to", dialect, "-").output();
    assertThat(json(written, "--from=" + dialect)).isEqualTo(json(text));
  }

  @Test
  void nginxKeepsItsDirectivesApart() {
    String text = "x 1;\ny 2;\nx 3;\n";
    assertThat(piped(text, "convert", "--from=nginx", "--to=nginx", "-").output()).isEqualTo(text);
    Run resolved = piped(text, "convert", "--from=nginx", "--to=nginx", "--resolve", "-");
    assertThat(resolved.output()).isEqualTo(text);
  }

  @Test
  void whatADialectCannotHoldIsRefusedWithNoOutput() {
    assertThat(piped("a 1; b { c null }", "convert", "--to=nginx", "-").failure(1)).contains("b.c");
  }

  @Test
  void eachGrantHasItsFlag() throws IOException {
    assertThat(json("a 2; b ${a}")).isEqualTo("{\"a\":2,\"b\":\"${a}\"}");
    assertThat(json("a 2; b ${a * 2}", "--resolve")).isEqualTo("{\"a\":2,\"b\":4}");
    assertThat(json("a ${REGION}", "--env")).isEqualTo("{\"a\":\"eu\"}");
    assertThat(json("a ${v}", "--var=v=x=${y},z")).isEqualTo("{\"a\":\"x=${y},z\"}");
    assertThat(piped("a ${REGION}", "check", "--resolve", "-").failure(1))
        .contains("add --var NAME=VALUE or --env");

    Path main = Files.writeString(folder.resolve("main.conf"), "include \"part.conf\"");
    Path part = Files.writeString(folder.resolve("part.conf"), "a = 1");
    assertThat(confl("get", main, "a", "--include-root", folder).output()).isEqualTo("1\n");
    assertThat(confl("check", main, "--resolve").failure(1)).contains("add --include-root DIR");
    Files.writeString(part, "\na = [");
    assertThat(confl("check", main, "--include-root", folder).failure(1)).contains("part.conf:2:");
  }

  @Test
  void namesShellVariables() {
    String text = "2fa TRUE; db { max-size 1.10; hosts [a, \"it's\"]; none null; empty [] }";
    assertThat(piped(text, "convert", "--to=env", "-").output())
        .isEqualTo(
            """
            _2FA='true'
            DB_MAX_SIZE='1.10'
            DB_HOSTS_0='a'
            DB_HOSTS_1='it'\\''s'
            DB_NONE=''
            DB_EMPTY=''
            """);
    assertThat(piped("ps1 x", "convert", "--to=env", "--prefix=APP_", "-").output())
        .isEqualTo("APP_PS1='x'\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a { b 1 }; a_b 2      | this key and a.b would both be A_B
          a [1]; A-0 2          | would both be A_0
          ok 1; a "x\\u0000y"   | NUL
          a "\\ud800"           | surrogate
          42                    | no key
          "" 1                  | no key
          prompt_command reboot | would evaluate
          random "a[$(id)]"     | would evaluate
          env "$(id)"           | would evaluate
          """)
  void refusesWhatAShellWouldLoseOrRun(String text, String message) {
    assertThat(piped(text, "convert", "--to=env", "-").failure(1)).contains(message);
  }

  @Test
  void warnsOfANameThatSteersTheShell() {
    Run run = piped("path /srv", "convert", "--to=env", "-");
    assertThat(run.out()).isEqualTo("PATH='/srv'\n");
    assertThat(run.err()).contains("warning: PATH", "--prefix");
  }

  private static String json(String text) {
    return json(text, "--from=confl");
  }

  private static String json(String text, String option) {
    return piped(text, "convert", option, "-").output().replaceAll("\\s", "");
  }
}
