package shop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.confl.spring.ConflPropertySourceLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.unit.DataSize;

class BindingTest {
  @TempDir Path folder;

  @Test
  void runsOnTheBootThatWasAskedFor() {
    assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("boot.version"));
  }

  @Test
  void bindsApplicationConflAndLeavesApplicationConfAlone() {
    Shop shop = start(Shop.class);
    assertThat(shop.name()).isEqualTo("Corner Shop");
    assertThat(shop.release()).isEqualTo("1.10");
    assertThat(shop.timeout()).isEqualTo(Duration.ofSeconds(30));
    assertThat(shop.maxUpload()).isEqualTo(DataSize.ofMegabytes(10));
    assertThat(shop.hosts()).containsExactly("a.example", "b.example");
    assertThat(shop.routes())
        .containsKey("home")
        .containsEntry("/api/v1.0", new Shop.Route("backend", List.of("GET", "PUT")));
    assertThat(start(Mail.class).getSender()).isEqualTo("orders@shop.example");
  }

  @Test
  void bindsWhatTheSameConfigInYamlBinds() {
    assertThat(start(Shop.class)).isEqualTo(start(Shop.class, "--spring.config.name=twin"));
  }

  @Test
  void flattensNullsAndEmptyValuesAsThisBootDoes() throws IOException {
    String json = "{\"a\": null, \"b\": [], \"c\": {}, \"d\": [null, [], {}], \"e\": {\"f\": {}}}";
    assertThat(flatten(new ConflPropertySourceLoader(), json))
        .isEqualTo(flatten(new YamlPropertySourceLoader(), json));
  }

  @Test
  void repeatsBindToListsWhichAProfileReplaces() {
    Shop.Route home = new Shop.Route("static", List.of("GET", "HEAD"));
    Cluster cluster = start(Cluster.class);
    assertThat(cluster.server())
        .containsExactly(
            new Cluster.Server(1, Map.of("home", home)),
            new Cluster.Server(2, null),
            new Cluster.Server(null, null));
    assertThat(cluster.tag()).containsExactly("a", "b");
    assertThat(start(Cluster.class, "--spring.profiles.active=single").server())
        .containsExactly(new Cluster.Server(3, null));
  }

  @Test
  void aProfileOverridesAValueAndEmptiesAList() {
    Shop shop = start(Shop.class, "--spring.profiles.active=prod");
    assertThat(shop.port()).isEqualTo(443);
    assertThat(shop.hosts()).isEmpty();
    assertThat(shop.name()).isEqualTo("Corner Shop");
  }

  @Test
  void importsAConfFileWithAnExtensionHint() throws IOException {
    Path file = Files.writeString(folder.resolve("app.conf"), "shop { port 9000; }");
    assertThat(start(Shop.class, "--spring.config.import=file:" + file + "[.confl]").port())
        .isEqualTo(9000);
  }

  @Test
  void obeysAnEncodingHint() throws IOException {
    assumeFalse(SpringBootVersion.getVersion().matches("(3|4\\.0)\\..*"), "the hint came in 4.1");
    Path file = Files.writeString(folder.resolve("old.confl"), "shop.name Café", ISO_8859_1);
    String option = "--spring.config.import=file:" + file + "[encoding=iso-8859-1]";
    assertThat(start(Shop.class, option).name()).isEqualTo("Café");
  }

  private static <T> T start(Class<T> bean, String... args) {
    try (var context = SpringApplication.run(Application.class, args)) {
      return context.getBean(bean);
    }
  }

  private static Map<String, Object> flatten(PropertySourceLoader loader, String text)
      throws IOException {
    var source =
        (MapPropertySource) loader.load("test", new ByteArrayResource(text.getBytes(UTF_8))).get(0);
    return source.getSource().keySet().stream()
        .collect(Collectors.toMap(name -> name, source::getProperty));
  }
}
