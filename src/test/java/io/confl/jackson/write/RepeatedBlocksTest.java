package io.confl.jackson.write;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflFactoryBuilder;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflWriteFeature;
import io.confl.jackson.bind.ConflComment;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RepeatedBlocksTest {
  private static final ConflMapper MAPPER = new ConflMapper(factory().build());
  private static final Server A = new Server(1);
  private static final Server B = new Server(2);

  record Server(int port) {}

  record App(@ConflComment("Where to listen.") List<Server> server) {}

  private static ConflFactoryBuilder factory() {
    return ConflFactory.builder().enable(ConflWriteFeature.REPEATED_BLOCKS);
  }

  /** The text on one line, once it has read back equal. */
  private static String written(ObjectMapper mapper, Object value) throws IOException {
    String text = mapper.writeValueAsString(value);
    assertThat(mapper.readValue(text, value.getClass())).as(text).isEqualTo(value);
    return text.replaceAll("#.*", "").strip().replaceAll("\\s+", " ");
  }

  @Test
  void eachElementIsABlockOfItsOwn() throws IOException {
    assertThat(MAPPER.writeValueAsString(new App(List.of(A, B))))
        .isEqualTo("# Where to listen.\nserver {\n  port = 1\n}\nserver {\n  port = 2\n}\n");
    assertThat(written(MAPPER, new App(List.of(A)))).isEqualTo("server { port = 1 }");
    assertThat(written(MAPPER, new App(List.of()))).isEqualTo("server = []");
  }

  @Test
  void whatIsNoBlockStaysInAnArray() throws IOException {
    assertThat(written(MAPPER, new App(Arrays.asList(A, null, B))))
        .isEqualTo("server { port = 1 } server = [ null, { port = 2 } ]");
    record Lists(List<String> tag, List<List<Server>> group) {}
    assertThat(written(MAPPER, new Lists(List.of("a"), List.of(List.of(A)))))
        .isEqualTo("tag = [\"a\"] group = [ [ { port = 1 } ] ]");
  }

  @Test
  void listsInMapsAndOptionalsRepeatToo() throws IOException {
    record Zones(Map<String, List<Server>> zone, Optional<List<App>> app) {}
    Zones zones = new Zones(Map.of("eu", List.of(A, B)), Optional.of(List.of(new App(List.of(A)))));
    assertThat(written(MAPPER, zones))
        .isEqualTo("zone { eu { port = 1 } eu { port = 2 } } app { server { port = 1 } }");
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
  @JsonSubTypes({@JsonSubTypes.Type(Start.class), @JsonSubTypes.Type(Stop.class)})
  interface Step {}

  record Start(List<Server> server) implements Step {}

  record Stop(int wait4) implements Step {}

  @Test
  void subtypesKeepTheirOrder() throws IOException {
    record Plan(List<Step> step) {}
    Plan plan = new Plan(List.of(new Stop(1), new Start(List.of(A)), new Stop(2)));
    assertThat(written(MAPPER, plan))
        .isEqualTo(
            "step { Stop { wait4 = 1 } } step { Start { server { port = 1 } } }"
                + " step { Stop { wait4 = 2 } }");
  }

  record FromTree(List<Server> server) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static FromTree of(JsonNode tree) {
      List<Server> all = new ArrayList<>();
      tree.get("server").forEach(each -> all.add(new Server(each.get("port").asInt())));
      return new FromTree(all);
    }
  }

  @Test
  void aListThatWouldBeReadWithNoTypeStaysAnArray() throws IOException {
    App app = new App(List.of(A, B));
    record Untyped(Object any, Map<String, Object> map, JsonNode tree) {}
    Untyped untyped = new Untyped(app, Map.of("app", app), MAPPER.valueToTree(app));
    for (Object value : List.of(untyped, Map.of("a", app), Map.of("server", app.server()))) {
      assertThat(MAPPER.writeValueAsString(value)).doesNotContain("server {");
    }
    assertThat(written(MAPPER, new FromTree(app.server()))).startsWith("server = [");
  }

  static final class ByTree extends JsonDeserializer<Optional<App>> {
    @Override
    public Optional<App> deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return Optional.of(new App(FromTree.of(context.readTree(parser)).server()));
    }
  }

  @Test
  void aListInsideAnOptionalWithItsOwnDeserializerStaysAnArray() throws IOException {
    record Maybe(@JsonDeserialize(using = ByTree.class) Optional<App> app) {}

    assertThat(written(MAPPER, new Maybe(Optional.of(new App(List.of(A, B))))))
        .contains("server = [");
  }

  @Test
  void aMapperThatWouldNotAccumulateWritesArrays() throws IOException {
    for (ObjectMapper mapper :
        List.of(
            new ObjectMapper(factory().build()),
            new ConflMapper(factory().dialect(Dialect.NATS).build()),
            new ConflMapper(factory().duplicateKeys(DuplicateKeys.MERGE).build()),
            new ConflMapper(factory().duplicateKeys(DuplicateKeys.FAIL).build()))) {
      assertThat(written(mapper, new App(List.of(A, B)))).startsWith("server = [");
    }
  }

  record Tree(List<Tree> include, List<List<Tree>> rows, Map<String, List<Tree>> named, int n) {}

  @Property(seed = "3", tries = 150)
  void anyShapeReadsBackEqual(@ForAll long seed) throws IOException {
    Tree tree = tree(new Random(seed), 3);
    written(MAPPER, tree);
    written(UCL, tree);
  }

  private static final ConflMapper UCL = new ConflMapper(factory().dialect(Dialect.UCL).build());

  private static Tree tree(Random random, int depth) {
    return depth == 0
        ? new Tree(null, null, null, random.nextInt(9))
        : new Tree(
            trees(random, depth),
            List.of(trees(random, depth)),
            Map.of("a b", trees(random, depth)),
            0);
  }

  private static List<Tree> trees(Random random, int depth) {
    List<Tree> trees = new ArrayList<>();
    for (int n = random.nextInt(4); n > 0; n--) {
      trees.add(random.nextInt(8) == 0 ? null : tree(random, random.nextInt(depth)));
    }
    return trees;
  }
}
