package io.confl.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.confl.dialect.Dialect;
import io.confl.jackson.bind.ConflSecret;
import io.confl.jackson.bind.ConflSplit;
import io.confl.jackson.bind.Decoded;
import io.confl.jackson.bind.Primitive;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoaderTest {
  record Db(String url, Integer maxIdle, @ConflSecret String password, Duration timeout) {}

  record Server(String host, Integer port) {}

  record App(
      @JsonAlias("title") String name,
      Db db,
      List<String> hosts,
      List<Server> server,
      Map<String, Server> route,
      Map<String, String> header) {}

  @TempDir Path folder;

  @Test
  void laterSourcesWinByTheRuleOfIncludes() throws IOException {
    write("conf.d/20.conf", "server { host c }; hosts [z]");
    write("conf.d/10.confl", "server { host b }; db { maxIdle 2 }");
    write("conf.d/10.conf~", "{");
    Properties properties = new Properties();
    properties.put("app.db.max-idle", 4);
    App app =
        ConflLoader.builder()
            .resource("loader/defaults.conf")
            .file(write("app.conf", "server { host a }; db.url = site"))
            .optionalFile(folder.resolve("local.conf"))
            .directory(folder.resolve("conf.d"))
            .environment("APP_", Map.of("APP_DB_MAX_IDLE", "3", "APP_NAME", "env", "NAME", "no"))
            .properties("app.", properties)
            .build()
            .load(App.class)
            .value();

    assertThat(app.name()).isEqualTo("env");
    assertThat(app.db()).isEqualTo(new Db("site", 4, null, Duration.ofSeconds(5)));
    assertThat(app.hosts()).containsExactly("z");
    assertThat(app.server()).map(Server::host).containsExactly("a", "b", "c");
  }

  @ParameterizedTest
  @CsvSource({
    "db { max_idle 1 }, db.max_idle",
    "db.max-idle 1, db.max-idle",
    "DB.maxIdle 1, DB.maxIdle"
  })
  void aReferenceSeesAVariableInTheFilesSpelling(String member, String path) throws IOException {
    Path file = write("app.conf", member + "\nname = \"idle ${" + path + " + 1}\"");
    assertThat(load(file, "APP_DB_MAX_IDLE", "7").value().name()).isEqualTo("idle 8");
  }

  @JsonDeserialize(builder = Built.Builder.class)
  record Built(String user, @ConflSecret String token) {
    static class Builder {
      public String user = "";
      public String token = "";

      Built build() {
        return new Built(user, token);
      }
    }
  }

  static final class Wrapped {
    final Db db;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Wrapped(Db db) {
      this.db = db;
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Folder.class, name = "folder"))
  interface Place {}

  record Folder(String path) implements Place {}

  record Mixed(
      Built built,
      Wrapped wrapped,
      Primitive later,
      Place place,
      Map<String, Object> extra,
      @ConflSplit List<String> words) {}

  private Decoded<Mixed> mixed(String text, Map<String, String> variables) throws IOException {
    ConflLoader.Builder loader = ConflLoader.builder().file(write("a.conf", text)).strict(false);
    return loader.environment("APP_", variables).build().load(Mixed.class);
  }

  @Test
  void explainMasksASecretHoweverItsBeanIsMade() throws IOException {
    String text =
        """
        built { user u; token secret1 }; wrapped { password secret2 }; later { password secret3 }
        place { type folder; path p }; extra { a { b [{ c 4 }] } }
        """;
    assertThat(mixed(text, Map.of()).explain())
        .doesNotContain("secret1", "secret2", "secret3")
        .contains("built.user = \"u\"", "place.type = \"folder\"", "extra.a.b[0].c = 4");
  }

  @Test
  void anUntypedBlockOverridesAnEarlierFilesScalar() throws IOException {
    write("b.conf", "extra 1");
    Decoded<Mixed> mixed = mixed("include b.conf; extra { a 2 }", Map.of());
    assertThat(mixed.overriddenKeys()).singleElement().matches(key -> key.path().equals("extra"));
  }

  @Test
  void explainSaysWhatAListOfBlocksOverrode() throws IOException {
    assertThat(load(write("a.conf", "server { host a }"), "APP_SERVER_0_PORT", "1").explain())
        .containsPattern("APP_SERVER_0_PORT, overrides .*a.conf:1:1\n");
  }

  @Test
  void aVariableLeadsIntoAnUntypedBlockAndIsSplitAsAFilesValueIs() throws IOException {
    Map<String, String> variables =
        Map.of("APP_EXTRA_A_C", "x", "APP_EXTRA_D_E", "y", "APP_WORDS", "p q");
    Mixed mixed = mixed("extra { a { b 1 }; d 2 }", variables).value();
    assertThat(mixed.extra()).hasToString("{a={b=1, c=x}, d=2, d_e=y}");
    assertThat(mixed.words()).containsExactly("p", "q");
  }

  @Test
  void aFileIncludesFromItsOwnFolderAndNoOther() throws IOException {
    write("site/db.conf", "db.url = x");
    write("other.conf", "name = y");
    assertThat(load(write("site/a.conf", "include \"db.conf\"")).value().db().url()).isEqualTo("x");
    assertThat(codes(() -> load(write("site/b.conf", "include \"../other.conf\""))))
        .containsExactly("include-not-granted");
    assertThat(failure(() -> load(write("c.conf", "name = ${PATH}")))).hasMessageContaining("PATH");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          APP_HOSTS                | a, b       | hosts        | [a, b]
          APP_HOSTS                | ''         | hosts        | []
          APP_HOSTS_0              | a, b       | hosts        | [a, b]
          APP_TITLE                | ${x} # {   | name         | ${x} # {
          APP_DB_MAXIDLE           | 2          | db.maxIdle   | 2
          APP_SERVER_0_PORT        | 2          | server       | [{port=2}]
          APP_ROUTE_API_V1_PORT    | 2          | route        | {/api/v1={host=h, port=2}}
          APP_ROUTE_NEW_ONE_PORT   | 2          | route.new_one| {port=2}
          APP_HEADER_CONTENT_TYPE  | b          | header       | {Content-Type=b}
          """)
  void aVariableFindsItsKeyByTheType(String name, String value, String path, String expected)
      throws IOException {
    Path file =
        write("app.conf", "hosts [x, y, z]; route /api/v1 { host h }; header { Content-Type a }");
    Decoded<App> app = load(file, name, value);
    assertThat(app.warnings()).isEmpty();
    Object found =
        switch (path) {
          case "route" -> Map.of("/api/v1", app.get("route./api/v1", Map.class));
          case "header" -> app.value().header();
          default -> app.get(path);
        };
    assertThat(found).hasToString(expected);
  }

  @Test
  void aPropertyKeepsTheCaseAndTheDotsOfAMapsKey() throws IOException {
    Properties given = new Properties();
    given.putAll(
        Map.of("a.header.X.y", "1", "a.route[b.C].port", "2", "a.hosts[0]", "h", "a.hosts.1", "i"));
    App app = ConflLoader.builder().properties("a.", given).build().load(App.class).value();
    assertThat(app.header()).isEqualTo(Map.of("X.y", "1"));
    assertThat(app.route()).isEqualTo(Map.of("b.C", new Server(null, 2)));
    assertThat(app.hosts()).containsExactly("h", "i");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Disk.class, name = "disk"))
  interface Store {}

  record Disk(String rootDir) implements Store {}

  @Test
  void aVariableReachesIntoASubtype() throws IOException {
    record Settings(Store store) {}
    Map<String, String> variables = Map.of("STORE_KIND", "disk", "STORE_ROOT_DIR", "/x");
    assertThat(
            ConflLoader.builder().environment("", variables).build().load(Settings.class).value())
        .isEqualTo(new Settings(new Disk("/x")));
  }

  @Test
  void aNameThatFitsTwoPropertiesIsAnError() {
    record Both(Db db, String dbUrl) {}
    ConflLoader loader = ConflLoader.builder().environment("A_", Map.of("A_DB_URL", "x")).build();
    assertThat(failure(() -> loader.load(Both.class)))
        .hasMessageContainingAll("A_DB_URL", "db.url and dbUrl");
  }

  @Test
  void twoNamesForOneKeyAndAGapInAListAreErrors() throws IOException {
    Path file = write("app.conf", "");
    assertThat(codes(() -> load(file, "APP_HOSTS", "a", "APP_HOSTS_0", "b")))
        .containsExactly("ambiguous-variable");
    assertThat(codes(() -> load(file, "APP_HOSTS_1", "a"))).containsExactly("missing-element");
  }

  @Test
  void anUnknownNameIsAWarningWithASuggestion() throws IOException {
    assertThat(load(write("app.conf", ""), "APP_DB_MAX_IDEL", "hunter2").warnings())
        .singleElement()
        .asString()
        .contains("APP_DB_MAX_IDEL", "did you mean APP_DB_MAX_IDLE?")
        .doesNotContain("hunter2");
  }

  @Test
  void allFaultsComeInOneReportWithoutAValue() throws IOException {
    Path file = write("app.conf", "nmae = x\ndb { url a; url b }\ndb.timeout = soon");
    Throwable failure = failure(() -> load(file, "APP_DB_MAX_IDLE", "hunter2"));
    assertThat(((ConflFailure) failure).problems())
        .map(Problem::code)
        .containsExactly("unknown-key", "duplicate-key", "wrong-value", "wrong-value");
    assertThat(failure).hasMessageContaining("environment variable APP_DB_MAX_IDLE");
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      assertThat(cause).hasMessageNotContaining("hunter2");
    }
  }

  @Test
  void everySourceIsReadWhateverFails() throws IOException {
    ConflLoader loader =
        ConflLoader.builder()
            .resource("missing.conf")
            .file(write("a.conf", "name = \"x\nhosts = [a"))
            .file(folder)
            .directory(folder.resolve("missing"))
            .build();
    assertThat(codes(() -> loader.load(App.class)))
        .containsExactly(
            "unreadable-source",
            "unclosed-string",
            "unclosed-bracket",
            "unreadable-source",
            "unreadable-source");
  }

  @Test
  void aLenientLoaderListsWhatAStrictOneRefuses() throws IOException {
    Path file = write("app.conf", "nmae = x\nname a\nname b");
    Decoded<App> app = ConflLoader.builder().file(file).strict(false).build().load(App.class);
    assertThat(app.value().name()).isEqualTo("b");
    assertThat(app.unknownKeys()).hasSize(1);
    assertThat(app.warnings()).map(Problem::code).containsExactly("duplicate-key");
  }

  @Test
  void secretsAreReadAsKubernetesMountsThem() throws IOException {
    write("s/..2030/db_password", "p{w} ${x}\n");
    write("s/..2030/db/max-idle", "3");
    write("s/..2030/NAME", " n\n\n");
    Files.createSymbolicLink(folder.resolve("s/..data"), Path.of("..2030"));
    for (String name : List.of("db_password", "db", "NAME")) {
      Files.createSymbolicLink(folder.resolve("s/" + name), Path.of("..data", name));
    }
    Decoded<App> app = ConflLoader.builder().secrets(folder.resolve("s")).build().load(App.class);
    assertThat(app.value().db()).isEqualTo(new Db(null, 3, "p{w} ${x}", null));
    assertThat(app.value().name()).isEqualTo(" n\n");
    assertThat(app.warnings()).isEmpty();
    assertThat(app.explain()).doesNotContain("p{w}", "= 3");
  }

  @Test
  void explainTellsEachKeysOriginAndShowsNoSecret() throws IOException {
    Path file =
        write(
            "app.conf",
            """
            db { max_idle 1; password hunter2 }
            db.url = "db://${db.password}@host"
            name = shop
            header { idle = "n${db.max_idle}"; copy = ${db.max_idle}; log = ${name}.log }
            server { port 1 }
            server { port 2 }
            hosts [a, "b c"]
            """);
    assertThat(load(file, "APP_DB_MAX_IDLE", "777").explain().replace(file.toString(), "app.conf"))
        .isEqualTo(
            """
            db.maxIdle = ***  # environment variable APP_DB_MAX_IDLE, overrides app.conf:1:6
            db.password = ***  # app.conf:1:18
            db.url = ***  # app.conf:2:1
            name = "shop"  # app.conf:3:1
            header.idle = ***  # app.conf:4:10
            header.copy = ***  # app.conf:4:36
            header.log = "shop.log"  # app.conf:4:59
            server[0].port = 1  # app.conf:5:10
            server[1].port = 2  # app.conf:6:10
            hosts = ["a", "b c"]  # app.conf:7:1
            """);
  }

  @Test
  void theMapperGivesTheDialect() throws IOException {
    write("more.conf", "server { port 2; }");
    App app =
        ConflLoader.builder()
            .mapper(new ConflMapper(ConflFactory.builder().dialect(Dialect.NGINX).build()))
            .file(write("app.conf", "hosts a $b; server { port 1; } include more.conf; name x;"))
            .environment("APP_", Map.of("APP_NAME", "y"))
            .build()
            .load(App.class)
            .value();
    assertThat(app.hosts()).containsExactly("a", "$b");
    assertThat(app.server()).map(Server::port).containsExactly(1, 2);
    assertThat(app.name()).isEqualTo("y");
  }

  @ParameterizedTest
  @CsvSource({"APP_DB_TIMEOUT", "APP_DB_MAX_IDLE"})
  void anEmptyVariableDoesNotClearASettingInSilence(String name) throws IOException {
    Path file = write("app.conf", "name a; db { timeout 5s; max_idle 1 }");
    assertThatThrownBy(() -> load(file, name, "")).hasMessageContainingAll(name, "is empty");
    assertThat(load(file, "APP_NAME", "").value().name()).isEmpty();

    ConflLoader.Builder lenient = ConflLoader.builder().file(file).strict(false);
    assertThat(lenient.environment("APP_", Map.of(name, "")).build().load(App.class).warnings())
        .singleElement()
        .extracting(Problem::code)
        .isEqualTo("empty-variable");
  }

  private static Decoded<App> load(Path file, String... variables) throws IOException {
    Map<String, String> environment = new HashMap<>();
    for (int i = 0; i < variables.length; i += 2) {
      environment.put(variables[i], variables[i + 1]);
    }
    return ConflLoader.builder()
        .file(file)
        .environment("APP_", environment)
        .build()
        .load(App.class);
  }

  private static Throwable failure(ThrowingCallable load) {
    Throwable failure = catchThrowable(load);
    assertThat(failure).isInstanceOf(ConflFailure.class);
    return failure;
  }

  private static List<String> codes(ThrowingCallable load) {
    return ((ConflFailure) failure(load)).problems().stream().map(Problem::code).toList();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
