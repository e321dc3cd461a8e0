package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TreeTraversingParser;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflModule;
import io.confl.jackson.ConflReadFeature;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tree shows the last of a repeated key, and binds as its text does. */
class TreeRepeatsTest {
  private static final ConflMapper MAPPER = new ConflMapper();
  private static final String TEXT =
      "server { port 1; tag a; tag b }\ndb { port 5 }\nserver { port 2; tag c; tag d }\ndb { tag [x] }";

  record Server(int port, List<String> tag) {}

  record App(List<Server> server, Server db) {}

  @Test
  void theJsonStaysAndTheRepeatsBind() throws IOException {
    JsonNode tree = MAPPER.readTree(TEXT);
    JsonNode plain = new ObjectMapper(new ConflFactory()).readTree(TEXT);
    assertThat(tree).isEqualTo(plain).hasToString(plain.toString());
    assertThat(tree.properties()).isEqualTo(plain.properties());
    assertThat((Object) MAPPER.treeToValue(tree, Map.class))
        .isEqualTo(MAPPER.treeToValue(plain, Map.class));
    App app = MAPPER.readValue(TEXT, App.class);
    assertThat(MAPPER.treeToValue(tree, App.class)).isEqualTo(app);
    assertThat(MAPPER.treeToValue(tree.deepCopy(), App.class)).isEqualTo(app);
    assertThat(MAPPER.treeToValue(tree.get("server"), Server.class)).isEqualTo(app.server().get(1));
    assertThat(MAPPER.convertValue(tree, App.class)).isEqualTo(app);
    assertThat(MAPPER.convertValue(tree, JsonNode.class)).isEqualTo(plain);
    record Plugin(JsonNode options) {}
    JsonNode options = MAPPER.readValue("options {" + TEXT + "}", Plugin.class).options();
    assertThat(MAPPER.treeToValue(options, App.class)).isEqualTo(app);
  }

  @Test
  void aStrictReadRefusesWhatTheJsonWouldLose() {
    assertThatThrownBy(() -> MAPPER.reader().with(ConflReadFeature.STRICT).readTree(TEXT))
        .hasMessageContaining("line 3, column 1");
  }

  @Test
  void aTreeUpdatesItsDocument() throws IOException {
    JsonNode tree = MAPPER.readTree(TEXT);
    ((ObjectNode) tree.get("server")).put("port", 3);
    assertThat(MAPPER.update(ConflDocument.parse(TEXT), tree))
        .hasToString(TEXT.replace("port 2", "port 3"));
  }

  @Test
  void anEditChangesWhatTheTreeShows() throws IOException {
    ObjectMapper json = JsonMapper.builder().addModule(new ConflModule()).build();
    ObjectNode tree = json.readTree(new ConflFactory().createParser(TEXT));
    ((ObjectNode) tree.get("server")).put("port", 3);
    tree.putObject("db").put("port", 6);
    Server first = new Server(1, List.of("a", "b"));
    for (JsonNode edited : List.of(tree, tree.deepCopy())) {
      assertThat(json.readValue(new TreeTraversingParser(edited), App.class))
          .isEqualTo(
              new App(List.of(first, new Server(3, List.of("c", "d"))), new Server(6, null)));
    }
    tree.remove("server");
    assertThat(json.treeToValue(tree, App.class).server()).isNull();
  }

  @Test
  void includedFilesStayLayers(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("more.conf"), "server { port 9 }\ndb { tag [y] }");
    ConflMapper mapper =
        new ConflMapper(
            ConflFactory.builder()
                .resolver(Resolver.builder().includeRoot(folder).build())
                .build());
    String text = TEXT + "\ninclude \"more.conf\"";
    App app = mapper.treeToValue(mapper.readTree(text), App.class);
    assertThat(app).isEqualTo(mapper.readValue(text, App.class));
    assertThat(app.server()).hasSize(3);
  }
}
