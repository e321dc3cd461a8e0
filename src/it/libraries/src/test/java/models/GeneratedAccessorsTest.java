package models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.module.afterburner.AfterburnerModule;
import com.fasterxml.jackson.module.blackbird.BlackbirdModule;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflModule;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.ConflComment;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import lombok.Data;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Blackbird and Afterburner replace the readers and writers of properties with their own. */
public class GeneratedAccessorsTest {
  @Data
  public static class Cache {
    private int maxEntries = 100;
    private long maxBytes;
    private boolean shared;
    private String name = "main";
    private Duration ttl = Duration.ofHours(1);
    private List<String> peer = List.of();

    @ConflComment("Evicts above this.")
    public int getMaxEntries() {
      return maxEntries;
    }

    @ConflComment("For the logs.")
    public String getName() {
      return name;
    }
  }

  static Stream<Module> modules() {
    return Stream.of(new BlackbirdModule(), new AfterburnerModule());
  }

  private static ConflMapper mapper(Module module) {
    return ConflMapper.builder().addModule(module).build();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void readingKeepsOurRules(Module module) throws IOException {
    Cache cache =
        mapper(module)
            .readValue(
                "max_entries 1_000; max-bytes 0xff; shared on; name 1.10; ttl 5m; peer a; peer b",
                Cache.class);

    assertThat(cache)
        .extracting(
            Cache::getMaxEntries,
            Cache::getMaxBytes,
            Cache::isShared,
            Cache::getName,
            Cache::getTtl,
            Cache::getPeer)
        .containsExactly(1000, 255L, true, "1.10", Duration.ofMinutes(5), List.of("a", "b"));
  }

  @ParameterizedTest
  @MethodSource("modules")
  void failuresKeepTheirPlace(Module module) {
    assertThatThrownBy(
            () -> mapper(module).readValue("name a\nmax_entries 1.5\nshard on", Cache.class))
        .isInstanceOf(ConflBindException.class)
        .hasMessageContainingAll("line 2", "whole number", "did you mean shared?");
  }

  @ParameterizedTest
  @MethodSource("modules")
  void commentsAreWrittenWhicheverModuleComesFirst(Module module) throws IOException {
    String expected = new ConflMapper().writeValueAsString(new Cache());
    ObjectMapper oursLast =
        new ObjectMapper(new ConflFactory()).registerModules(module, new ConflModule());

    assertThat(expected).contains("# Evicts above this.\nmaxEntries = 100\n", "# For the logs.\n");
    assertThat(mapper(module).writeValueAsString(new Cache())).isEqualTo(expected);
    assertThat(oursLast.writeValueAsString(new Cache())).isEqualTo(expected);
    assertThat(oursLast.readValue("shared on; max_entries 0x64", Cache.class).isShared()).isTrue();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void updateEditsOnlyWhatChanged(Module module) throws IOException {
    ConflMapper mapper = mapper(module);
    ConflDocument document = ConflDocument.parse("max_entries 1_000  # plenty\nshared on\n");
    Cache cache = mapper.readValue(document.toString(), Cache.class);
    cache.setShared(false);

    assertThat(mapper.update(document, cache))
        .hasToString("max_entries 1_000  # plenty\nshared off\n");
  }
}
