package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.jackson.ConflMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class InnerReadsTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  record Db(String host, int maxIdle) {}

  record Disk(String path) {}

  static class ByKind extends JsonDeserializer<Object> {
    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      ObjectNode tree = parser.readValueAsTree();
      boolean db = tree.remove("kind").asText().equals("db");
      return db
          ? parser.getCodec().treeToValue(tree, Db.class)
          : parser.getCodec().treeToValue(tree, Deferring.class);
    }
  }

  static class EachPart extends JsonDeserializer<Object> {
    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      ObjectMapper mapper = (ObjectMapper) parser.getCodec();
      List<Db> parts = new ArrayList<>();
      for (JsonNode part : mapper.<JsonNode>readTree(parser).get("all")) {
        parts.add(mapper.convertValue(part, Db.class));
      }
      return parts;
    }
  }

  static class FirstThatFits extends JsonDeserializer<Object> {
    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      JsonNode tree = parser.readValueAsTree();
      try {
        return parser.getCodec().treeToValue(tree, Db.class);
      } catch (JsonProcessingException e) {
        return parser.getCodec().treeToValue(tree, Disk.class);
      }
    }
  }

  record Deferring(Primitive later) {}

  record App(
      @JsonDeserialize(contentUsing = ByKind.class) List<Object> store,
      @JsonDeserialize(using = EachPart.class) Object parts,
      @JsonDeserialize(using = FirstThatFits.class) Object either) {}

  @Test
  void unknownKeysOfAllInnerReadsAreListedAtTheirPlaces() throws IOException {
    String text =
        "x 1\nstore { kind db\n hots a }\nparts { all [{ host a },\n { q 1.50 },\n { q 1.50 }] }";
    String report =
        """
      line 1, column 1: unknown key x
      line 3, column 2: unknown key store[0].hots; did you mean host?
      line 5, column 4: unknown key parts.all[1].q
      line 6, column 4: unknown key parts.all[2].q""";
    // A deserializer runs once, so it gets no further than the first read of its own that fails.
    assertThatThrownBy(() -> MAPPER.readValue(text, App.class))
        .isInstanceOf(UnknownKeysException.class)
        .hasMessage(report.substring(0, report.lastIndexOf('\n')));
    assertThat(MAPPER.decode(text, App.class).unknownKeys())
        .map(UnknownKey::toString)
        .isEqualTo(report.lines().toList());
  }

  @Test
  void aWrongValueKeepsItsPlace() {
    assertThatThrownBy(() -> MAPPER.readValue("store { kind db\n max_idle x }", App.class))
        .hasMessage(
            "line 2, column 11: expected a whole number, but found text (at store[0].max_idle)");
    assertThatThrownBy(() -> MAPPER.readValue("parts { all [{},\n { host {} }] }", App.class))
        .hasMessage("line 2, column 9: expected text, but found a block (at parts.all[1].host)");
  }

  @Test
  void aDeserializerCanStillTryOneTypeAfterAnother() throws IOException {
    assertThat(MAPPER.readValue("either { path p }", App.class).either()).isEqualTo(new Disk("p"));
    Decoded<App> decoded = MAPPER.decode("either { path p }", App.class);
    assertThat(decoded.value().either()).isEqualTo(new Disk("p"));
    assertThat(decoded.unknownKeys()).isEmpty();
  }

  @Test
  void aPrimitiveOfAnInnerReadKeepsItsPlace() throws IOException {
    App app = MAPPER.readValue("store { kind other\n later { host h } }", App.class);
    assertThat(((Deferring) app.store().get(0)).later().location()).hasToString("line 2, column 8");
  }

  @Test
  void aLaterReadIsNoInnerOne() throws IOException {
    MAPPER.decode("store { kind db; x 1 }", App.class);
    assertThatThrownBy(() -> MAPPER.convertValue(Map.of("y", 1), Db.class))
        .hasMessage("unknown key y");
  }

  static class Decorator extends DelegatingDeserializer {
    Decorator(JsonDeserializer<?> inside) {
      super(inside);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> inside) {
      return new Decorator(inside);
    }
  }

  static class Hider extends JsonDeserializer<Object> implements ResolvableDeserializer {
    private final JsonDeserializer<?> inside;

    Hider(JsonDeserializer<?> inside) {
      this.inside = inside;
    }

    @Override
    public void resolve(DeserializationContext context) throws JsonMappingException {
      ((ResolvableDeserializer) inside).resolve(context);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return inside.deserialize(parser, context);
    }
  }

  record Dbs(List<Db> db) {}

  private static ConflMapper wrappingDb(UnaryOperator<JsonDeserializer<?>> wrap) {
    BeanDeserializerModifier modifier =
        new BeanDeserializerModifier() {
          @Override
          public JsonDeserializer<?> modifyDeserializer(
              DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> standard) {
            return bean.getBeanClass() == Db.class ? wrap.apply(standard) : standard;
          }
        };
    return ConflMapper.builder()
        .addModule(new SimpleModule().setDeserializerModifier(modifier))
        .build();
  }

  @Test
  void aDecoratedBeanKeepsItsLooseKeys() throws IOException {
    Decoded<Dbs> decoded = wrappingDb(Decorator::new).decode("db { max_idle 1; q 1 }", Dbs.class);
    assertThat(decoded.value().db()).containsExactly(new Db(null, 1));
    assertThat(decoded.unknownKeys()).map(UnknownKey::path).containsExactly("db[0].q");
  }

  @Test
  void theUnknownKeysOfAHiddenBeanAreReported() throws IOException {
    String text = "db { max_idle 1 }\ndb { p {}; host a; maxIdle 1; q [1] }";
    assertThat(wrappingDb(Hider::new).decode(text, Dbs.class).unknownKeys())
        .map(UnknownKey::toString)
        .containsExactly(
            "line 1, column 6: unknown key db[0].max_idle; did you mean maxIdle?",
            "line 2, column 6: unknown key db[1].p",
            "line 2, column 31: unknown key db[1].q");
  }
}
