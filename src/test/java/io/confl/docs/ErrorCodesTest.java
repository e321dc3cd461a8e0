package io.confl.docs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.confl.cli.Run;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.resolve.Resolver;
import io.confl.spring.ConflPropertySourceFactory;
import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.ProblemCode;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.testing.SpringBinding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.support.EncodedResource;

/**
 * Holds docs/errors.md to the codes that there are.
 *
 * <p>A row's last column names a dialect and perhaps "resolver"; or it is "Java" for an expression
 * that throws the problem or gives a list with it.
 */
class ErrorCodesTest {
  private static final Path PAGE = Path.of("docs/errors.md");
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([a-z-]+)` \\|.*\\| `(.*?)` \\|([^|]*)\\|$");

  record Row(String code, String example, String way) {}

  private static List<Row> rows() throws IOException {
    return ROW.matcher(Files.readString(PAGE))
        .results()
        .map(row -> new Row(row.group(1), row.group(2).replace("\\|", "|"), row.group(3).strip()))
        .toList();
  }

  static List<Row> textRows() throws IOException {
    return rows().stream().filter(row -> !row.way.matches("Java|command")).toList();
  }

  @Test
  void everyCodeHasARow() throws IOException {
    List<String> codes =
        new ClassFileImporter()
            .importUrl(Problem.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                .filter(type -> type.isEnum() && type.isAssignableTo(ProblemCode.class))
                .flatMap(type -> Arrays.stream(type.reflect().getEnumConstants()))
                .map(code -> ((ProblemCode) code).id())
                .toList();

    assertThat(codes).doesNotHaveDuplicates();
    assertThat(rows().stream().map(Row::code).distinct()).hasSameElementsAs(codes);
  }

  @ParameterizedTest
  @MethodSource("textRows")
  void aTextGivesItsCode(Row row, @TempDir Path folder) throws IOException {
    String[] texts = row.example.replace("⏎", "\n").split(" ?‖ ?", -1);
    for (int i = 0; i < texts.length; i++) {
      Files.writeString(
          folder.resolve((char) ('a' + i) + ".conf"),
          texts[i],
          row.way.contains("Latin-1") ? ISO_8859_1 : UTF_8);
    }
    assertThat(read(folder.resolve("a.conf"), row.way))
        .extracting(Problem::code)
        .contains(row.code);
  }

  @Test
  void aCommandGivesItsCode() throws IOException {
    assertThat(rows())
        .filteredOn(row -> row.way.equals("command"))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              String[] parts = row.example.split(" ‖ ", -1);
              String input = parts.length > 1 ? parts[1] : "";
              assertThat(Run.piped(input, (Object[]) parts[0].split(" ")).out())
                  .contains("\"" + row.code + "\"");
            });
  }

  private static List<Problem> readInSpring(Path file) {
    record Servers(List<Map<String, String>> server) {}
    Throwable failure =
        catchThrowable(
            () -> {
              new ConflPropertySourceFactory()
                  .createPropertySource("a", new EncodedResource(new FileSystemResource(file)));
              SpringBinding.strictly("", Servers.class, Files.readString(file));
            });
    return ((ConflException) NestedExceptionUtils.getMostSpecificCause(failure)).problems();
  }

  private static List<Problem> read(Path file, String way) throws IOException {
    if (way.equals("Spring")) {
      return readInSpring(file);
    }
    List<String> words = List.of(way.toUpperCase(Locale.ROOT).split("[ ,]+"));
    Dialect dialect =
        Arrays.stream(Dialect.values())
            .filter(d -> words.contains(d.name()))
            .findFirst()
            .orElse(Dialect.CONFL);
    Resolver.Builder resolver = Resolver.builder().includeRoot(file.getParent());
    if (way.contains("maxIncludes(0)")) {
      resolver.maxIncludes(0);
    }
    ProblemList problems = new ProblemList(false);
    try (Source source = Source.open(file)) {
      ReadOptions options = ReadOptions.DEFAULT.withProblems(problems);
      boolean resolves = words.contains("RESOLVER");
      Window in = new Window(source, resolves ? options.withReferences() : options);
      Dialects.of(dialect).read(in, resolves ? resolver.build() : null);
    } catch (ConflException e) {
      problems.addAll(e.problems());
    }
    return problems.all();
  }

  @Test
  void anExpressionGivesItsCode(@TempDir Path folder) throws Exception {
    StringBuilder page = new StringBuilder(Files.readString(PAGE));
    page.append(
        """

        ```java
        interface Example {
          Object run() throws Exception;

          static void expect(String code, Example example) {
            Object result;
            try {
              result = example.run();
            } catch (Exception e) {
              result = e;
            }
            Object problems = result instanceof ConflFailure failure ? failure.problems() : result;
            if (!(problems instanceof List<?> list
                && list.stream().anyMatch(p -> ((Problem) p).code().equals(code)))) {
              System.out.println("no " + code + " in " + result);
            }
          }
        }
        """);
    for (Row row : rows()) {
      if (row.way.equals("Java")) {
        String java = row.example.replace("⏎", "\\n");
        page.append("Example.expect(\"" + row.code + "\", () -> " + java + ");\n");
      }
    }
    Path withChecks = Files.writeString(folder.resolve("errors.md"), page.append("```\n"));

    assertThat(DocsTest.run(withChecks, folder)).doesNotContainPattern("(?m)^no [a-z-]+ in ");
  }
}
