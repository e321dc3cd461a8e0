package io.confl.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.env.MapPropertySource;

class PropertySourceFactoryTest {
  @PropertySource(
      value = "${folder}app.conf",
      encoding = "ISO-8859-1",
      ignoreResourceNotFound = true,
      factory = ConflPropertySourceFactory.class)
  static class Config {}

  @TempDir Path folder;

  @Test
  void obeysTheEncodingAndLeavesPlaceholdersToSpring() throws IOException {
    write("city = Zürich\nshop { title = Made in ${city} }");
    assertThat(property("shop.title")).isEqualTo("Made in Zürich");
  }

  @Test
  void aMissingFileMayBeIgnored() {
    assertThat(property("city")).isNull();
  }

  @Test
  void aSyntaxErrorIsReportedWithItsPlaceAndWithoutItsLine() throws IOException {
    Path file = write("db {\n  password = \"hunter2\n}");
    FailureAnalysis report =
        new ConflFailureAnalyzer().analyze(catchThrowable(() -> property("db.password")));
    assertThat(report.getDescription())
        .contains(file + ":2:14: ", "db.password")
        .doesNotContain("hunter2");
    assertThat(report.getAction()).startsWith("Correct the file: ");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("app.conf"), text, ISO_8859_1);
  }

  private String property(String name) {
    try (var context = new AnnotationConfigApplicationContext()) {
      context
          .getEnvironment()
          .getPropertySources()
          .addLast(new MapPropertySource("test", Map.of("folder", folder.toUri().toString())));
      context.register(Config.class);
      context.refresh();
      return context.getEnvironment().getProperty(name);
    }
  }
}
