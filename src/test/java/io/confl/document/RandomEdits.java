package io.confl.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.dialect.Dialect;
import io.confl.syntax.internal.KeyPath;
import io.confl.testing.Corpus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Makes the same random edits on a document and on a tree, and compares what a reader then gets.
 */
final class RandomEdits {
  private static final List<String> STRINGS =
      List.of(
          "x",
          "two words",
          "",
          " pad ",
          "1",
          "true",
          "a, b",
          "a = b",
          "k: v",
          "x;y",
          "# no",
          "//c",
          "/* c */",
          "it's",
          "\"q\"",
          "{",
          "}",
          "[",
          "]",
          "(",
          "a\nb",
          "a\n)\nb",
          "C:\\tom",
          "${x}",
          "x,",
          "\u00e9\u65e5",
          "10s",
          "=",
          "on",
          "<<EOD",
          "|");
  private static final List<String> KEYS =
      List.of("a", "b", "n1", "n2", "x.y", "two words", "include", "-", "#", ".include", "<a");

  /** A value, and where it hangs. */
  private record Spot(KeyPath path, JsonNode value, JsonNode parent) {}

  private final ConflDocument document;
  private final Random random;
  private final boolean nginx;

  RandomEdits(ConflDocument document, Random random) {
    this.document = document;
    this.random = random;
    nginx = document.dialect() == Dialect.NGINX;
  }

  static void assertFormats(ConflDocument document) throws IOException {
    String before = document.toString();
    JsonNode value = Documents.read(document);
    ConflDocument copy = Documents.parse(document.dialect(), before);
    try {
      String once = copy.format().toString();
      assertThat(Documents.read(copy)).isEqualTo(value);
      assertThat(Documents.parse(document.dialect(), once).format()).hasToString(once);
    } catch (AssertionError | IOException e) {
      throw new AssertionError("formatting\n" + before, e);
    }
  }

  /** Returns the path that was edited. */
  KeyPath makeOne() throws IOException {
    String before = document.toString();
    JsonNode tree = Documents.read(document);
    List<Spot> spots = new ArrayList<>();
    collect(new Spot(KeyPath.ROOT, tree, null), spots);
    Spot spot = pick(spots);
    Object value = value(2);
    int kind = random.nextInt(5);
    try {
      edit(spot, kind, value);
      JsonNode read = Documents.read(document);
      Corpus.assertSameValue(Documents.tree(document.get("")), read);
      if (kind != 0 || !mayCollapse(spot.parent())) {
        Corpus.assertSameValue(read, tree);
      }
    } catch (AssertionError | IOException | RuntimeException e) {
      throw new AssertionError(
          "edit "
              + kind
              + " at "
              + spot.path()
              + " with "
              + value
              + " on\n"
              + before
              + "\ngave\n"
              + document,
          e);
    }
    return spot.path();
  }

  /**
   * Labels vanish with their last block, and a key that is left with one occurrence is no array.
   */
  private boolean mayCollapse(JsonNode parent) {
    return parent != null
        && (parent.isEmpty()
            || (document.dialect() != Dialect.CONFL && parent.isArray() && parent.size() == 1));
  }

  private void edit(Spot spot, int kind, Object value) throws IOException {
    String path = spot.path().toString();
    boolean child = spot.parent() != null;
    if (kind == 0 && child) {
      assertThat(document.remove(path)).isTrue();
      put(spot, null);
    } else if (kind == 1 && child) {
      String comment = pick(STRINGS).strip();
      assertThat(document.setComment(path, comment).comment(path)).contains(comment);
    } else if (kind == 3 && spot.parent() instanceof ArrayNode array && !nginx) {
      document.insertBefore(path, value);
      KeyPath.Index last = (KeyPath.Index) spot.path().steps().get(spot.path().steps().size() - 1);
      array.insert(last.index(), Documents.tree(value));
    } else if (kind == 2 && spot.value() instanceof ArrayNode array) {
      Object element = !nginx ? value : array.get(0).isObject() ? Map.of("a", "x") : pick(STRINGS);
      document.append(path, element);
      array.add(Documents.tree(element));
    } else if (spot.value() instanceof ObjectNode block && (kind == 3 || !child || nginx)) {
      String key = pick(KEYS);
      // What stands under a label in nginx is a block.
      Object member = nginx && child && document.source(path).isEmpty() ? Map.of("a", "x") : value;
      document.set(spot.path().key(key).toString(), member);
      block.set(key, Documents.tree(member));
    } else if (child && (!nginx || spot.value().isValueNode())) {
      Object scalar = nginx && spot.parent().isArray() ? pick(STRINGS) : value;
      document.set(path, scalar);
      put(spot, Documents.tree(scalar));
    }
  }

  private static void put(Spot spot, JsonNode value) {
    KeyPath.Step step = spot.path().steps().get(spot.path().steps().size() - 1);
    if (step instanceof KeyPath.Key key && spot.parent() instanceof ObjectNode block) {
      JsonNode unused = value == null ? block.remove(key.name()) : block.replace(key.name(), value);
    } else if (step instanceof KeyPath.Index at && spot.parent() instanceof ArrayNode array) {
      JsonNode unused = value == null ? array.remove(at.index()) : array.set(at.index(), value);
    }
  }

  private static void collect(Spot spot, List<Spot> spots) {
    spots.add(spot);
    JsonNode node = spot.value();
    node.properties()
        .forEach(m -> collect(new Spot(spot.path().key(m.getKey()), m.getValue(), node), spots));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      collect(new Spot(spot.path().index(i), node.get(i), node), spots);
    }
  }

  private Object value(int depth) {
    if (nginx) {
      return random.nextBoolean() ? pick(STRINGS) : List.of(pick(STRINGS), pick(STRINGS));
    }
    return switch (random.nextInt(depth == 0 ? 7 : 9)) {
      case 0 -> random.nextInt(100) - 10;
      case 1 -> random.nextBoolean() ? 2.5 : null;
      case 2 -> random.nextBoolean();
      case 7 -> {
        List<Object> list = new ArrayList<>();
        while (random.nextInt(3) > 0) {
          list.add(value(depth - 1));
        }
        yield list;
      }
      case 8 -> {
        Map<String, Object> map = new LinkedHashMap<>();
        while (random.nextInt(3) > 0) {
          map.put(pick(KEYS), value(depth - 1));
        }
        yield map;
      }
      default -> pick(STRINGS);
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
