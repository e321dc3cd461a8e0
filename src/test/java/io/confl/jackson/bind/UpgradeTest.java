package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpgradeTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  record Db(
      @JsonAlias("address") String url,
      @ConflComment("Kept open.") int poolSize,
      @ConflComment("From the vault.") String password) {
    public int getSpare() {
      return poolSize / 2;
    }
  }

  record Settings(
      String name,
      @ConflComment("Until the first byte.") Duration readTimeout,
      @JsonAlias("max_conn") int maxConnections,
      @JsonAlias("database") Db db) {}

  private static final Settings DEFAULTS =
      new Settings("app", Duration.ofSeconds(30), 100, new Db("mem", 4, null));

  /** Also holds that a second run changes no byte. */
  private static String upgrade(ConflMapper mapper, Dialect dialect, String text, Object defaults)
      throws IOException {
    String once =
        mapper.upgrade(ConflDocument.builder().dialect(dialect).parse(text), defaults).toString();
    assertThat(mapper.upgrade(ConflDocument.builder().dialect(dialect).parse(once), defaults))
        .hasToString(once);
    return once;
  }

  private static String upgrade(String text, Object defaults) throws IOException {
    return upgrade(MAPPER, Dialect.CONFL, text, defaults);
  }

  @Test
  void missingKeysComeAtTheirPlacesAndOldOnesAreRenamed() throws IOException {
    String old =
        """
        # Mine.
        name = shop
        max_conn = 0x10 # few
        theme = dark
        database {
          address = pg
        }
        """;
    assertThat(upgrade(old, DEFAULTS))
        .isEqualTo(
            """
            # Mine.
            name = shop
            # Until the first byte.
            read_timeout = 30s
            max_connections = 0x10 # few
            theme = dark
            db {
              url = pg
              # Kept open.
              pool_size = 4
              # From the vault.
              # password = null
            }
            """);
  }

  @Test
  void anEmptyFileBecomesTheTemplate() throws IOException {
    String text = upgrade("", DEFAULTS);
    assertThat(text)
        .contains("  # Kept open.\n  poolSize = 4\n", "  # password = null\n")
        .doesNotContain("spare");
    assertThat(MAPPER.readValue(text, Settings.class)).isEqualTo(DEFAULTS);
  }

  @Test
  void aFileThatCannotBeBoundYetIsUpgraded() throws IOException {
    record Login(int tries, @JsonProperty(required = true) String realm) {}
    assertThat(upgrade("tries = many\n", new Login(3, "home")))
        .isEqualTo("tries = many\nrealm = home\n");
  }

  @Test
  void dottedKeysAndRepeatedBlocksAreOneBean() throws IOException {
    String top = "name a\nreadTimeout 1s\nmaxConnections 1\n";
    assertThat(upgrade(top + "database.address pg\ndb.password x\n", DEFAULTS))
        .isEqualTo(top + "db.url pg\n# Kept open.\ndb.poolSize 4\ndb.password x\n");
    assertThat(upgrade(top + "db.password x\nlast 1\n", DEFAULTS))
        .isEqualTo(top + "db.url mem\n# Kept open.\ndb.poolSize 4\ndb.password x\nlast 1\n");
    assertThat(upgrade(top + "db { url a, password x }", DEFAULTS))
        .isEqualTo(top + "db {\n  url a\n  # Kept open.\n  poolSize 4\n  password x\n}");
    String twice = top + "db { password x }\ndb { url pg; PoolSize 1 }\n";
    assertThat(upgrade(twice, DEFAULTS)).isEqualTo(twice);
  }

  @Test
  void listsAndMapsAreTheUsersButTheirOldKeysAreRenamed() throws IOException {
    record Fleet(List<Db> db, Map<String, Db> zone) {}
    Fleet defaults = new Fleet(List.of(DEFAULTS.db()), Map.of("main", DEFAULTS.db()));
    String text = "db { address a }\ndb { address b }\nzone eu { address c }\n";
    assertThat(upgrade(text, defaults)).isEqualTo(text.replace("address", "url"));
  }

  @Test
  void anOldKeyBesideTheNewOneStays() throws IOException {
    String text = "address a\nurl b\npoolSize 1\npassword x\n";
    assertThat(upgrade(text, DEFAULTS.db())).isEqualTo(text);
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
  @JsonSubTypes({@JsonSubTypes.Type(Disk.class), @JsonSubTypes.Type(Cloud.class)})
  interface Store {}

  record Disk(String path, int copies) implements Store {}

  record Cloud(@JsonAlias("name") String bucket) implements Store {}

  @Test
  void onlyTheSameSubtypeGetsTheDefaults() throws IOException {
    record App(Store store) {}
    App defaults = new App(new Disk("/a", 2));
    assertThat(upgrade("store { type Cloud; name b }", defaults))
        .isEqualTo("store { type Cloud; bucket b }");
    assertThat(upgrade("store { type Disk; path /b }", defaults))
        .isEqualTo("store { type Disk; path /b; copies 2 }");
    assertThat(MAPPER.readValue(upgrade("", defaults), App.class)).isEqualTo(defaults);
  }

  static class Range {
    public int least = 1;
  }

  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  static class Terse {
    public List<String> tags = List.of();

    @JsonUnwrapped(prefix = "port_")
    public Range ports = new Range();
  }

  @Test
  void whatTheMapperWouldLeaveOutIsAddedToo() throws IOException {
    assertThat(upgrade("", new Terse())).isEqualTo("tags = []\nport_least = 1\n");
  }

  @Test
  void aKeyThatAnIncludedFileSetsIsNotOverridden(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("site.conf"), "poolSize 9\naddress pg");
    ConflMapper mapper =
        new ConflMapper(
            ConflFactory.builder()
                .resolver(Resolver.builder().includeRoot(folder).build())
                .build());
    String text = upgrade(mapper, Dialect.CONFL, "include \"site.conf\"\n", new Db("mem", 4, "x"));
    assertThat(mapper.readValue(text, Db.class)).isEqualTo(new Db("pg", 9, "x"));
  }

  @Test
  void jsonStaysJson() throws IOException {
    assertThat(upgrade("{}", DEFAULTS)).contains("\"password\": null").doesNotContain("#");
    assertThat(upgrade("{\"address\": \"pg\"}", DEFAULTS.db()))
        .isEqualTo("{\"url\": \"pg\", \"poolSize\": 4, \"password\": null}");
  }

  @Property(seed = "11", tries = 60)
  void theUsersValuesWinInEveryDialectAndTheDefaultsFillTheRest(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    boolean name = random.nextBoolean();
    boolean most = random.nextBoolean();
    boolean url = random.nextBoolean();
    boolean pool = random.nextBoolean();
    String gap = random.nextBoolean() ? " " : "\n";
    List<String> members = new ArrayList<>(List.of("# note\nunknown 1;"));
    members.add(name ? "name shop;" : "");
    members.add(most ? (random.nextBoolean() ? "max_conn 7;" : "max-connections 7;") : "");
    members.add(url ? "database {" + gap + "address pg;" + gap + "}" : "");
    members.add(pool ? "database {" + gap + "pool_size 9;" + gap + "}" : "");
    Collections.shuffle(members, random);
    Db db = new Db(url ? "pg" : "mem", pool ? 9 : 4, null);
    for (Dialect dialect : List.of(Dialect.CONFL, Dialect.NGINX, Dialect.UCL)) {
      ConflMapper mapper = DialectBindingTest.mapper(dialect);
      String text = upgrade(mapper, dialect, String.join("\n", members), DEFAULTS);
      assertThat(text).contains("# note\nunknown 1;").doesNotContain("database", "address");
      assertThat(mapper.decode(text, Settings.class).value())
          .as(text)
          .isEqualTo(
              new Settings(name ? "shop" : "app", DEFAULTS.readTimeout(), most ? 7 : 100, db));
    }
  }
}
