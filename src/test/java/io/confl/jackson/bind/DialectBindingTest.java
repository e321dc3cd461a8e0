package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectBindingTest {
  record Location(String root, Boolean internal, List<String> tryFiles) {}

  record Server(
      List<List<String>> listen,
      List<String> serverName,
      Map<String, Location> location,
      ByteSize clientMaxBodySize,
      Duration keepaliveTimeout) {}

  record Http(List<Server> server, Boolean sendfile, Integer typesHashMaxSize) {}

  record Nginx(Http http) {}

  static ConflMapper mapper(Dialect dialect) {
    return new ConflMapper(ConflFactory.builder().dialect(dialect).build());
  }

  private static Http http(String body) throws IOException {
    return mapper(Dialect.NGINX).readValue("http {\n" + body + "\n}", Nginx.class).http();
  }

  @Test
  void oneNginxDirectiveBindsAsManyDo() throws IOException {
    Server one = http("server { listen 443 ssl; server_name a; }").server().get(0);
    assertThat(one.listen()).containsExactly(List.of("443", "ssl"));
    assertThat(one.serverName()).containsExactly("a");
    Http many =
        http(
            """
            server { listen 80; server_name a b; listen [::]:443 ssl; server_name c; }
            sendfile off;
            server { listen 81; listen 82; }
            sendfile on;
            types_hash_max_size 2048;
            """);
    assertThat(many.server())
        .extracting(s -> s.listen().toString())
        .containsExactly("[[80], [[::]:443, ssl]]", "[[81], [82]]");
    assertThat(many.server().get(0).serverName()).containsExactly("a", "b", "c");
    assertThat(many.sendfile()).isTrue();
    assertThat(many.typesHashMaxSize()).isEqualTo(2048);
  }

  @Test
  void nginxLabelsAndUnitsBindAndAreWrittenBack() throws IOException {
    Http http =
        http(
            """
            server {
              listen 443 ssl;
              location / { try_files $uri =404; }
              client_max_body_size 8m;
              keepalive_timeout 65;
              location = /x { internal; }
            }
            """);
    Server server = http.server().get(0);
    assertThat(server.location())
        .containsExactly(
            entry("/", new Location(null, null, List.of("$uri", "=404"))),
            entry("= /x", new Location(null, true, null)));
    assertThat(server.keepaliveTimeout()).hasSeconds(65);
    String written = mapper(Dialect.NGINX).writeValueAsString(new Nginx(http));
    assertThat(written).contains("client_max_body_size 8m;", "keepalive_timeout 1m5s;");
    assertThat(mapper(Dialect.NGINX).readValue(written, Nginx.class).http()).isEqualTo(http);
  }

  @Test
  void nginxFailuresHaveTheirPlaces() {
    assertThatThrownBy(() -> http("server { }\nserver {\n  lisen 80;\n}"))
        .hasMessage("line 4, column 3: unknown key http.server[1].lisen; did you mean listen?");
    assertThatThrownBy(() -> http("server { location / { root a b; } }"))
        .hasMessageEndingWith(
            "expected text, but found 2 values (at http.server[0].location./.root)");
    assertThatThrownBy(() -> http("types_hash_max_size;")).hasMessageContaining("found no value");
  }

  @Test
  void nginxPairsBindToAMapAndAreUpdatedOneByOne() throws IOException {
    record Proxy(Map<String, String> proxySetHeader) {}
    ConflMapper nginx = mapper(Dialect.NGINX);
    String host = "proxy_set_header  Host $host; # kept\n";
    assertThat(nginx.readValue(host, Proxy.class).proxySetHeader())
        .containsExactly(entry("Host", "$host"));
    ConflDocument document =
        ConflDocument.builder()
            .dialect(Dialect.NGINX)
            .parse(host + "proxy_set_header A 1;\nproxy_set_header B 2;\n");
    nginx.update(document, new Proxy(Map.of("Host", "$host", "B", "3")));
    assertThat(document).hasToString(host + "proxy_set_header B 3;\n");
  }

  @Test
  void anIncludedKeyNamesItsOwnFile(@TempDir Path folder) throws IOException {
    Path included = Files.writeString(folder.resolve("more.conf"), "\nroot a\nrot b\n");
    Path main =
        Files.writeString(folder.resolve("main.conf"), "\n\n\n\nextra 1\ninclude \"more.conf\"\n");
    Resolver resolver = Resolver.builder().includeRoot(folder).build();
    ConflMapper mapper = new ConflMapper(ConflFactory.builder().resolver(resolver).build());
    assertThat(mapper.decode(main, Location.class).unknownKeys())
        .extracting(key -> Path.of(key.file()).getFileName(), UnknownKey::line)
        .containsExactly(tuple(main.getFileName(), 5), tuple(included.getFileName(), 3));
    ConflDocument document = ConflDocument.parse(main);
    assertThatThrownBy(() -> mapper.update(document, new Location("b", null, null)))
        .hasMessageContainingAll("more.conf:2:1", "update that file");
    assertThat(mapper.update(document, new Location("a", true, null)).toString())
        .contains("include", "internal")
        .doesNotContain("root");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "FORGE | a { b = [1, 2]; };",
        "CFG | a: { b: [1, 1 + 1] }",
        "CONFLAG | {a: {b: [1, 2]}}",
        "UCL | a { b = 1; b = 2 }",
        "NGINX | a { b 1 2; }"
      })
  void pathsAreLookedUpInEveryDialect(Dialect dialect, String text) throws IOException {
    Decoded<Object> decoded = mapper(dialect).decode(text, Object.class);
    assertThat(decoded.get("a.b[1]", int.class)).isEqualTo(2);
    assertThat(decoded.get("a.c", int.class, 3)).isEqualTo(3);
  }

  enum Cache {
    OFF,
    DISK
  }

  record Worker(List<String> bind, Duration timeout, ByteSize buffer, Cache cache) {}

  record Ucl(List<Worker> worker) {}

  @Test
  void uclBindsItsOwnUnits() throws IOException {
    ConflMapper ucl = mapper(Dialect.UCL);
    Ucl read =
        ucl.readValue(
            "worker { bind = a; timeout = 5min; bind = b; buffer = 64kb; cache = off }", Ucl.class);
    assertThat(read.worker())
        .containsExactly(
            new Worker(List.of("a", "b"), Duration.ofMinutes(5), new ByteSize(65_536), Cache.OFF));
    String written = ucl.writeValueAsString(read);
    assertThat(written).contains("5min", "64kb").doesNotContain("\"5min");
    assertThat(ucl.readValue(written, Ucl.class)).isEqualTo(read);
    assertThatThrownBy(() -> ucl.readValue("worker { timeout = 5m }", Ucl.class))
        .hasMessageContaining("m means a million");
  }

  @Test
  void anIndexFollowsWhatBindingMadeOfADirective() throws IOException {
    Decoded<Server> decoded =
        mapper(Dialect.NGINX)
            .decode("listen 443 ssl; server_name a b; server_name c;", Server.class);
    assertThat(decoded.get("listen[0][1]")).isEqualTo("ssl");
    assertThat(decoded.get("server_name[2]")).isEqualTo("c");
  }
}
