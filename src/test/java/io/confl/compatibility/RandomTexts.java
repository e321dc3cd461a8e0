package io.confl.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Seeded documents, made without the library. They are short, so that one difference hides no
 * other.
 */
final class RandomTexts {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final String[] SCALARS = {
    "1",
    "-1.50",
    "1e3",
    "007",
    "0xff",
    "true",
    "False",
    "null",
    "on",
    "x",
    "x y",
    "\"q\"",
    "'s'",
    "\"a\\tb\"",
    "'C:\\t'",
    "x,y",
    "u://v/#w",
    "p=q",
    "10s",
    "64kb",
    "2024-02-29",
    "é漢",
    "\"\"",
    "${a}",
    "${PORT}",
    "${z:-d}",
    "\"v${PORT}\"",
    "${1 + 2}"
  };
  private static final String[] STRINGS = {
    "", "x", "two words", " pad ", "1", "007", "true", "null", "a, b", "a = b", "k: v", "x;y",
    "# no", "//c", "it's", "\"q\"", "{", "]", "a\nb", "a\n)\nb", "C:\\tom", "${x}", "$y", "é漢😀",
    "10s", "include", "a.b", "\t"
  };

  private final Random random;
  private final boolean nginx;
  private final boolean ucl;

  RandomTexts(String dialect, long seed) {
    random = new Random(seed);
    nginx = dialect.equals("NGINX");
    ucl = dialect.equals("UCL");
  }

  /** A confl, nginx or UCL document with repeats, labels and comments. */
  String untyped(int depth) {
    return some(1, 3, () -> gap() + member(depth));
  }

  private String member(int depth) {
    String key = any("a", "a", "b", "c", "d.e", "\"f g\"");
    if (depth > 0 && random.nextInt(3) == 0) {
      String head =
          nginx ? any(" ", " x ", " ~ 'y z' ") : any(" ", " ", " = ", ": ", " x ", " \"y\" \"z\" ");
      return key
          + head
          + "{"
          + (random.nextInt(8) == 0 ? "" : untyped(depth - 1))
          + "}"
          + any("\n", " ");
    }
    if (nginx) {
      return key + any("", " x", " 1", " 'x' y", " x # c\n  \"y z\"", " ${v}x") + any(";", ";\n");
    }
    return key + any(" = ", "=", ": ", " ") + value(depth) + end();
  }

  private String value(int depth) {
    return switch (random.nextInt(depth > 0 ? 12 : 9)) {
      case 0 -> ucl ? "<<EOD\nx\nEOD\n" : "(\n    x\n     y\n)\n";
      case 9, 10 -> "[" + some(0, 3, () -> value(depth - 1) + any(", ", ",\n", "\n")) + "]";
      case 11 -> "[{" + untyped(depth - 1) + "}]";
      default -> any(SCALARS);
    };
  }

  /** Files that include one another, and stack scalars, blocks and references on two keys. */
  String layered() {
    List<String> files = new ArrayList<>(List.of(""));
    String main = layers(2, 2, files);
    files.set(0, main + "base { b = 7; a { inherited = 8 } }\n");
    return String.join(Samples.NEXT_FILE, files);
  }

  private String layers(int depth, int includes, List<String> files) {
    return some(0, 3, () -> layer(depth, includes, files));
  }

  private String layer(int depth, int includes, List<String> files) {
    int kind = random.nextInt(10);
    String key = any("a", "a", "b");
    if (kind < 3 && includes > 0) {
      files.add(layers(depth, includes - 1, files));
      return "include \"" + (files.size() - 1) + ".conf\"\n";
    } else if (kind < 7 && depth > 0) {
      String head = any("", "", "", "", " = ${base}", " = ${base}", " x", " y", " x a");
      return block(key + head, layers(depth - 1, includes, files));
    }
    String value =
        random.nextBoolean()
            ? any("1", "2", "[1]", "null")
            : any(
                "${.a:-p}",
                "${.b:-q}",
                "${base}",
                "${base.b}",
                "${b:-r}",
                "${a.b:-s}",
                "[${.b:-t}]");
    return key + " = " + value + "\n";
  }

  /** A document for {@link Models.App}, in the spellings that people use. */
  String typed() {
    return some(1, 4, this::property);
  }

  private String property() {
    return switch (random.nextInt(22)) {
      case 0 -> set("name", "shop", "\"a b\"", "1.10", "true", "null");
      case 1 ->
          set(
              any("maxConnections", "max_connections", "Max-Connections"),
              "1",
              "0xff",
              "1_000",
              "007",
              "\"80\"",
              "1e3");
      case 2 -> set("debug", "on", "No", "true", "0");
      case 3 -> set(any("ratio", "price"), "1", "1.50", "1e-3", "\"2.5\"");
      case 4 -> set("mode", "read-only", "READ_WRITE", "readOnly");
      case 5 -> set("limit", "512", "64kb", "\"1.5 GiB\"");
      case 6 -> set("since", "2024-02-29", "\"2001-01-01\"");
      case 7 -> set("owner", "me", "null");
      case 8, 9 -> set(any("allowed_hosts", "allowedHosts"), "a", "b", list("a", "b"), list("c"));
      case 10 -> set("listen", "80", list("443", "ssl"));
      case 11, 12, 13 -> block("server", server());
      case 14, 15, 16 -> block("db", some(0, 2, this::dbProperty));
      case 17, 18 -> block("upstream " + any("a", "\"b.c\""), server());
      case 19 -> block("header", some(1, 2, () -> set(any("Host", "x_y", "a.b"), "1", "v")));
      case 20 ->
          random.nextBoolean()
              ? block("step copy", set("from", "a"))
              : block("step run", set("command", "b"));
      default -> block("extra", some(1, 3, () -> set(any("p", "q"), "1", "x", list("1", "2"))));
    };
  }

  private String server() {
    return some(
        0,
        3,
        () ->
            switch (random.nextInt(3)) {
              case 0 -> set("host", "a", "b");
              case 1 -> set("port", "80", "443");
              default -> set("tag", "t", list("u", "v"));
            });
  }

  private String dbProperty() {
    return switch (random.nextInt(3)) {
      case 0 -> set("url", "jdbc:h2:mem", "\"x;y\"");
      case 1 -> set(any("max_pool_size", "maxPoolSize"), "1", "2", "3");
      default -> set("timeout", "4m49s", "30s", "PT5M", "0");
    };
  }

  private String set(String key, String... values) {
    return nginx
        ? key + " " + any(values) + any(";\n", "; # c\n")
        : key + any(" = ", " ", ": ") + any(values) + any("\n", ";\n", " # c\n");
  }

  private static String block(String head, String members) {
    return head + " {\n" + members.indent(2) + "}\n";
  }

  private String list(String... elements) {
    return nginx ? String.join(" ", elements) : "[" + String.join(", ", elements) + "]";
  }

  /** A block whose keys and strings look like syntax. */
  JsonNode tree(int depth) {
    ObjectNode block = NODES.objectNode();
    for (int n = random.nextInt(4); n >= 0; n--) {
      block.set(random.nextInt(4) == 0 ? any(STRINGS) : any("a", "b", "c"), node(depth));
    }
    return block;
  }

  private JsonNode node(int depth) {
    return switch (random.nextInt(depth > 0 ? 10 : 7)) {
      case 0 -> NODES.numberNode(random.nextLong() >> random.nextInt(64));
      case 1 -> NODES.numberNode(random.nextInt(1000) / 8.0);
      case 2 -> random.nextInt(3) == 0 ? NODES.nullNode() : NODES.booleanNode(random.nextBoolean());
      case 7 -> tree(depth - 1);
      case 8, 9 -> {
        ArrayNode array = NODES.arrayNode();
        for (int n = random.nextInt(4); n > 0; n--) {
          array.add(node(depth - 1));
        }
        yield array;
      }
      default -> NODES.textNode(any(STRINGS));
    };
  }

  private String end() {
    return any("\n", "\n", "\n", "\r\n", "; ", ", ", ",\n", " # c\n", "; /* c */\n");
  }

  private String gap() {
    return any("", "", " ", "\n", "\n  ", "\n\n\t", "# c\n");
  }

  private String some(int least, int most, Supplier<String> part) {
    StringBuilder text = new StringBuilder();
    for (int n = random.nextInt(least, most + 1); n > 0; n--) {
      text.append(part.get());
    }
    return text.toString();
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
