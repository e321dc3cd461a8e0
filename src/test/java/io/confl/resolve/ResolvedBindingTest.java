package io.confl.resolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.Decoded;
import io.confl.jackson.bind.UnknownKey;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResolvedBindingTest {
  record Db(String host, int port, Duration timeout) {}

  record App(String name, Db db) {}

  @TempDir Path folder;

  private ConflMapper mapper(Dialect dialect) {
    Resolver resolver =
        Resolver.builder().includeRoot(folder).environment(Map.of("PORT", "6432")).build();
    return new ConflMapper(ConflFactory.builder().dialect(dialect).resolver(resolver).build());
  }

  @Test
  void resolvedValuesBindByTheirTarget() throws IOException {
    Reading.write(
        folder,
        "db.conf",
        "db { host = ${name}.internal; port = ${PORT:-5432}; timeout = ${2 * 15}s }");
    Decoded<App> decoded =
        mapper(Dialect.CONFL)
            .decode(
                Reading.write(
                    folder, "app.conf", "name = shop\ndb { port = 1 }\ninclude 'db.conf'"),
                App.class);
    assertThat(decoded.value())
        .isEqualTo(new App("shop", new Db("shop.internal", 6432, Duration.ofSeconds(30))));
    assertThat(decoded.unknownKeys()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          CONFL   | db { include "db.cfg" }  | host = h⏎KEY = VALUE
          FORGE   | db { include "db.cfg" }  | host = "h"⏎KEY = VALUE
          CFG     | db: @'db.cfg' + {}       | host: 'h'⏎KEY: VALUE
          CONFLAG | {db: import("db.cfg")}   | {host: "h",⏎KEY: VALUE}
          """)
  void unknownKeysAndWrongTypesPointIntoTheIncludedFile(
      Dialect dialect, String main, String template) throws IOException {
    Path app = Reading.write(folder, "app.cfg", main);
    String part = template.replace('⏎', '\n');
    Path db = Reading.write(folder, "db.cfg", part.replace("KEY", "prot").replace("VALUE", "1"));
    UnknownKey unknown = mapper(dialect).decode(app, App.class).unknownKeys().get(0);
    assertThat(unknown.path()).isEqualTo("db.prot");
    assertThat(unknown.file()).isEqualTo(db.toString());
    assertThat(unknown.line()).isEqualTo(2);

    Reading.write(folder, "db.cfg", part.replace("KEY", "port").replace("VALUE", "\"high\""));
    assertThatThrownBy(() -> mapper(dialect).decode(app, App.class))
        .hasMessageContaining(db + ":2:");
  }

  @Test
  void aReferredValueKeepsThePlaceWhereItWasWritten() {
    assertThatThrownBy(
            () -> mapper(Dialect.CONFL).decode("db { port = ${name} }\n\nname = high", App.class))
        .hasMessageContaining("line 3");
  }
}
