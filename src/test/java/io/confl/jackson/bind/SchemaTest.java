package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SchemaTest {
  enum Level {
    DEBUG,
    INFO
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type", defaultImpl = Disk.class)
  @JsonSubTypes({
    @JsonSubTypes.Type(value = Disk.class, name = "disk"),
    @JsonSubTypes.Type(value = Bucket.class, name = "bucket")
  })
  interface Store {}

  record Disk(Path folder) implements Store {}

  record Bucket(String name, Store cache) implements Store {}

  record App(
      @ConflComment("Shown in the title") @JsonProperty(required = true) String name,
      @ConflProperty("log_level") @JsonAlias("verbosity") Level level,
      Duration timeout,
      ByteSize upload,
      Store store,
      Map<Level, List<Integer>> ports,
      List<App> children) {}

  record Limits(
      @Min(1) @Max(65535) Integer port,
      @NotBlank @jakarta.validation.constraints.Pattern(regexp = "[a-z]+") String host,
      @Size(min = 1, max = 3) List<@NotEmpty String> tags,
      @Positive @DecimalMax(value = "0.5", inclusive = false) Double ratio,
      @NotNull Level level,
      Optional<@Min(2) Long> workers,
      @Min(value = 5, groups = Runnable.class) Long sometimes) {}

  static class Defaults {
    @NotNull public String host = "localhost";
  }

  private final ConflMapper mapper = new ConflMapper();

  private static String at(JsonNode schema, String pointer) {
    return schema.at(pointer).toString().replace('"', '\'');
  }

  @Test
  void describesKeysAsTheMapperBindsThem() {
    JsonNode schema = mapper.schema(App.class);
    assertThat(at(schema, "/$schema")).isEqualTo("'https://json-schema.org/draft/2020-12/schema'");
    assertThat(at(schema, "/required")).isEqualTo("['name']");
    assertThat(at(schema, "/additionalProperties")).isEqualTo("false");
    assertThat(at(schema, "/properties/name"))
        .isEqualTo("{'description':'Shown in the title','type':['string','null']}");
    assertThat(at(schema, "/properties/log_level/enum")).isEqualTo("['DEBUG','INFO',null]");
    assertThat(at(schema, "/properties/log_level/x-confl-aliases")).isEqualTo("['verbosity']");
    assertThat(at(schema, "/properties/timeout/x-confl-type")).isEqualTo("'Duration'");
    assertThat(at(schema, "/properties/upload/type")).isEqualTo("['string','integer','null']");
    assertThat(at(schema, "/properties/ports/propertyNames/enum")).isEqualTo("['DEBUG','INFO']");
    assertThat(at(schema, "/properties/ports/additionalProperties/items/maximum"))
        .isEqualTo("2147483647");
  }

  @Test
  void refersToSubtypesAndToTypesThatHoldThemselves() {
    JsonNode schema = mapper.schema(App.class);
    String forms = "{'anyOf':[{'$ref':'#/$defs/Disk'},{'$ref':'#/$defs/Bucket'}]}";
    assertThat(at(schema, "/properties/children/items")).isEqualTo("{'$ref':'#'}");
    assertThat(at(schema, "/properties/store")).isEqualTo(forms);
    assertThat(at(schema, "/$defs/Bucket/properties/cache")).isEqualTo(forms);
    assertThat(at(schema, "/$defs/Bucket/properties/type")).isEqualTo("{'const':'bucket'}");
    assertThat(at(schema, "/$defs/Bucket/required")).isEqualTo("['type']");
    assertThat(schema.at("/$defs/Disk").has("required")).isFalse();
  }

  @Test
  void carriesTheCommonConstraints() {
    JsonNode schema = mapper.schema(Limits.class);
    assertThat(at(schema, "/required")).isEqualTo("['host','level']");
    assertThat(at(schema, "/properties/port")).contains("'minimum':1,'maximum':65535");
    assertThat(at(schema, "/properties/host"))
        .isEqualTo("{'type':'string','pattern':'\\\\S','allOf':[{'pattern':'^(?:[a-z]+)$'}]}");
    assertThat(at(schema, "/properties/tags"))
        .contains("'items':{'type':'string','minLength':1}", "'minItems':1,'maxItems':3");
    assertThat(at(schema, "/properties/ratio"))
        .contains("'exclusiveMaximum':0.5", "'exclusiveMinimum':0");
    assertThat(at(schema, "/properties/level/enum")).isEqualTo("['DEBUG','INFO']");
    assertThat(at(schema, "/properties/workers/minimum")).isEqualTo("2");
    assertThat(at(schema, "/properties/sometimes")).doesNotContain("minimum");
  }

  @Test
  void aFieldThatMayNotBeNullMayStillHaveADefault() {
    JsonNode schema = mapper.schema(Defaults.class);
    assertThat(schema.has("required")).isFalse();
    assertThat(at(schema, "/properties/host/type")).isEqualTo("'string'");
  }

  @Test
  void followsTheMappersSettings() {
    record Server(int maxBodySize) {}
    JsonNode schema =
        ConflMapper.builder(ConflFactory.builder().dialect(Dialect.NGINX).build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build()
            .schema(Server.class);
    assertThat(schema.has("additionalProperties")).isFalse();
    assertThat(at(schema, "/properties/max_body_size/type")).isEqualTo("'integer'");
  }
}
