package io.confl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built jar from {@code sh}, in the C locale and with Turkish rules for letter case. */
@DisabledOnOs(OS.WINDOWS)
class CommandIT {
  private static final String JAR = System.getProperty("confl.cli");

  @TempDir Path folder;

  @Test
  void theJarHoldsNoSpring() throws IOException {
    try (JarFile jar = new JarFile(JAR)) {
      assertThat(jar.stream().map(ZipEntry::getName))
          .contains("picocli/CommandLine.class", "META-INF/LICENSE")
          .noneMatch(name -> name.contains("spring"));
    }
  }

  @Test
  void theExecutableRunsEachFormatsLibrary() throws Exception {
    String script =
        """
        export PATH="${JAVA%/*}:$PATH" JAVA_OPTS=-XX:TieredStopAtLevel=1
        for format in yaml toml hocon; do
          [ $format = yaml ] && mark=: || mark=' ='
          echo "a$mark 1 # one" | "${JAR%/*}/confl" convert --from $format --to confl -
        done
        """;
    assertThat(sh(script).output()).isEqualTo("a = 1 # one\n".repeat(3));
  }

  @Test
  void editsAFileAndPipesIt() throws Exception {
    Files.writeString(folder.resolve("app.conf"), "# note\ncity=Zürich\nport=80\n");
    assertThat(sh("confl set app.conf port 443 && confl fmt - < app.conf").output())
        .isEqualTo("# note\ncity = Zürich\nport = 443\n");
  }

  @Test
  void failsWithAStatusAndWithoutColour() throws Exception {
    Files.writeString(folder.resolve("bad.conf"), "a = \"é");
    assertThat(sh("confl check bad.conf").failure(1))
        .startsWith("bad.conf:1:5: ")
        .endsWith("\n  a = \"é\n      ^\n");
    assertThat(sh("confl check --nope bad.conf").failure(2)).contains("--nope");
  }

  @Test
  void aShellGetsEveryValueBackAndRunsNone() throws Exception {
    List<String> values =
        List.of(
            "$(touch ran)",
            "`touch ran`",
            "'; touch ran; '",
            "\"; touch ran; \"",
            "a\\",
            "'",
            "a\ntouch ran\n",
            "$HOME ~ * !!",
            "\r\t",
            "é😀",
            "");
    new ObjectMapper()
        .writeValue(folder.resolve("app.json").toFile(), Map.of("i;touch ran", values));
    StringBuilder script =
        new StringBuilder("confl convert --to env app.json > app.env && . ./app.env &&");
    script.append(" printf '%s|'");
    for (int i = 0; i < values.size(); i++) {
      script.append(" \"$I_TOUCH_RAN_").append(i).append('"');
    }
    assertThat(sh(script.toString()).output()).isEqualTo(String.join("|", values) + "|");
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void argumentsAndTheEnvironmentAreUtf8InAnyLocale() throws Exception {
    String script =
        """
        export CITY=Zürich
        echo 'a = ${CITY} ${v}' | confl get - a --env --var v=Genève
        """;
    assertThat(sh(script).output()).isEqualTo("Zürich Genève\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsAFailure() throws Exception {
    assertThat(sh("echo 'a 1' | confl convert - > /dev/full").failure(1)).contains("cannot write");
  }

  private Run sh(String commands) throws IOException, InterruptedException {
    String java = "\"$JAVA\" -XX:TieredStopAtLevel=1 -Duser.language=tr -jar \"$JAR\"";
    Path script =
        Files.writeString(
            folder.resolve("run.sh"), "confl() { " + java + " \"$@\"; }\n" + commands);
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder shell =
        new ProcessBuilder("sh", script.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = shell.environment();
    environment.keySet().retainAll(List.of("PATH"));
    environment.put("LC_ALL", "C");
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("JAR", JAR);
    Process process = shell.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
