package io.confl.jackson.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.JsonNode;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.ByteSize;
import io.confl.resolve.Resolver;
import io.confl.testing.Nginx;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is written passes {@code nginx -t}, and reads back equal. */
class NginxRoundTripTest {
  private static final ConflFactory FACTORY = ConflFactory.builder().dialect(Dialect.NGINX).build();
  private static final ConflMapper NGINX = new ConflMapper(FACTORY);

  record Main(String pid, Events events, Http http) {}

  record Events(boolean multiAccept) {}

  record Http(
      String include,
      Map<String, String> logFormat,
      List<String> accessLog,
      List<List<String>> limitReqZone,
      Map<String, Upstream> upstream,
      List<Server> server) {}

  record Upstream(boolean leastConn, List<List<String>> server) {}

  record Server(
      String listen,
      Duration keepaliveTimeout,
      ByteSize clientMaxBodySize,
      Map<Integer, String> errorPage,
      List<Header> addHeader,
      Map<String, Route> location) {}

  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Header(String name, String value) {}

  record Route(List<String> limitReq, String proxyPass, Map<String, String> proxySetHeader) {}

  @Test
  void records(@TempDir Path folder) throws Exception {
    Route route =
        new Route(List.of("zone=a", "zone=b"), "http://app", Map.of("Host", "$host", "X-No", ""));
    Server server =
        new Server(
            "unix:" + folder + "/s",
            Duration.ofSeconds(75),
            new ByteSize(10 << 20),
            Map.of(404, "/404.html", 502, "/down.html"),
            List.of(new Header("Cache-Control", "no-cache, private")),
            Map.of("~* \\.(?:css|js){1}$", route));
    Http http =
        new Http(
            "paths.conf",
            Map.of("short", "$status \"$request\""),
            List.of("a.log", "b.log"),
            List.of(
                List.of("$uri", "zone=a:1m", "rate=1r/s"),
                List.of("$host", "zone=b:1m", "rate=9r/s")),
            Map.of(
                "app", new Upstream(true, List.of(List.of("unix:" + folder + "/app", "weight=2")))),
            List.of(server));
    Main main = new Main("nginx.pid", new Events(true), http);
    Files.writeString(folder.resolve("paths.conf"), Nginx.temporaryPaths());
    Path file = folder.resolve("nginx.conf");

    NGINX.writeValue(file.toFile(), main);

    assertThat(NGINX.readValue(file, Main.class)).isEqualTo(main);
    Nginx.assertAccepts(file);
  }

  @Test
  void theStockConfigurationAsOneTree(@TempDir Path folder) throws Exception {
    Resolver includes = Resolver.builder().includeRoot(folder).build();
    JsonNode stock =
        new ConflMapper(FACTORY.rebuild().resolver(includes).build())
            .readTree(Nginx.copyStock(folder).toFile());
    Path file = folder.resolve("joined.conf");

    NGINX.writeValue(file.toFile(), stock);

    assertThat(NGINX.readTree(file.toFile())).isEqualTo(stock);
    assertThat(ConflDocument.builder().dialect(Dialect.NGINX).check(file)).isEmpty();
    assertThat(file).content().contains("server {", "text/html html").doesNotContain("include");
    Nginx.assertAccepts(file);
  }
}
