package models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.datatype.guava.GuavaModule;
import com.google.common.base.Optional;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Multimap;
import com.google.common.collect.Range;
import com.google.common.net.HostAndPort;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.ConflComment;
import io.confl.jackson.bind.UnknownKeysException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GuavaTest {
  private final ConflMapper mapper = ConflMapper.builder().addModule(new GuavaModule()).build();

  record Server(HostAndPort address, Optional<Duration> idleTimeout) {}

  record Proxy(
      @ConflComment("Tried in order.") ImmutableList<Server> server,
      ImmutableSet<String> tags,
      ImmutableMap<String, Server> upstream,
      Multimap<String, Integer> header) {}

  record Others(
      ImmutableListMultimap<String, Server> pool,
      ImmutableMultiset<String> words,
      ImmutableTable<String, String, Integer> weights,
      Range<Integer> ports) {}

  private static Server server(String address) {
    return new Server(HostAndPort.fromString(address), Optional.absent());
  }

  @Test
  void repeatsAccumulateInGuavasCollections() throws IOException {
    Proxy proxy =
        mapper.readValue(
            """
            server { address a:1; idle_timeout 90s }
            tags x
            server { address b:2 }
            upstream one { address c:3 }
            upstream two { address d:4 }
            header { a 1; b [2, 3]; a 4 }
            header { a 5 }
            """,
            Proxy.class);

    assertThat(proxy.server())
        .containsExactly(
            new Server(HostAndPort.fromString("a:1"), Optional.of(Duration.ofSeconds(90))),
            server("b:2"));
    assertThat(proxy.tags()).containsExactly("x");
    assertThat(proxy.upstream()).isEqualTo(Map.of("one", server("c:3"), "two", server("d:4")));
    assertThat(proxy.header().get("a")).containsExactly(1, 4, 5);
    assertThat(proxy.header().get("b")).containsExactly(2, 3);
  }

  @Test
  void labelledBlocksFillAMultimap() throws IOException {
    Others others =
        mapper.readValue("pool eu { address a:1 }\npool eu { address b:2 }", Others.class);

    assertThat(others.pool().get("eu")).containsExactly(server("a:1"), server("b:2"));
  }

  @Test
  void anUnknownKeyInsideThemHasItsPath() {
    assertThatThrownBy(() -> mapper.readValue("upstream one {\n  adress a:1\n}", Proxy.class))
        .isInstanceOf(UnknownKeysException.class)
        .hasMessageContainingAll("line 2", "upstream.one.adress", "did you mean address?");
  }

  @Test
  void theyAreWrittenWithCommentsAndReadBack() throws IOException {
    Proxy proxy =
        new Proxy(
            ImmutableList.of(server("a:1")),
            ImmutableSet.of("x", "y"),
            ImmutableMap.of("one", server("b:2")),
            ImmutableListMultimap.of("a", 1, "a", 2));
    Others others =
        new Others(
            ImmutableListMultimap.of("eu", server("a:1")),
            ImmutableMultiset.of("a", "a"),
            ImmutableTable.of("r", "c", 1),
            Range.closedOpen(1, 5));

    assertThat(mapper.writeValueAsString(proxy)).startsWith("# Tried in order.\nserver");
    for (Object value : List.of(proxy, others)) {
      assertThat(mapper.readValue(mapper.writeValueAsString(value), value.getClass()))
          .isEqualTo(value);
    }
  }

  @Test
  void updateEditsOnlyWhatChanged() throws IOException {
    String text = "server { address a:1 }  # near\nheader {\n  a 1  # first\n  a 2\n}\n";
    ConflDocument document = ConflDocument.parse(text);

    mapper.update(
        document,
        new Proxy(
            ImmutableList.of(server("a:9")), null, null, ImmutableListMultimap.of("a", 1, "a", 3)));

    assertThat(document).hasToString(text.replace("a:1", "a:9").replace("a 2", "a 3"));
  }
}
