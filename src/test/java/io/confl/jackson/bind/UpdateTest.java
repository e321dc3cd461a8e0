package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.type.TypeReference;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.resolve.Resolver;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  enum Level {
    DEBUG,
    INFO
  }

  static class Server {
    public String host;
    public Integer maxIdle;
    public Duration wait;

    static Server of(String host) {
      Server server = new Server();
      server.host = host;
      return server;
    }
  }

  static class Pool {
    public int least = 1;
    public int most = 10;
  }

  record Login(@JsonProperty(required = true) String user, String password) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
  @JsonSubTypes({@JsonSubTypes.Type(Disk.class), @JsonSubTypes.Type(Cloud.class)})
  interface Store {}

  record Disk(String path) implements Store {}

  record Cloud(@JsonProperty(required = true) String bucket) implements Store {}

  static class App {
    public Duration timeout;
    public boolean debug;
    public int maxConnections = 100;
    public Integer retryCount;
    public String name = "app";
    public Level level;
    public Pool pool = new Pool();
    public Login login = new Login("root", "");
    public List<Server> server;
    public List<String> tags;
    public Set<Integer> ports;
    public Map<String, Server> zone;
    public Store store;

    public int getSpare() {
      return maxConnections / 10;
    }
  }

  private static String update(String text, Consumer<App> change) throws IOException {
    App app = MAPPER.decode(text, App.class).value();
    change.accept(app);
    return MAPPER.update(ConflDocument.parse(text), app).toString();
  }

  private static final String SCALARS =
      """
      # The limits.
      timeout: 4m49s   # generous
      debug on
      max_connections = 0x40
      level = info
      unknown { a = 1 }
      """;

  @Test
  void noChangeAltersNoByte() throws IOException {
    assertThat(update(SCALARS, app -> {})).isEqualTo(SCALARS);
    assertThat(update("", app -> {})).isEmpty();
  }

  @Test
  void aChangedValueKeepsItsKeyAndItsManner() throws IOException {
    assertThat(update(SCALARS, app -> app.timeout = Duration.ofSeconds(90)))
        .isEqualTo(SCALARS.replace("4m49s", "1m30s"));
    assertThat(update(SCALARS, app -> app.debug = false))
        .isEqualTo(SCALARS.replace("debug on", "debug off"));
    assertThat(update(SCALARS, app -> app.maxConnections = 5))
        .isEqualTo(SCALARS.replace("0x40", "5"));
    assertThat(update(SCALARS, app -> app.level = Level.DEBUG))
        .isEqualTo(SCALARS.replace("info", "debug"));
  }

  @Test
  void aNewKeyIsSpelledLikeTheOthers() throws IOException {
    assertThat(update("max_connections = 1\n", app -> app.retryCount = 2))
        .isEqualTo("max_connections = 1\nretry_count = 2\n");
    Server server = new Server();
    server.maxIdle = 3;
    server.wait = Duration.ofSeconds(5);
    assertThat(update("max-connections = 1\n", app -> app.zone = Map.of("euWest", server)))
        .contains("euWest", "max-idle = 3", "wait = 5s");
  }

  @Test
  void ofADefaultOnlyTheChangedPartIsWritten() throws IOException {
    assertThat(update("", app -> app.pool.most = 20)).isEqualTo("pool {\n  most = 20\n}\n");
    assertThat(update("", app -> app.login = new Login("root", "x")))
        .contains("user = \"root\"", "password = \"x\"");
  }

  @Test
  void nullRemovesAKeyUnlessADefaultWouldComeBack() throws IOException {
    assertThat(update("# why\nlevel = info\ndebug on\nLevel = debug\n", app -> app.level = null))
        .isEqualTo("debug on\n");
    assertThat(update("name = x\n", app -> app.name = null)).isEqualTo("name = null\n");
  }

  @Test
  void theOccurrenceThatWinsIsEdited() throws IOException {
    String text = "pool { least 2; most 3 }\nname a\npool { most 4 }\nname b\n";
    assertThat(
            update(
                text,
                app -> {
                  app.pool.least = 7;
                  app.pool.most = 8;
                  app.name = "c";
                }))
        .isEqualTo("pool { least 7; most 3 }\nname a\npool { most 8 }\nname c\n");
  }

  private static final String A = "# first\nserver {\n  host = a\n  extra = 1\n}\n";
  private static final String B = "# second\nserver {\n  host = b\n  extra = 2\n}\n";

  @Test
  void commentsAndUnknownKeysStayWithTheirElements() throws IOException {
    String added = "server {\n  host = x\n}\n";
    assertThat(update(A + B, app -> app.server.remove(0))).isEqualTo(B);
    assertThat(update(A + B, app -> app.server.add(1, Server.of("x")))).isEqualTo(A + added + B);
    assertThat(update(A, app -> app.server.add(Server.of("x")))).isEqualTo(A + added);
    assertThat(update(A + B, app -> app.server.add(app.server.remove(0))))
        .containsSubsequence("host = b\n  extra = 2", "host = a\n  extra = 1");
  }

  @Test
  void arraysAndSetsChangeByElement() throws IOException {
    assertThat(update("tags = [a, b, c]\n", app -> app.tags.remove("b")))
        .isEqualTo("tags = [a, c]\n");
    assertThat(update("tags = [a]\n", app -> app.tags.clear())).isEqualTo("tags = []\n");
    assertThat(update("tags = a\n", app -> app.tags.add("b"))).isEqualTo("tags = [a, b]\n");
    String ports = "ports = [0x1bb, 80, 8]\n";
    assertThat(update(ports, app -> app.ports = new TreeSet<>(app.ports))).isEqualTo(ports);
    assertThat(update(ports, app -> app.ports.remove(80))).isEqualTo("ports = [0x1bb, 8]\n");
  }

  @Test
  void aSubtypeCanChange() throws IOException {
    assertThat(
            update("store {\n  type = Disk\n  path = /a\n}\n", app -> app.store = new Cloud("b")))
        .isEqualTo("store {\n  type = Cloud\n  bucket = b\n}\n");
  }

  @Test
  void anEmptyDocumentGetsWhatIsRequired() throws IOException {
    assertThat(MAPPER.update(ConflDocument.parse("# top\n"), new Login("u", null)).toString())
        .contains("# top\n", "user = \"u\"\n");
  }

  @Test
  void aGenericRootKeepsItsSpellings() throws IOException {
    ConflDocument document = ConflDocument.parse("a = 60s\nb = 1s\n");
    Map<String, Duration> waits = Map.of("a", Duration.ofMinutes(1), "b", Duration.ofSeconds(2));
    assertThat(MAPPER.update(document, waits, new TypeReference<>() {}))
        .hasToString("a = 60s\nb = 2s\n");
  }

  @Test
  void aReferenceStaysUntilItsValueWouldBeWrong() throws IOException {
    ConflMapper resolving =
        new ConflMapper(ConflFactory.builder().resolver(Resolver.builder().build()).build());
    String text = "name = a\nzone { eu { host = ${name} } }\nserver = [${zone.eu}]\n";
    ConflDocument document = ConflDocument.parse(text);
    App app = resolving.readValue(text, App.class);
    assertThat(resolving.update(document, app)).hasToString(text);
    app.server.get(0).host = "b";
    assertThat(resolving.update(document, app).toString())
        .contains("${name}")
        .doesNotContain("${zone");
    app.name = "c";
    App read = resolving.readValue(resolving.update(document, app).toString(), App.class);
    assertThat(List.of(read.name, read.zone.get("eu").host, read.server.get(0).host))
        .containsExactly("c", "a", "b");
  }

  record Limits(@ConflComment("In bytes.") int size, @ConflComment("Per second.") int rate) {}

  record Site(@ConflComment("Shown on top.") String title, Limits limits, List<Limits> route) {}

  @Test
  void aKeyThatIsAddedGetsItsComment() throws IOException {
    Site site = new Site("a", new Limits(1, 2), List.of(new Limits(0, 0), new Limits(3, 0)));
    assertThat(MAPPER.update(ConflDocument.parse("limits {\n  size = 5\n}\nroute {\n}\n"), site))
        .hasToString(
            """
            limits {
              size = 1
              # Per second.
              rate = 2
            }
            route {
            }
            route {
              # In bytes.
              size = 3
            }
            # Shown on top.
            title = "a"
            """);
    assertThat(MAPPER.update(ConflDocument.parse("{\"size\": 1}"), site.limits()))
        .hasToString("{\"size\": 1, \"rate\": 2}");
  }

  @Test
  void dottedKeysAreEditedAsTheyAreWritten() throws IOException {
    String text = "pool.least 2\nname a\nzone.eu.host h\nzone.us { host u }\n";
    assertThat(update(text, app -> app.pool.least = 3)).isEqualTo(text.replace("2", "3"));
    assertThat(update(text, app -> app.pool.most = 3))
        .isEqualTo(text.replace("name", "pool.most 3\nname"));
    assertThat(update(text, app -> app.pool = null))
        .isEqualTo(text.replace("pool.least 2\n", "") + "pool null\n");
    assertThat(update(text, app -> app.zone.get("us").host = "v"))
        .isEqualTo(text.replace("host u", "host v"));
    assertThat(update(text, app -> app.zone.get("eu").maxIdle = 1))
        .isEqualTo(text.replace("zone.us", "zone.eu.maxIdle 1\nzone.us"));
    assertThat(update(text, app -> app.zone.remove("eu")))
        .isEqualTo(text.replace("zone.eu.host h\n", ""));
    assertThat(update(text, app -> app.zone = null)).isEqualTo("pool.least 2\nname a\n");
    String added = update(text, app -> app.zone.put("a.b", Server.of("x")));
    assertThat(MAPPER.readValue(added, App.class).zone).containsOnlyKeys("eu", "us", "a.b");
  }

  static class Merging {
    @JsonMerge public Pool pool = new Pool();
    public Pool fresh = new Pool();

    Merging() {
      pool.least = 5;
      fresh.least = 5;
    }
  }

  @Test
  void aNewBlockHoldsWhatItsOwnDefaultsLack() throws IOException {
    Merging wanted = new Merging();
    wanted.pool.most = 3;
    wanted.fresh.most = 3;
    assertThat(MAPPER.update(ConflDocument.parse(""), wanted))
        .hasToString("pool {\n  most = 3\n}\nfresh {\n  least = 5\n  most = 3\n}\n");
  }

  @Test
  void blocksThatThePolicyMergesAreEditedOneByOne() throws IOException {
    ConflMapper merging =
        new ConflMapper(ConflFactory.builder().duplicateKeys(DuplicateKeys.MERGE).build());
    String text = "pool { least 2 }\npool { most 3 }\nserver { host a }\n";
    App app = merging.readValue(text, App.class);
    app.pool = null;
    app.server.add(Server.of("b"));
    App read =
        merging.readValue(merging.update(ConflDocument.parse(text), app).toString(), App.class);
    assertThat(read.pool).isNull();
    assertThat(read.server).extracting(server -> server.host).containsExactly("a", "b");
  }

  @Test
  void aLoneElementBecomesAnArrayWhereARepeatIsRefused() throws IOException {
    ConflMapper failing =
        new ConflMapper(ConflFactory.builder().duplicateKeys(DuplicateKeys.FAIL).build());
    String text = "server { host a }\n";
    App app = failing.readValue(text, App.class);
    app.server.add(Server.of("b"));
    String updated = failing.update(ConflDocument.parse(text), app).toString();
    assertThat(failing.readValue(updated, App.class).server)
        .extracting(server -> server.host)
        .containsExactly("a", "b");
  }

  @Test
  void aBlockThatMergesWithAnIncludedOneIsEditedInItsOwnKeys(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("pool.conf"), "pool { most 3 }; retryCount 2; retryCount null");
    Resolver resolver = Resolver.builder().includeRoot(folder).build();
    ConflMapper including = new ConflMapper(ConflFactory.builder().resolver(resolver).build());
    String text = "include pool.conf\npool { least 2 } # ours\n";
    App app = including.readValue(text, App.class);

    app.pool.least = 0;
    assertThat(including.update(ConflDocument.parse(text), app))
        .hasToString(text.replace("least 2", "least 0"));
    assertThat(including.update(ConflDocument.parse(text + "retryCount 1\n"), app))
        .hasToString(text.replace("least 2", "least 0"));
    app.pool.most = 4;
    assertThatThrownBy(() -> including.update(ConflDocument.parse(text), app))
        .hasMessageContaining("only includes");
  }

  @Test
  void aNullKeyGoesWithItsClass() throws IOException {
    assertThat(update("store { type Disk; path null }", app -> app.store = new Cloud("b")))
        .isEqualTo("store { type Cloud; bucket b }");
  }

  @Test
  void aNewDottedKeyIsAPathAlsoAmongQuotedKeys() throws IOException {
    assertThat(update("\"name\" x\npool.least 2\n", app -> app.pool.most = 3))
        .isEqualTo("\"name\" x\npool.least 2\npool.most 3\n");
  }

  record Zone(String host, Pool pool) {}

  record Zones(Map<String, Zone> zone) {}

  @Test
  void aBlockIsAddedToAMapsDottedEntry() throws IOException {
    Pool pool = new Pool();
    pool.most = 3;
    Zones wanted = new Zones(Map.of("eu", new Zone("a", pool)));
    String updated = MAPPER.update(ConflDocument.parse("zone { eu.host a }"), wanted).toString();
    assertThat(MAPPER.readValue(updated, Zones.class)).usingRecursiveComparison().isEqualTo(wanted);
  }

  record Ports(int port, Integer admin) {
    Ports {
      admin = admin == null ? port + 1 : admin;
    }
  }

  @Test
  void aDerivedDefaultIsWrittenOnlyIfItWouldChange() throws IOException {
    assertThat(MAPPER.update(ConflDocument.parse("port 80\n"), new Ports(90, 81)))
        .hasToString("port 90\nadmin 81\n");
  }

  static class Counted {
    static final ThreadLocal<int[]> READS = ThreadLocal.withInitial(() -> new int[1]);
    public String name = "app";
    public Pool pool = new Pool();
    public Login login = new Login("root", "");

    public void setMark(int unused) {
      READS.get()[0]++;
    }
  }

  @Test
  void oneReadFindsTheEditsAndOneChecksThem() throws IOException {
    Counted wanted = new Counted();
    wanted.name = null;
    wanted.pool.most = 3;
    wanted.login = new Login("root", "x");
    Counted.READS.remove();
    assertThat(MAPPER.update(ConflDocument.parse("mark 1\nname a # why\n"), wanted).toString())
        .contains("name null # why", "most 3", "user root");
    assertThat(Counted.READS.get()[0]).isEqualTo(2);
  }

  static class Lossy {
    public int first;
    public String name;

    public void setName(String text) {
      name = text.strip();
    }
  }

  @Test
  void whatWouldNotReadBackChangesNothing() throws IOException {
    ConflDocument document = ConflDocument.parse("first = 1\nname = a\n");
    Lossy lossy = new Lossy();
    lossy.name = " b ";
    assertThatThrownBy(() -> MAPPER.update(document, lossy))
        .isInstanceOf(ConflException.class)
        .hasMessageContaining("would not read back")
        .hasMessageEndingWith("(at name)");
    assertThat(document).hasToString("first = 1\nname = a\n");
    assertThatThrownBy(() -> DialectBindingTest.mapper(Dialect.UCL).update(document, lossy))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
