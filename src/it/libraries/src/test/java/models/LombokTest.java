package models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.confl.document.ConflDocument;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.ConflComment;
import io.confl.jackson.bind.ConflProperty;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import lombok.Builder;
import lombok.Data;
import lombok.EqualsAndHashCode;
import lombok.NonNull;
import lombok.Singular;
import lombok.Value;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;
import org.junit.jupiter.api.Test;

class LombokTest {
  private final ConflMapper mapper = new ConflMapper();

  @Value
  @Builder(toBuilder = true)
  @Jacksonized
  static class Pool {
    @ConflComment("The most that are open.")
    @ConflProperty("max")
    int maxSize;

    @Builder.Default Duration idleTimeout = Duration.ofMinutes(5);
    @Singular List<String> hosts;
    boolean fair;
  }

  @Data
  static class Window {
    @ConflComment("In pixels.")
    private int width = 640;

    @ConflComment("Covers the screen.")
    @ConflProperty("full")
    private boolean isFullScreen;
  }

  @Data
  @SuperBuilder
  static class Named {
    @ConflProperty("id")
    @NonNull
    private final String name;
  }

  @EqualsAndHashCode(callSuper = true)
  @Value
  @SuperBuilder
  @Jacksonized
  static class Queue extends Named {
    int depth;
  }

  @Test
  void aBuilderTakesRelaxedKeysRepeatsAndItsDefaults() throws IOException {
    assertThat(mapper.readValue("max 0x10; hosts a; hosts b; fair on", Pool.class))
        .isEqualTo(Pool.builder().maxSize(16).host("a").host("b").fair(true).build());
  }

  @Test
  void aRenamedFieldIsWrittenWithItsCommentAndReadsBack() throws IOException {
    Pool pool = Pool.builder().maxSize(3).host("a").build();

    String text = mapper.writeValueAsString(pool);

    assertThat(text).contains("# The most that are open.\nmax = 3\n", "idleTimeout = 5m\n");
    assertThat(mapper.readValue(text, Pool.class)).isEqualTo(pool);
  }

  @Test
  void aFieldRenamedInASuperclassReadsBack() throws IOException {
    Queue queue = Queue.builder().name("a").depth(1).build();

    String text = mapper.writeValueAsString(queue);

    assertThat(text).contains("id = \"a\"");
    assertThat(mapper.readValue(text, Queue.class)).isEqualTo(queue);
  }

  @Test
  void aBuilderThatRefusesIsReportedWithThePlace() {
    assertThatThrownBy(() -> mapper.readValue("depth 1\nid null", Queue.class))
        .isInstanceOf(ConflBindException.class)
        .hasMessageContainingAll("line 2", "non-null");
  }

  @Test
  void updateEditsOnlyWhatChanged() throws IOException {
    ConflDocument document = ConflDocument.parse("max 3  # measured\nhosts a\n");
    Pool pool = mapper.readValue(document.toString(), Pool.class);

    mapper.update(document, pool.toBuilder().maxSize(4).build());

    assertThat(document).hasToString("max 4  # measured\nhosts a\n");
  }

  @Test
  void gettersAndSettersReadBackWithTheirFieldsComments() throws IOException {
    Window window = new Window();
    window.setFullScreen(true);

    String text = mapper.writeValueAsString(window);

    assertThat(text).contains("# In pixels.\nwidth = 640\n", "# Covers the screen.\nfull = true\n");
    assertThat(mapper.readValue(text, Window.class)).isEqualTo(window);
  }
}
