package io.confl.cli;

import static io.confl.cli.Run.confl;
import static io.confl.cli.Run.piped;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.confl.jackson.PackageVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckAndUsageTest {
  @TempDir Path folder;

  @Test
  void aGoodFileGivesNoOutput() {
    assertThat(piped("a = 1", "check", "-").output()).isEmpty();
  }

  @Test
  void anErrorHasItsPlaceItsLineAndACaret() {
    assertThat(piped("a = 1\nb = \"x", "check", "-").failure(1))
        .startsWith("<stdin>:2:5: ")
        .endsWith("\n  b = \"x\n      ^\n");
  }

  @Test
  void aTerminalGetsColour() {
    assertThat(Run.run("b = \"x".getBytes(UTF_8), true, "check", "-").failure(1))
        .startsWith("\u001B[1;31m<stdin>:1:5: ")
        .endsWith("\u001B[0m\n  b = \"x\n      \u001B[1;31m^\u001B[0m\n");
  }

  @Test
  void everyFileIsCheckedWhateverFails() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.conf"), "a {");
    Path good = Files.writeString(folder.resolve("good.conf"), "a 1");
    Path missing = folder.resolve("missing.conf");
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Run run = confl("check", "--types", bad, missing, empty, good);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEqualTo(good + ": a: integer\n");
    assertThat(run.err())
        .contains(bad + ":1:", missing + ": no such file", empty + ": no file in this folder");
  }

  @Test
  void listsTypes() {
    assertThat(
            piped("a { \"x.y\" = [1, 1.0, 007] }; b true; c null", "check", "--types", "-")
                .output())
        .isEqualTo(
            """
            a: block
            a."x.y": array
            a."x.y"[0]: integer
            a."x.y"[1]: float
            a."x.y"[2]: string
            b: boolean
            c: null
            """);
  }

  @Test
  void anotherEncodingMustBeNamed() {
    byte[] latin = "city = Zürich".getBytes(ISO_8859_1);
    assertThat(Run.run(latin, false, "check", "-").failure(1))
        .contains("<stdin>:1:9: ", "with --charset");
    assertThat(Run.run(latin, false, "get", "-", "city", "--charset", "latin1").output())
        .isEqualTo("Zürich\n");
  }

  @ParameterizedTest
  @CsvSource({"'location = /x {\n  return 204;\n}', nginx", "'a = <<EOD\n[x\nEOD', ucl"})
  void anotherDialectIsNamedByItsFlag(String text, String dialect) {
    assertThat(piped(text, "check", "-").failure(1))
        .contains("--from " + dialect)
        .doesNotContain("Dialect.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check --types -", "convert -", "convert --to env -", "fmt -", "get - a"})
  void theDeepestNestingWorksAndMoreIsRefused(String line) {
    Object[] args = line.split(" ");
    assertThat(piped("a " + "[".repeat(999) + "]".repeat(999), args).output()).isNotEmpty();
    assertThat(piped("a " + "[".repeat(100_000), args).failure(1)).contains("deeper than");
  }

  @ParameterizedTest
  @CsvSource({
    "chekc, Did you mean",
    "check, FILE",
    "check - -, only once",
    "check --from xml - , conflag",
    "check --charset nope -, no known encoding",
    "check --include-root /no/such/folder -, not a folder",
    "check --var x -, --var",
    "convert --to cfg -, nginx",
    "convert --prefix A_ -, --to env",
    "convert --to env --prefix a;b -, --prefix",
    "fmt --write -, standard input",
    "fmt --write --check x, one of",
    "fmt --from forge -, confl convert --from forge",
    "set --from cfg - a 1, read-only",
    "remove --from conflag - a, read-only",
    "get - a[, the path a[",
    "remove - a[, the path a[",
    "set - a Z\uFFFDrich, UTF-8"
  })
  void wrongUsageGivesStatusTwo(String line, String message) {
    assertThat(confl((Object[]) line.split(" ")).failure(2)).contains(message);
  }

  @Test
  void describesItself() {
    assertThat(confl().failure(2)).contains("Usage: confl");
    assertThat(confl("--help").output()).contains("check", "fmt", "convert", "Exit status");
    assertThat(confl("convert", "--help").output()).contains("--include-root", "--charset");
    assertThat(confl("--version").output().strip()).isEqualTo("confl " + PackageVersion.VERSION);
    assertThat(confl("completion").output()).contains("complete -F", "--from", "conflag");
  }
}
