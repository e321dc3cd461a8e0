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
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes edits, chosen by the input's hash, to a document and to its tree, and compares the two. */
final class EditChecks {
  private static final List<Object> VALUES =
      List.of(
          "x",
          "two words",
          "a, b = c",
          "#; }",
          "it's \"${q}\"",
          "'C:\\",
          "one\n  two\n)",
          "",
          "80",
          7,
          true,
          List.of(1, "y"),
          Map.of("k", "v"));
  private static final List<String> KEYS = List.of("n", "a b", "include", ".load", "-");
  private static final Pattern MACRO =
      Pattern.compile("\\.(priority|inherit|try_include)|\\.(include|load)(?!\")");

  private static final Pattern ODD_KEY =
      Pattern.compile("(?s)|.*\r.*|\uFEFF.*|(-?\\d[-+.\\deE]*|(?i:true|false|null))(#|/[/*]).*");

  private record Place(KeyPath path, JsonNode value, JsonNode parent) {}

  private final ConflDocument document;
  private final ObjectMapper mapper;
  private final Random random;
  private String lastEdit = "";

  private EditChecks(ConflDocument document, Random random) {
    this.document = document;
    this.random = random;
    mapper = ReadChecks.mapper(document.dialect(), null);
  }

  /** Edits the input in each dialect that accepts it. */
  static void check(byte[] input) throws IOException {
    for (Dialect dialect : List.of(Dialect.CONFL, Dialect.NGINX, Dialect.UCL, Dialect.NATS)) {
      try {
        ReadChecks.mapper(dialect, null).readTree(input);
      } catch (JacksonException refused) {
        continue;
      }
      ConflDocument document = ConflDocument.builder().dialect(dialect).parse(input);
      EditChecks checks = new EditChecks(document, new Random(Arrays.hashCode(input)));
      for (int i = 0; i < 3; i++) {
        checks.editOnce();
      }
    }
  }

  private void editOnce() throws IOException {
    String before = document.toString();
    JsonNode expected = mapper.readTree(before);
    if (!expected.isContainerNode() || runsMacro(before)) {
      return;
    }
    List<Place> places = new ArrayList<>();
    collect(new Place(KeyPath.ROOT, expected, null), places);
    if (places.stream().anyMatch(EditChecks::mayNameAKeyTwice)) {
      return;
    }
    try {
      edit(places.get(random.nextInt(places.size())), VALUES.get(random.nextInt(VALUES.size())));
    } catch (ConflException refused) {
      require(document.toString().equals(before), "a refused edit changed the text");
      require(
          isBeyondNginx(refused)
              || isBeyondNats(before)
              || places.stream().anyMatch(EditChecks::hasOddKey),
          lastEdit + " is refused: " + refused.getMessage());
      return;
    }
    JsonNode found = mapper.readTree(document.toBytes());
    require(isSame(found, expected), lastEdit + " gives another value");
  }

  /** A document runs no macro and replaces no variable, so its value is then not the reader's. */
  private boolean runsMacro(String text) {
    return document.dialect() == Dialect.NATS
        ? text.contains("$")
        : document.dialect() == Dialect.UCL && MACRO.matcher(text).find();
  }

  /** Nothing may follow a brace too many at the file's end, or a block string on its line. */
  private boolean isBeyondNats(String text) {
    return document.dialect() == Dialect.NATS
        && (text.contains("\n)\n")
            || ConflDocument.builder().dialect(Dialect.NATS).check(text).stream()
                .anyMatch(problem -> problem.code().equals("unmatched-bracket")));
  }

  /** A good reason to refuse one of these edits: nginx has no way to write its value. */
  private boolean isBeyondNginx(ConflException refused) {
    Set<String> codes = Set.of("unwritable-value", "wrong-edit-target");
    return document.dialect() == Dialect.NGINX && codes.contains(refused.problems().get(0).code());
  }

  /**
   * Keys that are read but cannot stand everywhere: UCL writes no empty one, nginx no carriage
   * return, and the others would start a document as a comment or a byte order mark does.
   */
  private static boolean hasOddKey(Place place) {
    return place.value.properties().stream().anyMatch(m -> ODD_KEY.matcher(m.getKey()).matches());
  }

  /** An edit by path also changes the dotted key that spells it, which a tree knows nothing of. */
  private static boolean mayNameAKeyTwice(Place place) {
    return place.value.properties().stream()
        .map(member -> member.getKey().split("[.\\[]", 2))
        .anyMatch(
            steps -> steps.length > 1 && (place.value.has(steps[0]) || KEYS.contains(steps[0])));
  }

  private void edit(Place place, Object value) throws ConflException {
    JsonNode node = mapper.valueToTree(value);
    String path = place.path.toString();
    int choice = place.parent == null ? 0 : random.nextInt(4);
    String key = KEYS.get(random.nextInt(KEYS.size()));
    lastEdit = "in " + document.dialect() + ", " + List.of(choice, path, key, value);
    if (choice == 0 && place.value instanceof ArrayNode array) {
      document.append(path, value);
      array.add(node);
    } else if (choice == 0 && place.value instanceof ObjectNode block) {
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

  /**
   * A key goes with its last label, and an array of repeats with all but one. So where the trees
   * differ, confl must still have the same scalars at the same paths, and the others under the same
   * keys.
   */
  private boolean isSame(JsonNode found, JsonNode expected) {
    return found.equals(expected) || scalars(found).equals(scalars(expected));
  }

  private Map<List<KeyPath.Step>, List<Object>> scalars(JsonNode root) {
    List<Place> places = new ArrayList<>();
    collect(new Place(KeyPath.ROOT, root, null), places);
    Map<List<KeyPath.Step>, List<Object>> scalars = new HashMap<>();
    for (Place place : places) {
      List<KeyPath.Step> steps = new ArrayList<>(place.path.steps());
      steps.removeIf(step -> step instanceof KeyPath.Index && document.dialect() != Dialect.CONFL);
      int last = steps.size() - 1;
      if (document.dialect() == Dialect.NGINX
          && place.value.asText().equals("v")
          && steps.get(last).equals(new KeyPath.Key("k"))) {
        // For a directive such as add_header, the map is written as two arguments.
        steps.remove(last);
        scalars.computeIfAbsent(steps, unused -> new ArrayList<>()).add("k");
      }
      if (place.value.isValueNode()) {
        scalars.computeIfAbsent(steps, unused -> new ArrayList<>()).add(comparable(place.value));
      }
    }
    return scalars;
  }

  /** nginx has only words, and writes true as a word or as none. */
  private Object comparable(JsonNode scalar) {
    String word = scalar.asText();
    return document.dialect() != Dialect.NGINX
        ? scalar
        : word.toLowerCase(Locale.ROOT).matches("on|yes") ? "true" : word;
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
