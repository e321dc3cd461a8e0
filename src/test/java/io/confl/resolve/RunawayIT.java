package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.testing.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A config that grows without end meets a default limit before it fills a 256 MB heap. */
class RunawayIT {
  @TempDir Path folder;
  private final List<String> arguments = new ArrayList<>(List.of("-Xmx256m", Read.class.getName()));
  private final List<String> limits = new ArrayList<>();

  @Test
  void doublingReferences() throws Exception {
    String text = "maxOutputCharacters";
    String values = "maxOutputValues";
    expect(text, Dialect.CONFL, chain("a0 = xx", "a# = ${a<}${a<}"));
    expect(text, Dialect.CONFL, chain("a0 = €€", "a# = ${a<}${a<}"));
    expect(text, Dialect.CONFL, chain("a0 = " + "€".repeat(9999), "a# = [${a<}, ${a<}]"));
    expect(values, Dialect.CONFL, chain("a0 = [1]", "a# = [${a<}, ${a<}]"));
    expect(values, Dialect.CONFL, chain("a0 = [1]", "a# = ${a< + a<}"));
    expect("maxSteps", Dialect.CONFL, chain("a0 { }", "a# = ${a<} { l = ${a<}; r = ${a<} }"));
    expect(values, Dialect.FORGE, chain("a0 = 1", "a# = [a<, a<]"));
    expect(values, Dialect.CFG, chain("a0: {}", "a#: {l: ${a<}} + {r: ${a<}}"));
    expect(text, Dialect.CFG, chain("a0: '€€'", "a#: `${a<}${a<}`"));
    assertRefusals();
  }

  @Test
  void doublingIncludes() throws Exception {
    String count = "maxIncludes";
    expect(count, Dialect.CONFL, files("a = 1", "l { include < }; r { include < }"));
    expect(count, Dialect.FORGE, files("a = 1", "l { include '<' }; r { include '<' }"));
    expect(count, Dialect.NGINX, files("a 1;", "l { include <; } r { include <; }"));
    expect(count, Dialect.UCL, files("a = 1", "l { .include '<' }\nr { .include '<' }"));
    expect("maxOutputValues", Dialect.CFG, files("a: 1", "l: @'<', r: @'<'"));
    expect("maxOutputValues", Dialect.CONFLAG, files("1", "[import(\"<\"), import(\"<\")]"));
    String large = "a = [" + "[1], ".repeat(20_000) + "]";
    expect("maxSteps", Dialect.CONFL, files(large, "l { include < }; r { include < }"));
    expect("maxSteps", Dialect.FORGE, files(large, "l { include '<' }; r { include '<' }"));
    assertRefusals();
  }

  @Test
  void endlessRecursion() throws Exception {
    for (String body :
        List.of(
            "f(n)",
            "1 + f(n + 1)",
            "[n] + f([n, n])",
            "f(n + {a: &(x) => x})",
            "{a: n, b: f(a)}.b",
            "reduce((s, x) => s + f(x), [n, n], 0)",
            "f(f(n)) + &f")) {
      expect("maxSteps", Dialect.CONFLAG, "{f: (n) => " + body + ", r: f(0)}");
    }
    expect("maxNestingDepth", Dialect.CONFLAG, "{f: (n) => [f(n), f(n)], r: f(0)}");
    assertRefusals();
  }

  /** In a link, # is its own number and &lt; the one before. */
  private static String chain(String first, String link) {
    return IntStream.rangeClosed(1, 60)
        .mapToObj(i -> link.replace("#", "" + i).replace("<", "" + (i - 1)))
        .collect(Collectors.joining("\n", first + "\n", ""));
  }

  /** Writes thirty files, where &lt; names the one before, and returns the text that comes next. */
  private String files(String first, String link) throws IOException {
    String text = first;
    for (int i = 0; i < 30; i++) {
      String name = "part-" + limits.size() + "-" + i;
      Reading.write(folder, name, text);
      text = link.replace("<", name);
    }
    return text;
  }

  private void expect(String limit, Dialect dialect, String text) throws IOException {
    String name = dialect + "-" + limits.size();
    Files.writeString(folder.resolve(name), text);
    arguments.add(name);
    limits.add(limit);
  }

  private void assertRefusals() throws Exception {
    List<String> messages = Jvm.run(folder, arguments.toArray(String[]::new)).lines().toList();
    assertThat(messages)
        .zipSatisfy(
            limits,
            (message, limit) -> assertThat(message).containsPattern("^\\S+:\\d+:").contains(limit));
  }

  static final class Read {
    public static void main(String[] names) throws IOException {
      Resolver resolver = Resolver.builder().includeRoot(Path.of("")).build();
      for (String name : names) {
        Dialect dialect = Dialect.valueOf(name.substring(0, name.indexOf('-')));
        try {
          new ObjectMapper(ConflFactory.builder().dialect(dialect).resolver(resolver).build())
              .readTree(Path.of(name).toFile());
          System.out.println("accepted");
        } catch (StreamConstraintsException e) {
          System.out.println(e.getOriginalMessage());
        }
      }
    }
  }
}
