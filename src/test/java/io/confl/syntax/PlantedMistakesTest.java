package io.confl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plants one to five mistakes in valid files, and expects one error on each of those lines.
 *
 * <p>Mistakes are independent: each is an error by itself, no two share a line, and a file has too
 * few closers or too many, as one of each makes a valid file.
 */
class PlantedMistakesTest {
  private static final int FILES = 500;

  private enum Role {
    QUOTED,
    BARE,
    LIST,
    ELEMENT,
    OPENER,
    CLOSER,
    OTHER
  }

  /** A closer's partner is the number, from 0, of its opener's line. */
  private record Line(Role role, String indent, String text, int partner) {}

  /** The new text of a line, and the line, from 0, that the error must name. */
  private record Mistake(String text, int blamed) {}

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "NGINX", "UCL"})
  void findsExactlyThePlantedLines(Dialect dialect) {
    Random random = new Random(1);
    List<String> misses = new ArrayList<>();
    for (int i = 0; i < FILES; i++) {
      Sample sample = new Sample(dialect, random);
      assertThat(sample.errors(Map.of())).isEmpty();
      Map<Integer, Mistake> mistakes = sample.plant(1 + random.nextInt(5));
      List<Integer> planted =
          mistakes.values().stream().map(mistake -> mistake.blamed + 1).sorted().toList();
      List<Integer> found = sample.errors(mistakes);
      if (!found.equals(planted)) {
        misses.add("planted " + planted + ", found " + found + " in\n" + sample.text(mistakes));
      }
    }
    misses.sort((a, b) -> a.length() - b.length());

    assertThat(misses.size())
        .as(() -> "" + misses.stream().findFirst())
        .isLessThanOrEqualTo(FILES / 40);
  }

  private static final class Sample {
    private final Dialect dialect;
    private final Random random;
    private final List<Line> lines = new ArrayList<>();
    private final String step;
    private final String separator;
    private final String end;
    private final boolean lacksClosers;

    Sample(Dialect dialect, Random random) {
      this.dialect = dialect;
      this.random = random;
      step = pick("  ", "    ", "\t");
      separator = dialect == Dialect.NGINX ? " " : pick(" = ", " = ", ": ", " ");
      end = dialect == Dialect.NGINX ? ";" : pick("", "", ";");
      lacksClosers = random.nextBoolean();
      // A brace on the first line would open the root, and be no mistake.
      add(Role.OTHER, "", "first 1" + end);
      members("", 4 + random.nextInt(8), 0);
    }

    private String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }

    private void add(Role role, String indent, String text) {
      lines.add(new Line(role, indent, text, -1));
    }

    private void members(String indent, int count, int depth) {
      for (int i = 0; i < count; i++) {
        String key = pick("host", "port", "max_size", "name", "route") + lines.size();
        int kind = random.nextInt(dialect == Dialect.NGINX ? 9 : 11);
        int opener = lines.size();
        if (kind < 3) {
          add(Role.QUOTED, indent, key + separator + pick("\"a b\"", "\"/srv\"", "\"x{y}\"") + end);
        } else if (kind < 6 || (kind < 8 && depth == 3)) {
          add(Role.BARE, indent, key + separator + pick("80", "10s", "a.example", "true") + end);
        } else if (kind < 8) {
          add(Role.OPENER, indent, key + pick("", "", " main") + " {");
          members(indent + step, 1 + random.nextInt(4), depth + 1);
          lines.add(new Line(Role.CLOSER, indent, "}", opener));
        } else if (kind == 8) {
          add(Role.OTHER, indent, pick("", "# a note", "# it's { not code"));
        } else if (kind == 9) {
          add(Role.LIST, indent, key + separator + pick("[1, 2]", "[\"a\", \"b\"]") + end);
        } else {
          add(Role.OTHER, indent, key + separator + "[");
          add(Role.ELEMENT, indent + step, "\"a\",");
          add(Role.ELEMENT, indent + step, "\"b\"");
          lines.add(new Line(Role.CLOSER, indent, "]" + end, opener));
        }
      }
    }

    Map<Integer, Mistake> plant(int count) {
      List<Integer> order = new ArrayList<>();
      lines.forEach(line -> order.add(order.size()));
      Collections.shuffle(order, random);
      Map<Integer, Mistake> mistakes = new TreeMap<>();
      for (int at : order) {
        Mistake mistake = mistakes.size() < count ? mistake(lines.get(at), at) : null;
        if (mistake != null
            && mistakes.values().stream().noneMatch(other -> other.blamed == mistake.blamed)
            && !errors(Map.of(at, mistake)).isEmpty()) {
          mistakes.put(at, mistake);
        }
      }
      return mistakes;
    }

    private Mistake mistake(Line line, int at) {
      String text = line.text;
      String key = text.replaceAll("[ :].*", "");
      String changed =
          switch (line.role) {
            case QUOTED ->
                pick(text.replaceFirst("\"(;?)$", "$1"), text.replaceFirst("\"(;?)$", "\"x$1"));
            case BARE ->
                dialect == Dialect.NGINX
                    ? pick(text + ";", key + " 'it's';")
                    : pick(
                        key + " =" + end, "= 1" + end, key + " == 1", key + " = “x”", text + " }");
            case LIST ->
                pick(text.replace("]", ""), text.replace("]", "}"), text.replace(",", ",,"));
            case ELEMENT -> text.replaceFirst("\"(,?)$", "$1");
            case OPENER -> pick(text.replace(" {", ""), "{");
            case CLOSER -> lacksClosers ? "" : text.charAt(0) + " " + text;
            case OTHER -> text;
          };
      long balance = balance(changed) - balance(text);
      if (changed.equals(text) || (lacksClosers ? balance < 0 : balance > 0)) {
        return null;
      }
      return new Mistake(changed, changed.isEmpty() ? line.partner : at);
    }

    private static long balance(String text) {
      return text.chars().map(c -> c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0).sum();
    }

    String text(Map<Integer, Mistake> mistakes) {
      List<String> texts = new ArrayList<>();
      for (Line line : lines) {
        Mistake mistake = mistakes.get(texts.size());
        texts.add(line.indent + (mistake == null ? line.text : mistake.text));
      }
      return texts.stream().collect(Collectors.joining("\n", "", "\n"));
    }

    List<Integer> errors(Map<Integer, Mistake> mistakes) {
      return ConflDocument.builder().dialect(dialect).check(text(mistakes)).stream()
          .filter(problem -> problem.severity() == Problem.Severity.ERROR)
          .map(problem -> problem.location().line())
          .toList();
    }
  }
}
