package io.confl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.ByteSize;
import io.confl.jackson.bind.ConflSplit;
import io.confl.syntax.Problem;
import jakarta.validation.Validation;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check by a type's schema and the mapper must find the same files valid, and warn alike. */
class SchemaAgreementTest {
  private static final int FILES = Integer.getInteger("confl.files", 1500);

  enum Level {
    DEBUG,
    INFO_ONLY,
    OFF
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Disk.class, name = "disk"),
    @JsonSubTypes.Type(value = Bucket.class, name = "bucket")
  })
  interface Store {}

  record Disk(Path folder, ByteSize quota) implements Store {}

  record Bucket(@JsonProperty(required = true) String name, Duration quota) implements Store {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Copy.class, name = "copy"),
    @JsonSubTypes.Type(value = Wait.class, name = "wait")
  })
  interface Task {}

  record Copy(String name) implements Task {}

  record Wait(Duration idleTime) implements Task {}

  record Tls(boolean tlsEnabled) {}

  @JsonIgnoreProperties("legacy")
  static class Server {
    @JsonProperty(required = true)
    public String name;

    @JsonAlias("listen")
    public int port;

    public Duration idleTime;
    @JsonUnwrapped public Tls tls;
    public Server fallback;
  }

  record App(
      @Size(min = 2, max = 4) String name,
      @Min(1) @Max(100) Integer port,
      @Positive @DecimalMax(value = "1.5", message = "too large") Double ratio,
      Boolean tlsEnabled,
      Level logLevel,
      Duration idleTime,
      ByteSize quota,
      LocalDate since,
      UUID id,
      @Size(max = 3) List<@NotNull @Max(443) Integer> ports,
      @ConflSplit List<String> tags,
      Set<Level> levels,
      List<List<Long>> grid,
      Server main,
      List<Server> server,
      Map<String, Server> site,
      Map<Level, Short> limit,
      Store store,
      List<Task> task,
      Map<String, Object> extra) {}

  private static final List<String> WORDS =
      List.of(
          "x",
          "a b",
          "80",
          "\"80\"",
          "1_000",
          "0x1f",
          "70000",
          "99999999999",
          "-1",
          "0",
          "1",
          "1.5",
          "2.0",
          "1e400",
          "on",
          "no",
          "true",
          "null",
          "\"\"",
          "\"null\"",
          "30s",
          "1h 30m",
          "PT5S",
          "64kb",
          "1.5MiB",
          "debug",
          "info-only",
          "off",
          "warn",
          "2030-01-31",
          "[]",
          "[1, 2]",
          "[[1], [2, x]]",
          "[debug, off]",
          "80 443",
          "{ }",
          "disk");

  /** What each key takes; the name of a block starts with a brace. */
  private static final Map<String, String> VALUES = new LinkedHashMap<>();

  private static final Map<String, String> BLOCKS =
      Map.of(
          "{app",
              "name port ratio tlsEnabled logLevel idleTime quota since id ports tags levels grid main server site limit store task extra",
          "{server", "name port listen idleTime tlsEnabled fallback legacy",
          "{site", "a b",
          "{limit", "debug infoOnly",
          "{store", "type quota name folder",
          "{task", "copy wait",
          "{copy", "name",
          "{wait", "idleTime",
          "{extra", "name ports");

  static {
    for (String row :
        """
        name=x|80|on;port=80|"80"|0x1f;listen=80;ratio=1.5|2;tlsEnabled=on|no|true|1;logLevel=debug|INFO_ONLY|off
        idleTime=30s|1h 30m|PT5S|0;quota=64kb|0|30s;since=2030-01-31;id=123e4567-e89b-12d3-a456-426614174000
        ports=80|80 443|[1, 2];tags=a b|[a, b];levels=debug|debug off;grid=[1, 2]|[[1], [2]]|3;legacy=x;folder=/tmp
        debug=1;infoOnly=2;type=disk|bucket;main={server;server={server;fallback={server;a={server;b={server
        site={site;limit={limit;store={store;task={task;copy={copy;wait={wait;extra={extra"""
            .split("[;\n]", -1)) {
      VALUES.put(row.substring(0, row.indexOf('=')), row.substring(row.indexOf('=') + 1));
    }
  }

  private final Random random = new Random(Long.getLong("confl.seed", 21));

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String block(String kind, int depth) {
    StringBuilder text = new StringBuilder();
    if (kind.equals("{store") && random.nextInt(10) > 0) {
      text.append(pick(List.of("type disk\n", "type bucket\nname x\n")));
    } else if (kind.equals("{server") && random.nextInt(10) > 0) {
      text.append("name x\n");
    }
    for (int i = depth > 3 ? 0 : 1 + random.nextInt(depth == 0 ? 4 : 2); i > 0; i--) {
      text.append(member(kind, depth)).append('\n');
    }
    return text.toString();
  }

  private String member(String kind, int depth) {
    String name = pick(List.of(BLOCKS.get(kind).split(" ")));
    String value = VALUES.get(name);
    String key =
        switch (random.nextInt(30)) {
          case 0 -> name + "s";
          case 1, 2 -> name.replaceAll("[A-Z]", "_$0").toUpperCase(Locale.ROOT);
          case 3, 4, 5 -> name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
          default -> name;
        };
    if (random.nextInt(7) == 0) {
      return key + " = " + pick(WORDS);
    } else if (!value.startsWith("{")) {
      return key + " = " + pick(List.of(value.split("\\|")));
    }
    return switch (random.nextInt(6)) {
      case 0 -> key + "." + member(value, depth + 1);
      case 1 -> key + " = [{\n" + block(value, depth + 1) + "}]";
      default -> key + " {\n" + block(value, depth + 1) + "}";
    };
  }

  @Test
  void onSeededFiles(@TempDir Path folder) throws IOException {
    ConflMapper mapper =
        ConflMapper.builder()
            .validator(
                Validation.byDefaultProvider()
                    .configure()
                    .messageInterpolator(
                        new ParameterMessageInterpolator(Set.of(Locale.ROOT), Locale.ROOT, true))
                    .buildValidatorFactory()
                    .getValidator())
            .build();
    Path schema =
        Files.writeString(folder.resolve("app.json"), mapper.schema(App.class).toString());
    for (int i = 0; i < FILES; i++) {
      Files.writeString(folder.resolve(i + ".conf"), block("{app", 0));
    }
    Map<String, List<JsonNode>> found = new HashMap<>();
    for (JsonNode problem :
        new ObjectMapper()
            .readTree(Run.confl("check", "--format", "json", "--schema", schema, folder).out())) {
      found.computeIfAbsent(problem.get("file").asText(), unused -> new ArrayList<>()).add(problem);
    }

    List<String> differences = new ArrayList<>();
    int valid = 0;
    for (int i = 0; i < FILES; i++) {
      Path file = folder.resolve(i + ".conf");
      List<JsonNode> checked = found.getOrDefault(file.toString(), List.of());
      boolean passes =
          checked.stream().noneMatch(each -> each.get("severity").asText().equals("error"));
      String bound;
      boolean agrees;
      try {
        mapper.readValue(file, App.class);
        valid++;
        List<Problem> warnings = mapper.decode(file, App.class).warnings();
        bound = warnings.toString();
        agrees =
            passes
                && warnings.stream()
                    .map(each -> each.location().line())
                    .toList()
                    .equals(checked.stream().map(each -> each.get("line").asInt()).toList());
      } catch (JsonProcessingException e) {
        bound = e.getOriginalMessage();
        agrees = !passes;
      }
      if (!agrees) {
        differences.add(
            Files.readString(file)
                + "mapper: "
                + bound
                + "\ncheck: "
                + checked.stream()
                    .map(each -> each.get("line") + " " + each.get("message"))
                    .toList()
                + "\n");
      }
    }
    assertThat(differences.stream().sorted(Comparator.comparing(String::length)).limit(12))
        .as("%d differ", differences.size())
        .isEmpty();
    assertThat(valid).isBetween(FILES / 4, FILES * 3 / 4);
  }
}
