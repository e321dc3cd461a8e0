package io.confl.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.confl.jackson.ConflMapper;
import io.confl.testing.Jvm;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Path> pagesWithJava() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (Files.readString(page).contains("\n```java") && !Page.isForJackson3(page)) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void theSnippetsCompileRunAndGiveWhatTheySay(Path page, @TempDir Path folder) throws Exception {
    run(page, folder);
  }

  /** Compiles and runs a page's Java, and returns what it prints. */
  static String run(Path page, Path folder) throws Exception {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-parameters",
                "-d",
                folder.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    arguments.addAll(Page.extract(page, folder));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();

    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));

    assertThat(status).as(errors.toString(Charset.defaultCharset())).isZero();
    return Jvm.run(folder, "-XX:TieredStopAtLevel=1", "Snippets");
  }

  @Test
  @Tag("jackson3")
  void soDoThoseForJackson3(@TempDir Path folder) throws Exception {
    theSnippetsCompileRunAndGiveWhatTheySay(Path.of("docs/jackson3.md"), folder);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theLinksLeadSomewhere(Path page) throws IOException {
    Pattern.compile("]\\(([\\w./-]+\\.\\w+)(#[\\w-]+)?\\)")
        .matcher(Files.readString(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  @Test
  void theReadmeShowsARealReport(@TempDir Path folder) throws IOException {
    record Server(int port, Duration readTimeout) {}
    record App(String name, List<Server> server) {}
    Page.extract(Path.of("README.md"), folder);

    Throwable failure =
        catchThrowable(() -> new ConflMapper().readValue(folder.resolve("bad.conf"), App.class));

    assertThat(folder.resolve("report.txt"))
        .hasContent(failure.getMessage().replace(folder + File.separator, ""));
  }
}
