package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflFactoryBuilder;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.Decoded;
import io.confl.jackson.bind.OverriddenKey;
import io.confl.jackson.bind.Primitive;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Included files bind as their target says; {@code ‖} parts the files of {@code conf.d}. */
class TypedIncludesTest {
  record Server(String host, Integer port, String url) {}

  record Db(Integer maxPoolSize, String url, List<Server> replica) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Copy.class, name = "copy"),
    @JsonSubTypes.Type(value = Run.class, name = "run")
  })
  interface Step {}

  record Copy(String from) implements Step {}

  record Run(String command) implements Step {}

  record App(
      List<Server> server,
      Db db,
      Db spare,
      List<String> allowedHosts,
      Map<String, Server> upstream,
      List<Step> step,
      JsonNode extra) {}

  private static final String INCLUDE = "include \"conf.d/*.conf\"\n";

  @TempDir Path folder;

  private ConflMapper mapper(ConflFactoryBuilder factory) {
    return new ConflMapper(
        factory.resolver(Resolver.builder().includeRoot(folder).build()).build());
  }

  private Path files(String main, String included) throws IOException {
    String[] texts = included.split("‖", -1);
    for (int i = 0; i < texts.length; i++) {
      Reading.write(folder, "conf.d/" + i + ".conf", texts[i].strip());
    }
    return Reading.write(folder, "app.conf", main);
  }

  private App read(String main, String included) throws IOException {
    ConflMapper mapper = mapper(ConflFactory.builder());
    Path file = files(main, included);
    App app = mapper.readValue(file, App.class);
    assertThat(mapper.decode(file, App.class).value()).isEqualTo(app);
    return app;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          server { host a; port 1 } ‖ server { port 2 }                      | server [{ host a; port 1 }, { port 2 }]
          server { host a }; server { host b } ‖ server { host c }           | server [{ host a }, { host b }, { host c }]
          server [{ host a }] ‖ server { host b }                            | server [{ host a }, { host b }]
          server { host a } ‖ server [{ host b }]                            | server [{ host b }]
          server { host a } ‖ server null ‖ server { host b }                | server [{ host b }]
          db { max_pool_size 1 } ‖ db { maxPoolSize 2 } ‖ db { max_pool_size 3 } | db { maxPoolSize 3 }
          db { url a } ‖ db { maxPoolSize 1 }; db { replica { port 1 } }     | db { url a; maxPoolSize 1; replica { port 1 } }
          db { replica { port 1 } } ‖ db { replica { port 2 } }              | db { replica [{ port 1 }, { port 2 }] }
          db { url a } ‖ db.url b                                            | db { url b }
          db.replica { port 1 } ‖ db { replica { port 2 } }                  | db { replica [{ port 1 }, { port 2 }] }
          allowed_hosts [a] ‖ allowed-hosts [b]                              | allowedHosts [b]
          allowed_hosts a ‖ allowed_hosts b; allowed-hosts c                 | allowedHosts [b, c]
          upstream a { port 1 } ‖ upstream b { } ‖ upstream a { host h }     | upstream { a { port 1; host h }; b { } }
          step run { command a }; step copy { } ‖ step run { command b }     | step [{ run { command a } }, { copy { } }, { run { command b } }]
          extra { a 1 } ‖ extra { b 2 }                                      | extra { a 1; b 2 }
          server { host a; url ${.host} } ‖ server { host b; url ${.host} }  | server [{ host a; url a }, { host b; url b }]
          server { host a; url ${.host} } ‖ server { host b }                | server [{ host a; url a }, { host b }]
          upstream a { host a; url ${.host} } ‖ upstream a { host b }        | upstream a { host b; url b }
          db { url ${none} } ‖ db { url a }                                  | db { url a }
          db { replica { port 1 } } ‖ db { replica { port 2 } }; spare ${db} | db { replica [{ port 1 }, { port 2 }] }; spare { replica [{ port 1 }, { port 2 }] }
          """)
  void filesBindAsOneFileWould(String included, String oneFile) throws IOException {
    assertThat(read(INCLUDE, included)).isEqualTo(new ConflMapper().readValue(oneFile, App.class));
  }

  @Test
  void blocksKeepTheOrderOfTheTextThroughNestedIncludes() throws IOException {
    Reading.write(folder, "deep.conf", "server { port 3 }");
    App app =
        read(
            "server { port 1 }\n" + INCLUDE + "server { port 5 }",
            "server { port 2 }; include \"../deep.conf\"; server { port 4 }");
    assertThat(app.server()).extracting(Server::port).containsExactly(1, 2, 3, 4, 5);
  }

  @Test
  void whatALaterFileReplacesIsListed() throws IOException {
    Path file = files(INCLUDE, "allowed_hosts [a]; db { url a } ‖ allowed-hosts [b]; db { url b }");
    Decoded<App> decoded = mapper(ConflFactory.builder()).decode(file, App.class);
    assertThat(decoded.overriddenKeys())
        .extracting(
            OverriddenKey::path, key -> Path.of(key.location().file()).getFileName().toString())
        .containsExactly(tuple("allowed_hosts", "0.conf"), tuple("db.url", "0.conf"));
    assertThat(decoded.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          db.url a; x ${db.url} ‖ db { url b }                           | 1
          db { url a }; x ${db.url} ‖ db.url b                           | 0
          db { max_pool_size 1 }; x ${db.max_pool_size} ‖ db { maxPoolSize 2 } | 1
          db { maxPoolSize 2 } ‖ db { max_pool_size 1 }; x ${db.max_pool_size} | 0
          db { url a }; x ${db} ‖ db.maxPoolSize 2                       | 1
          db { url a }; x ${db.url} ‖ db { url b }; db.maxPoolSize 2     | 0
          port ${PORT:-80}                                               | 0
          """)
  void aReferenceThatMissesAnotherSpellingIsAWarning(String included, int warnings)
      throws IOException {
    assertThat(
            mapper(ConflFactory.builder()).decode(files(INCLUDE, included), App.class).warnings())
        .filteredOn(warning -> warning.code().equals("other-spelling"))
        .hasSize(warnings);
  }

  @Test
  void anElementCannotLeanOnAnother() {
    assertThatThrownBy(() -> read(INCLUDE, "server { url ${.host} } ‖ server { host b }"))
        .hasMessageContaining("0.conf:1:14: '.host' is not defined");
  }

  record Plugins(Primitive server) {}

  @Test
  void aDeferredValueKeepsItsLayers() throws IOException {
    Path file = files(INCLUDE, "server { host a; url ${.host} } ‖ server { host b }");
    Primitive later = mapper(ConflFactory.builder()).readValue(file, Plugins.class).server();
    assertThat(later.as(Server[].class))
        .containsExactly(new Server("a", null, "a"), new Server("b", null, null));
    assertThat(later.as(Server.class)).isEqualTo(new Server("b", null, "b"));
  }

  @ParameterizedTest
  @EnumSource(DuplicateKeys.class)
  void eachPolicyLetsALaterFileAddBlocksAndReplaceValues(DuplicateKeys policy) throws IOException {
    Path file =
        files(
            INCLUDE,
            "server { host a }; db { max_pool_size 1 } ‖ server { port 2 }; db { maxPoolSize 2 }"
                + " ‖ db { max_pool_size 3 }");
    App app = mapper(ConflFactory.builder().duplicateKeys(policy)).readValue(file, App.class);
    assertThat(app.db().maxPoolSize()).isEqualTo(3);
    // MERGE makes one block of repeats in one file too.
    assertThat(app.server()).hasSize(policy == DuplicateKeys.MERGE ? 1 : 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NGINX | include conf.d/*.conf;
          UCL   | .include(glob=true) "conf.d/*.conf"
          """)
  void otherDialectsPasteTheirIncludes(Dialect dialect, String main) throws IOException {
    Path file = files(main, "server { port 1; } ‖ server { port 2; }");
    App app = mapper(ConflFactory.builder().dialect(dialect)).readValue(file, App.class);
    assertThat(app.server()).extracting(Server::port).containsExactly(1, 2);
  }
}
