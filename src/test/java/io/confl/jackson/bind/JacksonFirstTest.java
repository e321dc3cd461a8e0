package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.type.LogicalType;
import io.confl.jackson.ConflMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class JacksonFirstTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  static class Base {
    @JsonCreator
    static Base of(@JsonProperty("kind") String kind) {
      return new Derived();
    }
  }

  static class Derived extends Base {
    public int maxSize;
    public List<String> tag;
  }

  @Test
  void aCreatorMayReturnASubclassWithKeysOfItsOwn() throws IOException {
    Decoded<Base> decoded = MAPPER.decode("tag a; max_size 0x2; kind k; tag b; q 1", Base.class);

    assertThat((Derived) decoded.value())
        .extracting(made -> made.maxSize, made -> made.tag)
        .containsExactly(2, List.of("a", "b"));
    assertThat(decoded.unknownKeys()).map(UnknownKey::path).containsExactly("q");
  }

  @JsonTypeInfo(
      use = JsonTypeInfo.Id.NAME,
      include = JsonTypeInfo.As.WRAPPER_OBJECT,
      property = "kind",
      visible = true)
  @JsonSubTypes(@JsonSubTypes.Type(value = Copy.class, name = "copy"))
  interface Step {}

  record Copy(String kind, List<String> from) implements Step {}

  record Job(Step step) {}

  @Test
  void aVisibleLabelIsBoundAndTheBlockKeepsItsRepeats() throws IOException {
    assertThat(MAPPER.readValue("step copy { from 1.10; from b }", Job.class).step())
        .isEqualTo(new Copy("copy", List.of("1.10", "b")));
  }

  @JsonFormat(without = JsonFormat.Feature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
  record Exact(
      int maxSize,
      @JsonFormat(without = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) List<String> tag) {}

  @Test
  void whatAFormatForbidsStaysForbidden() {
    assertThatThrownBy(() -> MAPPER.readValue("MaxSize 1", Exact.class))
        .isInstanceOf(UnknownKeysException.class);
    assertThatThrownBy(() -> MAPPER.readValue("tag a", Exact.class))
        .hasMessageContaining("expected an array");
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Mixed(List<String> names, int port, int[] numbers, Class<?> type) {}

  @Test
  void coercionsApplyAndMessagesHoldNoValue() throws IOException {
    ConflMapper mapper =
        ConflMapper.builder()
            .withCoercionConfig(
                LogicalType.Collection,
                each -> each.setCoercion(CoercionInputShape.EmptyString, CoercionAction.AsEmpty))
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .build();

    assertThat(mapper.readValue("names = \"\"; port 1", Mixed.class).names()).isEmpty();
    assertThatThrownBy(() -> mapper.readValue("port = \"80\"", Mixed.class))
        .isInstanceOf(ConflBindException.class);
    assertThatThrownBy(() -> MAPPER.readValue("port 1; type secret", Mixed.class))
        .hasMessageNotContaining("secret")
        .hasNoCause();
    assertThatThrownBy(
            () ->
                MAPPER
                    .readerFor(Mixed.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                    .readValue("port 1; numbers [null]"))
        .hasMessageContaining("expected a whole number, but found null");
  }
}
