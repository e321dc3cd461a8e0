package io.confl.fuzz;

import static io.confl.fuzz.ReadChecks.require;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes edits, chosen by the input's hash, to a document and to its tree, and compares the two. */
final class EditChecks {
  private static final List<Object> VALUES =
      List.of(
          "x",
          "two words",
          "a, b = c",
          "#; }",
          "it's \"${q}\" \\",
          "one\n  two\n)",
          "",
          "80",
          7,
          true,
          List.of(1, "y"),
          Map.of("k", "v"));
  private static final List<String> KEYS = List.of("n", "a b", "include", ".load", "-");

  private record Place(KeyPath path, JsonNode value, JsonNode parent) {}

  private final ObjectMapper mapper = ReadChecks.mapper(Dialect.CONFL, null);
  private final ConflDocument document;
  private final Random random;

  private EditChecks(ConflDocument document, Random random) {
    this.document = document;
    this.random = random;
  }

  static void check(byte[] input) throws IOException {
    try {
      ReadChecks.mapper(Dialect.CONFL, null).readTree(input);
    } catch (JacksonException refused) {
      return;
    }
    EditChecks checks =
        new EditChecks(ConflDocument.parse(input), new Random(Arrays.hashCode(input)));
    for (int i = 0; i < 3; i++) {
      checks.editOnce();
    }
  }

  private void editOnce() throws IOException {
    String before = document.toString();
    JsonNode expected = mapper.readTree(before);
    if (!expected.isContainerNode()) {
      return;
    }
    List<Place> places = new ArrayList<>();
    collect(new Place(KeyPath.ROOT, expected, null), places);
    try {
      edit(places.get(random.nextInt(places.size())), VALUES.get(random.nextInt(VALUES.size())));
    } catch (ConflException refused) {
      require(document.toString().equals(before), "a refused edit changed the text");
      return;
    }
    require(mapper.readTree(document.toBytes()).equals(expected), "the edit gave another value");
  }

  private void edit(Place place, Object value) throws ConflException {
    JsonNode node = mapper.valueToTree(value);
    String path = place.path.toString();
    int choice = place.parent == null ? 0 : random.nextInt(4);
    if (choice == 0 && place.value instanceof ArrayNode array) {
      document.append(path, value);
      array.add(node);
    } else if (choice == 0 && place.value instanceof ObjectNode block) {
      String key = KEYS.get(random.nextInt(KEYS.size()));
      document.set(place.path.key(key).toString(), value);
      block.set(key, node);
    } else if (choice == 1) {
      document.setComment(path, value + " */");
    } else if (choice == 2) {
      document.remove(path);
      replace(place, null);
    } else {
      document.set(path, value);
      replace(place, node);
    }
  }

  private static void replace(Place place, JsonNode value) {
    KeyPath.Step last = place.path.steps().get(place.path.steps().size() - 1);
    if (last instanceof KeyPath.Key key) {
      ((ObjectNode) place.parent).remove(key.name());
      if (value != null) {
        ((ObjectNode) place.parent).set(key.name(), value);
      }
    } else if (last instanceof KeyPath.Index index) {
      ((ArrayNode) place.parent).remove(index.index());
      if (value != null) {
        ((ArrayNode) place.parent).insert(index.index(), value);
      }
    }
  }

  private static void collect(Place place, List<Place> places) {
    places.add(place);
    for (Map.Entry<String, JsonNode> member : place.value.properties()) {
      collect(new Place(place.path.key(member.getKey()), member.getValue(), place.value), places);
    }
    for (int i = 0; place.value.isArray() && i < place.value.size(); i++) {
      collect(new Place(place.path.index(i), place.value.get(i), place.value), places);
    }
  }
}
