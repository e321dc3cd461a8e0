package io.confl.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a plain {@code ObjectMapper} does over the factory. */
class PlainBindingTest {
  private final ObjectMapper mapper = new ObjectMapper(new ConflFactory());

  record Endpoint(String host, int port) {}

  record Site(String version, int mode, Map<String, Endpoint> upstream, JsonNode extra) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
  @JsonSubTypes(@JsonSubTypes.Type(value = Disk.class, name = "disk"))
  interface Store {}

  record Disk(String version, BigDecimal share) implements Store {}

  record Times(Date since, Instant until) {}

  @JsonDeserialize(builder = Quota.Builder.class)
  record Quota(int most) {
    public static class Builder {
      private int most;

      public Builder withMost(int most) {
        this.most = most;
        return this;
      }

      public Quota build() {
        return new Quota(most);
      }
    }
  }

  static class Bean {
    public String host = "localhost";
    public int port = 80;
  }

  static class Wrapper {
    @JsonUnwrapped public Bean bean;
    public List<String> tags;
  }

  static class Open {
    final Map<String, Object> rest = new TreeMap<>();

    @JsonAnySetter
    void put(String key, Object value) {
      rest.put(key, value);
    }
  }

  @Test
  void bindsRecordsWithLabelsAndTextAsTyped() throws IOException {
    Site site =
        mapper.readValue(
            "version 1.10\nmode 007\nupstream a { host x; port 1 }\nextra [1]", Site.class);

    assertThat(site)
        .isEqualTo(new Site("1.10", 7, Map.of("a", new Endpoint("x", 1)), mapper.readTree("[1]")));
  }

  @Test
  void aLateTypeIdLeavesNumbersAsTyped() throws IOException {
    assertThat(
            mapper.readValue("version 1.10\nshare 0.10000000000000000001\ntype disk", Store.class))
        .isEqualTo(new Disk("1.10", new BigDecimal("0.10000000000000000001")));
  }

  @Test
  void bindsBuildersUnwrappedAndAnySetters() throws IOException {
    assertThat(mapper.readValue("most 3", Quota.class)).isEqualTo(new Quota(3));
    assertThat(mapper.readValue("port 1\ntags [a]", Wrapper.class).bean.port).isEqualTo(1);
    assertThat(mapper.readValue("a 1\nb { c x }", Open.class).rest)
        .isEqualTo(Map.of("a", 1, "b", Map.of("c", "x")));
  }

  @Test
  void updatesAnExistingBean() throws IOException {
    Bean bean = mapper.readerForUpdating(new Bean()).readValue("port 8080");

    assertThat(bean.host + ":" + bean.port).isEqualTo("localhost:8080");
  }

  @Test
  void bindsDates() throws IOException {
    Times times =
        mapper
            .registerModule(new JavaTimeModule())
            .readValue("since 1990-01-02T03:04:05Z\nuntil 2031-01-01T00:00:00Z", Times.class);

    assertThat(times.since()).isEqualTo("1990-01-02T03:04:05Z");
    assertThat(times.until()).isEqualTo(Instant.parse("2031-01-01T00:00:00Z"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "host x\nhots 1\nport 1\n\n",
        "host x\nhots 1\n\n\n",
        "host x; port 1\nhots 1\n\n",
        "host x\nhots\n{\n a 1\n}\nport 1\n",
        "host x\nhots (\n text\n)\nport 1\nprot 2",
        "host x\nhots label {\n}\nport 1\n"
      })
  void anUnknownKeyIsReportedOnItsLine(String text) {
    for (Class<?> type : List.of(Bean.class, Endpoint.class)) {
      UnrecognizedPropertyException e =
          catchThrowableOfType(
              UnrecognizedPropertyException.class, () -> mapper.readValue(text, type));

      assertThat(e.getPropertyName()).isEqualTo("hots");
      assertThat(e.getLocation().getLineNr()).as("%s", type).isEqualTo(2);
    }
  }
}
