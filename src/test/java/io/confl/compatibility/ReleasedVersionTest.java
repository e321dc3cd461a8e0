package io.confl.compatibility;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.compatibility.Outcome.Status;
import io.confl.compatibility.Sample.Kind;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.resolve.Resolver;
import io.confl.testing.Jvm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import picocli.AutoComplete;
import picocli.CommandLine;

/** What the released jar read, wrote or edited comes out the same, but for {@link Differences}. */
@EnabledIfSystemProperty(named = "confl.released", matches = ".+")
class ReleasedVersionTest {
  private static final List<Difference> DIFFERENCES = Differences.all();

  private static ReleasedLoader loader;
  private static Function<Sample, List<Outcome>> released;
  private static Function<Sample, List<Outcome>> current;

  @TempDir static Path folder;

  @BeforeAll
  static void loadBothVersions() throws IOException, ReflectiveOperationException {
    loader = new ReleasedLoader(Path.of(System.getProperty("confl.released")));
    released = loader.newProbe();
    current = new Probe();
  }

  @AfterAll
  static void closeTheJar() throws IOException {
    loader.close();
  }

  @Test
  void theProbesRunOnDifferentVersions() throws ReflectiveOperationException {
    Class<?> version =
        released.getClass().getClassLoader().loadClass("io.confl.jackson.PackageVersion");
    assertThat(version.getField("VERSION").get(null)).hasToString("0.1.0");
  }

  @Test
  void theCommandKeepsItsSubcommandsAndOptions() throws Exception {
    Class<?> terminal = loader.loadClass("io.confl.cli.Terminal");
    Method build = loader.loadClass("io.confl.cli.Main").getDeclaredMethod("commandLine", terminal);
    build.setAccessible(true);
    CommandLine before = (CommandLine) build.invoke(null, (Object) null);

    assertThat(options(Jvm.run(folder, "io.confl.cli.Main", "completion")))
        .containsAll(options(AutoComplete.bash("confl", before)))
        .contains("fmt --check");
  }

  /** Each subcommand with each of its options, as a completion script offers them. */
  private static List<String> options(String script) {
    List<String> options = new ArrayList<>();
    String command = "";
    for (String line : script.lines().toList()) {
      if (line.startsWith("function _picocli_confl_")) {
        command = line.replaceAll("function _picocli_confl_|\\(.*", "");
      } else if (line.matches(" *local (flag|arg)_opts=.*")) {
        for (MatchResult name : Pattern.compile("-[-\\w]+").matcher(line).results().toList()) {
          options.add(command + " " + name.group());
        }
      }
    }
    return options;
  }

  @Test
  void ourConformanceCases() throws IOException {
    assertOnlyIntendedChanges(Samples.ownCases());
  }

  @Test
  void publicConformanceFiles() throws IOException {
    assertOnlyIntendedChanges(Samples.publicFiles());
  }

  @Test
  void generatedDocuments() throws IOException {
    assertOnlyIntendedChanges(Samples.generated());
  }

  @Test
  void generatedLayers() throws IOException {
    assertOnlyIntendedChanges(Samples.layered());
  }

  @Test
  void aSerializedResolverKeepsItsGrants() throws Exception {
    Object builder = loader.loadClass(Resolver.class.getName()).getMethod("builder").invoke(null);
    builder.getClass().getMethod("includeRoot", Path.class).invoke(builder, folder);
    builder.getClass().getMethod("variables", Map.class).invoke(builder, Map.of("v", List.of(1)));
    builder.getClass().getMethod("environment", Map.class).invoke(builder, Map.of("E", "x"));
    Resolver resolver = (Resolver) reload(builder.getClass().getMethod("build").invoke(builder));

    Files.writeString(folder.resolve("granted.conf"), "a = ${v}; b = ${E}");
    ObjectMapper mapper = new ObjectMapper(ConflFactory.builder().resolver(resolver).build());
    assertThat(mapper.readTree("include granted.conf")).hasToString("{\"a\":[1],\"b\":\"x\"}");
  }

  @Test
  void aSerializedFactoryOrExceptionFailsToLoad() throws Exception {
    Object factory = loader.loadClass(ConflFactory.class.getName()).getConstructor().newInstance();
    ObjectMapper mapper =
        (ObjectMapper) loader.loadClass(ConflMapper.class.getName()).getConstructor().newInstance();
    Method parse = loader.loadClass(ConflDocument.class.getName()).getMethod("parse", String.class);
    List<Object> old = new ArrayList<>(List.of(factory));
    old.add(catchThrowable(() -> parse.invoke(null, "a {")).getCause());
    for (String text : List.of("port {", "port x", "prot 1", "port " + "1".repeat(2000))) {
      old.add(catchThrowable(() -> mapper.readValue(text, Listener.class)));
    }

    assertThat(old)
        .extracting(each -> each.getClass().getSimpleName())
        .containsExactly(
            "ConflFactory",
            "ConflException",
            "ConflParseException",
            "ConflBindException",
            "UnknownKeysException",
            "ConstraintFailure");
    for (Object each : old) {
      assertThatThrownBy(() -> reload(each))
          .isInstanceOf(InvalidClassException.class)
          .hasMessageContaining(each.getClass().getName());
    }
  }

  record Listener(int port) {}

  private static Object reload(Object old) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(old);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void eachWayGivesResultsToCompare() throws IOException {
    List<Way> done = new ArrayList<>();
    List<Sample> samples = Samples.generated();
    for (int i = 0; i < samples.size(); i += 7) {
      released.apply(Samples.onDisk(samples.get(i), folder)).stream()
          .filter(outcome -> outcome.status() == Status.DONE)
          .forEach(outcome -> done.add(outcome.way()));
    }
    assertThat(done).contains(Way.values());
  }

  @Test
  void eachDifferenceShowsInItsExample() throws IOException {
    for (Difference difference : DIFFERENCES) {
      assertThat(changes(difference.example())).as(difference.note()).anyMatch(difference.covers());
    }
    assertOnlyIntendedChanges(DIFFERENCES.stream().map(Difference::example).toList());
  }

  private static void assertOnlyIntendedChanges(List<Sample> samples) throws IOException {
    List<Change> unintended = new ArrayList<>();
    for (Sample sample : samples) {
      changes(sample).stream()
          .filter(change -> DIFFERENCES.stream().noneMatch(each -> each.covers().test(change)))
          .findFirst()
          .ifPresent(unintended::add);
    }
    assertThat(unintended).withFailMessage(() -> report(unintended)).isEmpty();
  }

  private static List<Change> changes(Sample text) throws IOException {
    Sample sample = Samples.onDisk(text, folder);
    List<Outcome> now = current.apply(sample);
    List<Change> changes = new ArrayList<>();
    for (Outcome then : released.apply(sample)) {
      // An edit has no counterpart if the value that it starts from changed, which is reported.
      now.stream()
          .filter(each -> each.way() == then.way() && each.variant().equals(then.variant()))
          .filter(each -> isChanged(then, each))
          .forEach(each -> changes.add(new Change(sample, then, each)));
      boolean written = then.way() == Way.WRITE && then.status() == Status.DONE;
      if (written && sample.kind() == Kind.VALUE) {
        changes.addAll(changes(Sample.of(Kind.READ_ONLY, sample.dialect(), then.text())));
      }
    }
    return changes;
  }

  /** What was refused may now be accepted, but nothing may begin to crash. */
  private static boolean isChanged(Outcome then, Outcome now) {
    return then.status() == Status.DONE
        ? !then.equals(now)
        : then.status() == Status.REFUSED && now.status() == Status.CRASHED;
  }

  private static String report(List<Change> changes) {
    return "inputs with an unlisted change: "
        + changes.stream().collect(groupingBy(change -> change.released().way(), counting()))
        + "; the shortest:\n\n"
        + changes.stream()
            .sorted(comparingInt(change -> change.sample().text().length()))
            .limit(Integer.getInteger("confl.changes", 5))
            .map(Change::toString)
            .collect(joining("\n"));
  }
}
