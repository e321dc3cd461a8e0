package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random changes to one config in each dialect. */
class UpdatePropertiesTest {
  static class Location {
    public String root;
    public Boolean autoindex;
  }

  static class Server {
    public List<List<String>> listen;
    public List<String> serverName;
    public Map<String, Location> location;
    public Duration sendTimeout;
  }

  static class Config {
    public int workerProcesses;
    public Boolean sendfile;
    public ByteSize bufferSize;
    public List<Server> server;
  }

  private static final String CONFL =
      """
      # untouched
      mystery = 0x10 # untouched
      worker_processes: 04
      server {
        listen = 80
        server_name = [a, b]
        location / { root /srv }
        listen = ['443', ssl]
        location /x {
          autoindex yes
        }
      }
      sendfile on
      buffer_size = 64kb
      server { listen [['81']]; server_name c; send_timeout = 90s }
      """;

  private static final String NGINX =
      """
      # untouched
      mystery 0x10; # untouched
      worker_processes 04;
      server {
        listen 80;
        server_name a b;
        location / { root /srv; }
        listen 443 ssl;
        location /x {
          autoindex on;
        }
      }
      sendfile on;
      buffer_size 64k;
      server { listen 81; server_name c; send_timeout 90; }
      """;

  private static final String UCL =
      """
      # untouched
      mystery = 0x10; # untouched
      worker_processes = 4;
      server {
        listen = 80;
        server_name = [a, b];
        location { "/" { root = /srv; } "/x" { autoindex = yes; } }
        listen = ["443", ssl];
      }
      sendfile = on;
      buffer_size = 64kb;
      server { listen = [["81"]]; server_name = c; send_timeout = 90s; }
      """;

  private static final List<String> WORDS =
      List.of("a", "b", "8080", "x y", "on", "a;b", "q\"", "#c", "{", "é");

  private static final Map<Dialect, String> TEXTS =
      Map.of(Dialect.CONFL, CONFL, Dialect.NGINX, NGINX, Dialect.UCL, UCL);
  private static final Map<Dialect, ConflMapper> MAPPERS =
      TEXTS.keySet().stream()
          .collect(Collectors.toMap(dialect -> dialect, DialectBindingTest::mapper));

  @Property(seed = "5", tries = 60)
  void anUpdatedDocumentBindsToTheObjectAndThenStaysPut(@ForAll long seed) throws IOException {
    for (Dialect dialect : List.of(Dialect.CONFL, Dialect.NGINX, Dialect.UCL)) {
      ConflMapper mapper = MAPPERS.get(dialect);
      Random random = new Random(seed);
      ConflDocument document = ConflDocument.builder().dialect(dialect).parse(TEXTS.get(dialect));
      for (int round = 0; round < 2; round++) {
        String old = document.toString();
        Config config = mapper.decode(old, Config.class).value();
        assertThat(mapper.update(document, config)).hasToString(old);
        for (int changes = random.nextInt(4); changes >= 0; changes--) {
          change(config, random);
        }
        String updated = mapper.update(document, config).toString();
        assertThat(mapper.<JsonNode>valueToTree(mapper.decode(updated, Config.class).value()))
            .as(updated)
            .isEqualTo(mapper.valueToTree(config));
        assertThat(updated.lines().limit(2))
            .containsExactlyElementsOf(old.lines().limit(2).toList());
      }
    }
  }

  @Property(seed = "7", tries = 30)
  void oneChangedValueTouchesOneLine(@ForAll long seed) throws IOException {
    for (Map.Entry<Dialect, String> sample : TEXTS.entrySet()) {
      ConflMapper mapper = MAPPERS.get(sample.getKey());
      Config config = mapper.decode(sample.getValue(), Config.class).value();
      Random random = new Random(seed);
      Server first = config.server.get(0);
      switch (random.nextInt(5)) {
        case 0 -> first.location.get("/").root = word(random);
        case 1 -> first.listen.get(1).set(1, word(random));
        case 2 -> first.serverName.add(word(random));
        case 3 -> first.location.get("/x").autoindex = false;
        default -> config.server.get(1).sendTimeout = Duration.ofMillis(random.nextInt(80_000));
      }
      ConflDocument document =
          ConflDocument.builder().dialect(sample.getKey()).parse(sample.getValue());
      List<String> old = sample.getValue().lines().toList();
      List<String> lines = mapper.update(document, config).toString().lines().toList();
      assertThat(lines).hasSameSizeAs(old);
      assertThat(IntStream.range(0, old.size()).filter(i -> !old.get(i).equals(lines.get(i))))
          .hasSize(1);
    }
  }

  private static String word(Random random) {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private static List<String> words(Random random) {
    return new ArrayList<>(
        random.nextBoolean() ? List.of(word(random)) : List.of(word(random), word(random)));
  }

  private static Location location(Random random) {
    Location location = new Location();
    location.root = word(random);
    return location;
  }

  private static Server server(Random random) {
    Server server = new Server();
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      change(server, random);
    }
    return server;
  }

  private static void change(Config config, Random random) {
    switch (random.nextInt(config.server == null ? 5 : 12)) {
      case 0 -> config.workerProcesses = random.nextInt(9);
      case 1 -> config.sendfile = random.nextInt(3) == 0 ? null : random.nextBoolean();
      case 2 -> config.bufferSize = new ByteSize(1000L << random.nextInt(30));
      case 3, 4 -> config.server = change(config.server, server(random), random);
      default -> change(config.server.get(random.nextInt(config.server.size())), random);
    }
  }

  private static void change(Server server, Random random) {
    switch (random.nextInt(5)) {
      case 0, 1 -> server.listen = change(server.listen, words(random), random);
      case 2 -> server.serverName = change(server.serverName, word(random), random);
      case 3 ->
          server.sendTimeout =
              random.nextBoolean() ? null : Duration.ofMillis(random.nextInt(400) * 500L);
      default -> {
        Map<String, Location> all =
            server.location == null ? new LinkedHashMap<>() : server.location;
        String label = List.of("/", "/x", "= /y").get(random.nextInt(3));
        all.compute(
            label, (key, old) -> old != null && random.nextBoolean() ? null : location(random));
        server.location = all.isEmpty() ? null : all;
      }
    }
  }

  /** An empty list becomes null, as nginx cannot tell the two apart. */
  private static <T> List<T> change(List<T> old, T element, Random random) {
    List<T> list = old == null ? new ArrayList<>() : old;
    switch (list.isEmpty() ? 0 : random.nextInt(5)) {
      case 0, 1 -> list.add(random.nextInt(list.size() + 1), element);
      case 2 -> list.remove(random.nextInt(list.size()));
      case 3 -> list.set(random.nextInt(list.size()), element);
      default -> Collections.shuffle(list, random);
    }
    return list.isEmpty() ? null : list;
  }
}
