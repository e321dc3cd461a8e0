package shop;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts the application in its own JVM, to give it an environment and see all that it prints. */
class ProcessTest {
  @TempDir Path folder;

  @Test
  void theEnvironmentOverridesAProfileAndAFileInTheConfigFolder() throws Exception {
    Files.writeString(config(), "shop { name = Outside; port = 1 }", UTF_16);
    assertThat(run(0, Map.of("SHOP_PORT", "7070", "SPRING_PROFILES_ACTIVE", "prod")))
        .contains("Welcome to Outside!", "port=7070", "hosts=[]");
  }

  @Test
  void aSyntaxErrorGetsAReport() throws Exception {
    assertThat(failure("shop {\n  name = \"hunter2\n}"))
        .contains("application.confl:2:10: ", "Correct the file")
        .doesNotContain("hunter2");
  }

  @Test
  void aBindingFailureNamesItsPlace() throws Exception {
    assertThat(failure("shop {\n  timeout = soon\n}")).contains("application.confl] - 2:13");
  }

  @Test
  void aValidationFailureNamesItsPlace() throws Exception {
    assertThat(failure("\nshop {\n  port 70000\n}")).contains("application.confl] - 3:8", "65535");
  }

  @Test
  void anUnknownKeyInARepeatedBlockNamesItsPlace() throws Exception {
    assertThat(failure("cluster {\n  server { port 1 }\n  server { port 2; prot 3 }\n}"))
        .contains("cluster.server[1].prot", "application.confl] - 3:25");
  }

  @Test
  void aValueThatIsLostIsLoggedAndOneInAListIsNot() throws Exception {
    Files.writeString(config(), "cluster {\n  owner a\n  owner b\n  tag c\n  tag d\n}");
    assertThat(run(0, Map.of()))
        .containsPattern("WARN.*application.confl:3:3: duplicate key")
        .doesNotContain("cluster.tag", "methods)");
  }

  private String failure(String confl) throws Exception {
    Files.writeString(config(), confl);
    String output = run(1, Map.of());
    assertThat(output).contains("APPLICATION FAILED TO START").doesNotContain("\tat ");
    return output;
  }

  private Path config() throws IOException {
    return Files.createDirectory(folder.resolve("config")).resolve("application.confl");
  }

  private String run(int status, Map<String, String> environment) throws Exception {
    Path log = folder.resolve("log");
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Application.class.getName())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    java.environment().putAll(environment);
    Process process = java.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertThat(process.exitValue()).as(output).isEqualTo(status);
    return output;
  }
}
