package io.confl.jackson.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.testing.Nginx;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real nginx serves a config that was made from records. */
class ServingTest {
  private static final ObjectMapper NGINX =
      new ObjectMapper(ConflFactory.builder().dialect(Dialect.NGINX).build())
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .setDefaultPropertyInclusion(JsonInclude.Include.NON_EMPTY);

  record Main(boolean daemon, boolean masterProcess, String pid, Events events, Http http) {}

  record Events(int workerConnections) {}

  record Http(
      boolean accessLog,
      boolean sendfile,
      String clientBodyTempPath,
      String proxyTempPath,
      String fastcgiTempPath,
      String uwsgiTempPath,
      String scgiTempPath,
      Map<String, Map<String, String>> map,
      List<Server> server) {}

  record Server(String listen, List<String> serverName, Map<String, Location> location) {}

  record Location(
      boolean internal,
      String root,
      List<List<String>> addHeader,
      @JsonProperty("if") Map<String, Location> when,
      @JsonProperty("return") List<Object> answer) {
    static Location answering(String text) {
      return new Location(false, null, null, null, List.of(200, text));
    }
  }

  private static Main config(String address, String hostile) {
    List<List<String>> headers = List.of(List.of("X-Kind", "$kind"), List.of("X-Two", "a b"));
    Map<String, Location> when = Map.of("$arg_q = ", Location.answering("no query"));
    Map<String, Location> routes =
        Map.of(
            "/", new Location(false, "www", headers, null, null),
            "= /a b", Location.answering(hostile),
            "~ ^/n/\\d{2}$", new Location(false, null, null, when, List.of(200, "query")),
            "/hidden", new Location(true, "www", null, null, null));
    List<Server> servers =
        List.of(
            new Server(address, List.of("one.test", "uno.test"), routes),
            new Server(address, List.of("two.test"), Map.of("/", Location.answering("second"))));
    Map<String, Map<String, String>> kinds =
        Map.of("$host $kind", Map.of("default", "other", "uno.test", "alias"));
    Http http = new Http(false, true, "tmp", "tmp", "tmp", "tmp", "tmp", kinds, servers);
    return new Main(false, false, "nginx.pid", new Events(16), http);
  }

  @Test
  @Timeout(30)
  void getsThePages(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("nginx.conf");
    int port = Nginx.freePort();
    String hostile = "it's \"; } # {\n";
    NGINX.writeValue(file.toFile(), config("127.0.0.1:" + port, hostile));
    Files.writeString(Files.createDirectory(folder.resolve("www")).resolve("index.html"), "home");
    Files.writeString(folder.resolve("www/hidden"), "secret");
    Nginx.assertAccepts(file);

    try (Nginx.Server nginx = Nginx.Server.start(file, port)) {
      assertThat(nginx.get("uno.test", "/"))
          .contains("200 OK", "X-Kind: alias", "X-Two: a b")
          .endsWith("home");
      assertThat(nginx.get("one.test", "/a%20b")).endsWith("\r\n\r\n" + hostile);
      assertThat(nginx.get("one.test", "/n/42")).endsWith("\nno query");
      assertThat(nginx.get("one.test", "/n/42?q=1")).endsWith("\nquery");
      assertThat(nginx.get("one.test", "/hidden")).contains("404");
      assertThat(nginx.get("two.test", "/")).endsWith("second");
    }
  }
}
