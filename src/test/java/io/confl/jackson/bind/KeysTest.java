package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeysTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  record Pool(int maxConnections) {}

  record Server(String host, int port) {}

  record Db(@JsonProperty(required = true) String host, @JsonProperty(required = true) int port) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Site(
      List<Server> server,
      String name,
      Db db,
      Map<String, List<String>> groups,
      List<List<String>> listen,
      int[] ports,
      Optional<Set<String>> tags) {}

  private static Site site(String text) throws IOException {
    return MAPPER.readValue(text, Site.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"maxConnections", "max_connections", "max-connections", "MAX_CONNECTIONS"})
  void aKeyMatchesInAnySpelling(String key) throws IOException {
    for (int read = 0; read < 2; read++) {
      assertThat(MAPPER.readValue(key + " = 5", Pool.class)).isEqualTo(new Pool(5));
    }
  }

  @Test
  void propertiesThatDifferInCaseStayApart() throws IOException {
    record Twins(@JsonProperty("url") String lower, @JsonProperty("URL") String upper) {}
    Decoded<Twins> decoded = MAPPER.decode("URL = a; url = b; Url = c", Twins.class);
    assertThat(decoded.value()).isEqualTo(new Twins("b", "a"));
    assertThat(decoded.unknownKeys()).extracting(UnknownKey::path).containsExactly("Url");
  }

  @Test
  void mapKeysAreNotChanged() throws IOException {
    assertThat(site("groups { A_b = x; ab = y }").groups()).containsOnlyKeys("A_b", "ab");
  }

  @Test
  void jacksonsNamesAreRespected() throws IOException {
    @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
    record Named(@JsonProperty("n") int number, @JsonAlias("oldName") List<String> newName) {}
    Named named = MAPPER.readValue("N = 1; old_name = a; new-name = b", Named.class);
    assertThat(named).isEqualTo(new Named(1, List.of("a", "b")));
    assertThat(MAPPER.writeValueAsString(named)).contains("new-name");
  }

  static class Renamed {
    @ConflProperty("addr")
    private String host;

    @JsonProperty("hostName")
    public String getHost() {
      return host;
    }
  }

  @Test
  void conflPropertyRenamesForConflAlone() throws IOException {
    record Both(@ConflProperty("listen") @JsonProperty("p") int port) {}
    assertThat(MAPPER.readValue("listen 80", Both.class).port()).isEqualTo(80);
    assertThat(MAPPER.writeValueAsString(new Both(80))).isEqualTo("listen = 80\n");
    assertThat(new ObjectMapper().writeValueAsString(new Both(80))).isEqualTo("{\"p\":80}");
    Renamed bean = MAPPER.readValue("addr = x", Renamed.class);
    assertThat(MAPPER.writeValueAsString(bean)).isEqualTo("addr = \"x\"\n");
  }

  @Test
  void repeatsAccumulateAcrossOtherKeys() throws IOException {
    Site site = site("server { host a }\nname x\nServer { host b }\nserver = [{host c}, {host d}]");
    assertThat(site.server()).extracting(Server::host).containsExactly("a", "b", "c", "d");
    assertThat(site("ports 1; tags a; ports [0x10, 3]; tags b").ports()).containsExactly(1, 16, 3);
    assertThat(site("tags a; tags b").tags()).contains(Set.of("a", "b"));
    assertThat(site("groups { a 1; b 2; a 3 }").groups().get("a")).containsExactly("1", "3");
  }

  record Hosts(List<String> names) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Hosts {}
  }

  @Test
  void aTypeMadeFromAListAccumulates() throws IOException {
    record Cluster(Hosts host) {}
    assertThat(MAPPER.readValue("host a; host b", Cluster.class).host().names())
        .containsExactly("a", "b");
  }

  @Test
  void aSingleOneIsAListOfOne() throws IOException {
    assertThat(MAPPER.readValue("# nothing yet", Server[].class)).isEmpty();
    assertThat(site("server { host a }").server()).containsExactly(new Server("a", 0));
    assertThat(site("ports 8").ports()).containsExactly(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "listen 80 | [[80]]",
        "listen [443, ssl] | [[443, ssl]]",
        "listen 80; listen [443, ssl] | [[80], [443, ssl]]",
        "listen [[1], [2, 3]]; listen [4] | [[1], [2, 3], [4]]",
        "listen [] | []",
        "listen [[]] | [[]]",
        "listen 1; listen null; listen 2 | [[2]]"
      })
  void aListOfListsTakesAnElementForEachOccurrence(String text, String expected)
      throws IOException {
    assertThat(site(text).listen()).hasToString(expected);
    ConflFactory collecting = ConflFactory.builder().duplicateKeys(DuplicateKeys.COLLECT).build();
    assertThat(new ConflMapper(collecting).readValue(text, Site.class).listen())
        .hasToString(expected);
  }

  @Test
  void blocksMergeBeforeTheyAreBound() throws IOException {
    assertThat(site("db { host a; port 1 }\nname x\ndb { port 2 }").db()).isEqualTo(new Db("a", 2));
    assertThat(site("db { host a }\ndb { port 2 }").db()).isEqualTo(new Db("a", 2));
    assertThat(site("groups { a 1 }\ngroups { b 2; a 3 }").groups())
        .hasToString("{a=[1, 3], b=[2]}");
  }

  @Test
  void theLastScalarWinsAndTheOthersAreListed() throws IOException {
    Decoded<Server> decoded = MAPPER.decode("port 1\nhost a\nport 2\nPort 3", Server.class);
    assertThat(decoded.value()).isEqualTo(new Server("a", 3));
    assertThat(decoded.overriddenKeys())
        .extracting(OverriddenKey::path, k -> k.location().line(), k -> k.overriddenBy().line())
        .containsExactly(tuple("port", 1, 4), tuple("port", 3, 4));
  }

  @Test
  void anUntypedTargetFollowsTheFactorysPolicy() throws IOException {
    String text = "a 1; a [2, 3]";
    assertThat(MAPPER.readValue(text, Map.class).toString()).isEqualTo("{a=[2, 3]}");
    ConflFactory collecting = ConflFactory.builder().duplicateKeys(DuplicateKeys.COLLECT).build();
    assertThat(new ConflMapper(collecting).readValue(text, Map.class).toString())
        .isEqualTo("{a=[1, [2, 3]]}");
  }

  @Test
  void aLargeMapFindsItsOneRepeat() throws IOException {
    String text =
        IntStream.range(0, 5000)
            .mapToObj(i -> "k" + i + " " + i + "\n")
            .collect(Collectors.joining());
    Map<String, List<Integer>> map = MAPPER.readValue(text + "k77 1", new TypeReference<>() {});
    assertThat(map).hasSize(5000).containsEntry("k77", List.of(77, 1));
  }

  static class Open {
    public int maxSize;
    final Map<String, List<String>> others = new LinkedHashMap<>();

    @JsonAnySetter
    void put(String key, List<String> values) {
      others.put(key, values);
    }
  }

  @Test
  void anAnySetterGetsTheOtherKeysAsTheyAreSpelled() throws IOException {
    Open open = MAPPER.readValue("X_y 1; max_size 3; X_y 2", Open.class);
    assertThat(open.maxSize).isEqualTo(3);
    assertThat(open.others).containsExactly(entry("X_y", List.of("1", "2")));
  }

  @Test
  void besideTheExactNameASecondSpellingIsTheAnySetters() throws IOException {
    Open open = MAPPER.readValue("maxSize 1; max_size 2", Open.class);

    assertThat(open.maxSize).isEqualTo(1);
    assertThat(open.others).containsOnlyKeys("max_size");
    assertThat(MAPPER.readValue("max_size 2\n".repeat(100_000), Open.class).maxSize).isEqualTo(2);
  }
}
