package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BeanWritingTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  /** As Lombok makes it for {@code @Builder @Jacksonized}. */
  @JsonDeserialize(builder = Pool.PoolBuilder.class)
  static final class Pool {
    @ConflProperty("max")
    @ConflComment("At most.")
    private final int maxSize;

    Pool(int maxSize) {
      this.maxSize = maxSize;
    }

    public int getMaxSize() {
      return maxSize;
    }

    @JsonPOJOBuilder(withPrefix = "")
    public static class PoolBuilder {
      private int maxSize;

      public PoolBuilder maxSize(int maxSize) {
        this.maxSize = maxSize;
        return this;
      }

      public Pool build() {
        return new Pool(maxSize);
      }
    }
  }

  @Test
  void aBuilderTakesTheNameOfTheFieldThatItFills() throws IOException {
    assertThat(MAPPER.writeValueAsString(new Pool(3))).isEqualTo("# At most.\nmax = 3\n");
    assertThat(MAPPER.upgrade(ConflDocument.parse(""), new Pool(3)))
        .hasToString("# At most.\nmax = 3\n");
    assertThat(MAPPER.readValue("max = 3", Pool.class).getMaxSize()).isEqualTo(3);
    assertThat(MAPPER.readValue("max_size = 3", Pool.class).getMaxSize()).isEqualTo(3);
    assertThat(MAPPER.update(ConflDocument.parse("max 3"), new Pool(4))).hasToString("max 4");
  }

  @Test
  void aPathUnderAClassIdIsNamedByItsInterface() throws IOException {
    record Holder(@JsonTypeInfo(use = JsonTypeInfo.Id.CLASS) Object value) {}
    Holder holder = new Holder(Path.of("logs/a"));
    String text = MAPPER.writeValueAsString(holder);
    assertThat(text).isEqualTo("value = [\"java.nio.file.Path\", \"logs/a\"]\n");
    assertThat(MAPPER.readValue(text, Holder.class)).isEqualTo(holder);
  }

  @Test
  void aCopyWritesAsItsNewDialectDoes() throws IOException {
    record Site(String serverName, ByteSize maxBody) {}
    Site site = new Site("a", ByteSize.parse("64k"));
    ConflFactory factory = ConflFactory.builder().dialect(Dialect.NGINX).build();
    String confl = MAPPER.writeValueAsString(site);
    ConflMapper nginx = MAPPER.copyWith(factory.copy());
    assertThat(nginx.writeValueAsString(site)).isEqualTo("server_name a;\nmax_body 64k;\n");
    assertThat(nginx.copyWith(new ConflFactory()).writeValueAsString(site)).isEqualTo(confl);

    ConflMapper kebab =
        ConflMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE).build();
    assertThat(kebab.copyWith(factory.copy()).writeValueAsString(site)).startsWith("server-name");
  }
}
