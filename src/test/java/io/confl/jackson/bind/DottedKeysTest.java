package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DottedKeysTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  record Pool(int maxSize) {}

  record Db(String url, Pool pool, List<String> tag) {}

  record Server(String host, int port, Pool pool) {}

  record App(
      Db db,
      Map<String, String> labels,
      Map<String, Server> zone,
      List<Server> server,
      Object extra,
      @JsonProperty("log.level") String level,
      Map<String, String> log) {}

  private static App read(String text) throws IOException {
    return MAPPER.readValue(text, App.class);
  }

  @Test
  void aDottedKeyIsAPathAndMergesWithBlocks() throws IOException {
    App app = read("db.url = x\ndb { tag a }\nDB.pool.max_size = 3\ndb.tag b");

    assertThat(app.db()).isEqualTo(new Db("x", new Pool(3), List.of("a", "b")));
    assertThat(read("db { url a }\ndb.url = b").db().url()).isEqualTo("b");
    assertThat(read("db.url = b\ndb { url a }").db().url()).isEqualTo("a");
    assertThat(read("extra.a = 1\nextra { b 2 }").extra()).isEqualTo(Map.of("a", 1, "b", 2));
  }

  @Test
  void aLiteralNameGoesFirst() throws IOException {
    App app = read("log.level = info\nlog.file = f");

    assertThat(app.level()).isEqualTo("info");
    assertThat(app.log()).containsExactly(entry("file", "f"));
  }

  @Test
  void mapKeysKeepTheirDots() throws IOException {
    App app =
        read(
            """
            labels.app.kubernetes.io = a
            labels { b.c = d }
            zone { eu.west { host h } }
            zone.eu.west.port = 1
            zone.us.pool.max_size = 2
            """);

    assertThat(app.labels()).isEqualTo(Map.of("app.kubernetes.io", "a", "b.c", "d"));
    assertThat(app.zone())
        .isEqualTo(
            Map.of("eu.west", new Server("h", 1, null), "us", new Server(null, 0, new Pool(2))));
  }

  @Test
  void whatIsNoPathIsUnknown() throws IOException {
    String text = "\"db.url\" = a\nserver.port = 1\ndb.urll = b\ndv.url = c";

    assertThat(MAPPER.decode(text, App.class).unknownKeys())
        .map(UnknownKey::toString)
        .containsExactly(
            "line 1, column 1: unknown key \"db.url\"",
            "line 2, column 1: unknown key \"server.port\"",
            "line 3, column 1: unknown key db.urll; did you mean url?",
            "line 4, column 1: unknown key \"dv.url\"; did you mean db.url?");
    assertThatThrownBy(() -> read("\ndb.pool.max_size = x"))
        .hasMessage(
            "line 2, column 20: expected a whole number, but found text (at db.pool.max_size)");
  }

  static class Open {
    public Db db;
    @JsonAnySetter public Map<String, Object> rest = new HashMap<>();
  }

  static class Whole {
    @JsonUnwrapped public Part part;
  }

  static class Part {
    public Db db;
  }

  @Test
  void anAnySetterKeepsItsKeysAndAnUnwrappedPartTakesPaths() throws IOException {
    assertThat(MAPPER.readValue("db.url = x", Open.class).rest)
        .containsExactly(entry("db.url", "x"));
    assertThat(MAPPER.readValue("db.url = x", Whole.class).part.db.url()).isEqualTo("x");
  }

  @Test
  void lookUpsFindAKeyWrittenEitherWay() throws IOException {
    String text = "db.url = a\ndb { pool.max_size = 2 }\ndb { url b }";
    Decoded<App> decoded = MAPPER.decode(text, App.class);

    assertThat(decoded.keys()).containsExactly("db", "db.url", "db.pool", "db.pool.max_size");
    assertThat(decoded.get("db.url")).isEqualTo("b");
    assertThat(decoded.get("db.\"pool.max_size\"")).isEqualTo(2);
    assertThat(decoded.location("db", "pool", "maxSize").line()).isEqualTo(2);
    assertThat(decoded.overriddenKeys()).map(OverriddenKey::path).containsExactly("db.url");
    assertThat(MAPPER.decode(text, Object.class).get("db", Db.class))
        .isEqualTo(decoded.value().db());
    assertThat(MAPPER.decode("a.b.max_size = 1", Object.class).get("a.b", Pool.class, null))
        .isEqualTo(new Pool(1));
  }

  @Test
  void aLaterFileWinsHoweverTheKeyIsWritten(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("site.conf"), "db.url = b\ndb.tag = [y]");
    Path main =
        Files.writeString(
            folder.resolve("main.conf"),
            "db { url a; tag [x]; pool.max_size 1 }\ninclude \"site.conf\"");
    Resolver resolver = Resolver.builder().includeRoot(folder).build();
    Decoded<App> decoded =
        new ConflMapper(ConflFactory.builder().resolver(resolver).build()).decode(main, App.class);

    assertThat(decoded.value().db()).isEqualTo(new Db("b", new Pool(1), List.of("y")));
    assertThat(decoded.overriddenKeys())
        .map(OverriddenKey::path)
        .containsExactly("db.url", "db.tag");
    assertThat(decoded.warnings()).isEmpty();
  }

  @Test
  void anUpdateEditsTheKeyAsItIsWritten() throws IOException {
    ConflDocument document = ConflDocument.parse("db.url = a # kept\nzone.eu.port = 1\n");
    Map<String, Server> zone = Map.of("eu", new Server(null, 2, null));

    MAPPER.update(document, new App(new Db("b", null, null), null, zone, null, null, null, null));

    assertThat(document).hasToString("db.url = b # kept\nzone.eu.port = 2\n");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes(@JsonSubTypes.Type(value = Run.class, name = "run"))
  interface Step {}

  record Run(String line, int tries) implements Step {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
  @JsonSubTypes({@JsonSubTypes.Type(Sql.class), @JsonSubTypes.Type(Disk.class)})
  interface Store {}

  record Sql(Db db) implements Store {}

  record Disk(String path) implements Store {}

  record Job(Step step, Map<String, Step> hook, Store store) {}

  @Test
  void aPathMayNameASubtypeOrTellIt() throws IOException {
    String text = "step.run.line a\nstep.run.tries 2\nhook.on.exit.run.line b\nstore { db.url u }";

    assertThat(MAPPER.readValue(text, Job.class))
        .isEqualTo(
            new Job(
                new Run("a", 2),
                Map.of("on.exit", new Run("b", 0)),
                new Sql(new Db("u", null, null))));
  }
}
