package io.confl;

import static org.assertj.core.api.Assertions.assertThat;

import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.resolve.Resolver;
import io.confl.testing.SpringBinding;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A config, spelled in random styles, binds to an equal object through every way in. */
class OneMeaningTest {
  private static final int SEEDS = Integer.getInteger("confl.seeds", 250);

  record Route(String targetUrl, Integer maxRetries, List<String> method) {}

  record Server(
      String hostName, Integer port, List<Route> location, Map<String, Route> route, Db db) {}

  record Db(
      String url,
      Duration maxIdleTime,
      Boolean readOnly,
      List<Server> replica,
      Map<String, String> option) {}

  record App(
      String appName,
      List<String> allowedHosts,
      List<Server> server,
      Db db,
      Map<String, Route> route,
      Map<String, List<Route>> group) {}

  /** Statements that must stay in one file, as a later file's values would replace them. */
  private record Unit(List<String> statements) {
    Unit(String statement) {
      this(List.of(statement));
    }
  }

  @TempDir Path folder;
  private Random random;

  @Test
  void everyWayInGivesTheObject() throws Exception {
    ConflMapper mapper = new ConflMapper();
    ConflMapper including =
        new ConflMapper(
            ConflFactory.builder()
                .resolver(Resolver.builder().includeRoot(folder).build())
                .build());
    for (int seed = 0; seed < SEEDS; seed++) {
      random = new Random(seed);
      App app = app();
      List<Unit> units = members(app);
      String text = text(units);
      String where = "seed " + seed + ":\n" + text + "\n";

      assertThat(mapper.readValue(text, App.class)).as(where + "one file").isEqualTo(app);
      assertThat(including.readValue(cut(units, seed), App.class))
          .as(where + "includes")
          .isEqualTo(app);
      assertThat(SpringBinding.strictly("app", App.class, "app {\n" + text + "\n}"))
          .as(where + "Spring")
          .isEqualTo(app);
      assertThat(mapper.readValue(ConflDocument.parse(text).format().toString(), App.class))
          .as(where + "formatted")
          .isEqualTo(app);
      // A JsonNode holds a bare 1.10 as the number 1.1, as it does from JSON.
      String forTree = text.replaceAll("(?<=[ \\[])1\\.10\\d*0\\b", "'$0'");
      assertThat(mapper.treeToValue(mapper.readTree(forTree), App.class))
          .as(where + "tree")
          .isEqualTo(app);
    }
  }

  private App app() {
    return new App(
        word(),
        maybe(() -> list(this::word)),
        maybe(() -> list(() -> server(1))),
        maybe(() -> db(1)),
        maybe(() -> map(this::route)),
        maybe(() -> map(() -> list(this::route))));
  }

  private Server server(int depth) {
    return new Server(
        maybe(this::word),
        random.nextInt(9000),
        maybe(() -> list(this::route)),
        maybe(() -> map(this::route)),
        depth > 0 ? maybe(() -> db(depth - 1)) : null);
  }

  private Db db(int depth) {
    return new Db(
        word(),
        maybe(() -> Duration.ofSeconds(1 + random.nextInt(50))),
        maybe(random::nextBoolean),
        depth > 0 ? maybe(() -> list(() -> server(depth - 1))) : null,
        maybe(() -> map(this::word)));
  }

  private Route route() {
    return new Route(word(), maybe(() -> random.nextInt(5)), maybe(() -> list(this::word)));
  }

  private String word() {
    return pick("a", "b.example", "/srv/x", "1.10", "no", "x-") + random.nextInt(100);
  }

  private <T> T maybe(Supplier<T> value) {
    return random.nextInt(3) == 0 ? null : value.get();
  }

  private <T> List<T> list(Supplier<T> element) {
    return Stream.generate(element).limit(1 + random.nextInt(3)).toList();
  }

  private <T> Map<String, T> map(Supplier<T> value) {
    Map<String, T> map = new LinkedHashMap<>();
    list(value).forEach(each -> map.put("key" + map.size(), each));
    return map;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The members of a record or a map, shuffled but each in its own order. */
  private List<Unit> members(Object block) throws ReflectiveOperationException {
    List<List<Unit>> members = new ArrayList<>();
    if (block instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        members.add(member(() -> (String) entry.getKey(), entry.getValue(), false));
      }
    } else {
      for (RecordComponent part : block.getClass().getRecordComponents()) {
        Object value = part.getAccessor().invoke(block);
        if (value != null) {
          members.add(member(() -> respell(part.getName()), value, true));
        }
      }
    }
    List<Unit> units = new ArrayList<>();
    while (!members.isEmpty()) {
      units.add(members.get(random.nextInt(members.size())).remove(0));
      members.removeIf(List::isEmpty);
    }
    return units;
  }

  private String respell(String name) {
    return random.nextBoolean()
        ? name
        : name.replaceAll("(?=\\p{Lu})", pick("_", "-")).toLowerCase(Locale.ROOT);
  }

  private List<Unit> member(Supplier<String> key, Object value, boolean takesDots)
      throws ReflectiveOperationException {
    List<Unit> units = new ArrayList<>();
    if (value instanceof List<?> list) {
      elements(key, list, units);
    } else if (value instanceof Record || value instanceof Map) {
      List<Unit> inner = members(value);
      for (int from = 0, to; from < inner.size(); from = to) {
        to = from + 1 + random.nextInt(inner.size() - from);
        List<Unit> part = inner.subList(from, to);
        boolean labels =
            part.stream()
                .flatMap(unit -> unit.statements.stream())
                .allMatch(s -> s.matches("(?s)\\w+ \\{.*"));
        if (labels && value instanceof Map && random.nextBoolean()) {
          part.forEach(unit -> units.add(prefixed(key.get() + " ", unit)));
        } else if (takesDots && random.nextInt(3) == 0) {
          part.forEach(unit -> units.add(prefixed(key.get() + ".", unit)));
        } else {
          units.add(new Unit(key.get() + " {\n" + text(part) + "\n}"));
        }
      }
    } else {
      if (random.nextInt(4) == 0) {
        units.add(new Unit(key.get() + " = 0"));
      }
      units.add(new Unit(key.get() + pick(" ", " = ", ": ") + scalar(value)));
    }
    return units;
  }

  /** The first elements in brackets, and the others each with the key again. */
  private void elements(Supplier<String> key, List<?> list, List<Unit> units)
      throws ReflectiveOperationException {
    List<String> values = new ArrayList<>();
    for (Object element : list) {
      values.add(
          element instanceof Record ? "{\n" + text(members(element)) + "\n}" : scalar(element));
    }
    int bracketed = random.nextBoolean() ? 0 : 1 + random.nextInt(values.size());
    List<String> statements = new ArrayList<>();
    if (bracketed > 0) {
      statements.add(key.get() + " [" + String.join(", ", values.subList(0, bracketed)) + "]");
    }
    values.stream().skip(bracketed).forEach(value -> statements.add(key.get() + " " + value));
    if (list.get(0) instanceof Record) {
      statements.forEach(statement -> units.add(new Unit(statement)));
    } else {
      units.add(new Unit(statements));
    }
  }

  private String scalar(Object value) {
    if (value instanceof Boolean on) {
      return on ? pick("true", "on", "yes") : pick("false", "off", "no");
    }
    String quote = pick("", "\"", "'");
    return quote + (value instanceof Duration time ? time.toSeconds() + "s" : value) + quote;
  }

  private static Unit prefixed(String prefix, Unit unit) {
    return new Unit(unit.statements.stream().map(statement -> prefix + statement).toList());
  }

  private static String text(List<Unit> units) {
    return String.join("\n", units.stream().flatMap(unit -> unit.statements.stream()).toList());
  }

  /** Puts a start in the main file, and the rest in the files of a folder. */
  private Path cut(List<Unit> units, int seed) throws IOException {
    Path parts = Files.createDirectories(folder.resolve("d" + seed));
    int own = random.nextInt(units.size());
    for (int from = own, to; from < units.size(); from = to) {
      to = Math.min(from + 1 + random.nextInt(3), units.size());
      Files.writeString(parts.resolve((1000 + from) + ".conf"), text(units.subList(from, to)));
    }
    return Files.writeString(
        folder.resolve("main.conf"),
        text(units.subList(0, own)) + "\ninclude \"d" + seed + "/*.conf\"");
  }
}
