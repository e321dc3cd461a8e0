package io.confl.jackson.write;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflFactoryBuilder;
import io.confl.jackson.ConflGenerator;
import io.confl.jackson.ConflWriteFeature;
import io.confl.resolve.Resolver;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Map;
import java.util.Random;

/** Random values and options, with text that is made of every dialect's syntax. */
final class Values {
  static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** Knows the names that the text uses, so that an expansion would show. */
  static final Resolver RESOLVER =
      Resolver.builder().variables(Map.of("a", "expanded", "CURDIR", "expanded")).build();

  private static final String[] WORDS =
      "a b x1 include true False null on 0 1 007 1.5 1e3 -1 - _ . 10s 2010-03-14 é 漢 😀 EOD"
          .split(" ");
  private static final String[] SYNTAX = {
    " ", "  ", "\t", "\n", "\n", "\n\n", "\n)\n", "\n  ", "\u00A0", "\"", "'", "\\", "\\\\", "\\n",
    "\\u0041", "#", "//", "/", "/*", "*/", "*", "=", " = ", ":", ",", ";", "{", "}", "[", "]", "(",
    ")", "$", "${", "${a}", "$${a}", "$CURDIR", "<", "<<", "?", "@", "%", "+", "~", "\u201C"
  };
  private static final String[] UNSEEN = {
    "\r", "\r\n", "\0", "\u007F", "\u0085", "\u2028", "\u200B", "\uFEFF", "\uD83D", "\uDE00"
  };

  final Random random;

  Values(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (int n = random.nextInt(6); n > 0; n--) {
      int kind = random.nextInt(30);
      text.append(pick(kind == 0 ? UNSEEN : kind < 15 ? WORDS : SYNTAX));
    }
    // Now and then longer than a buffer.
    return text.toString().repeat(random.nextInt(200) == 0 ? 1000 : 1);
  }

  JsonNode value(int depth) {
    return switch (random.nextInt(depth > 0 ? 14 : 10)) {
      case 0 -> NODES.numberNode(random.nextInt() >> random.nextInt(32));
      case 1 -> NODES.numberNode(random.nextLong());
      case 2 -> NODES.numberNode(random.nextInt() / Math.pow(10, random.nextInt(14)));
      case 3 -> random.nextInt(3) == 0 ? NODES.nullNode() : NODES.booleanNode(random.nextBoolean());
      case 4 ->
          random.nextInt(9) == 0
              ? NODES.numberNode(BigInteger.TEN.pow(30))
              : NODES.numberNode(random.nextGaussian());
      case 10, 11 -> array(depth - 1);
      case 12, 13 -> block(depth - 1);
      default -> NODES.textNode(text());
    };
  }

  ArrayNode array(int depth) {
    ArrayNode array = NODES.arrayNode();
    for (int n = random.nextInt(7); n > 0; n--) {
      array.add(value(depth));
    }
    return array;
  }

  ObjectNode block(int depth) {
    ObjectNode block = NODES.objectNode();
    for (int n = random.nextInt(4); n > 0; n--) {
      block.set(text(), value(depth));
    }
    return block;
  }

  ConflFactoryBuilder options() {
    return ConflFactory.builder()
        .indent(pick("", " ", "  ", "\t"))
        .separator(pick("=", ":", " ").charAt(0))
        .lineEnding(pick("\n", "\r\n"))
        .configure(ConflWriteFeature.SEMICOLONS, random.nextBoolean())
        .configure(ConflWriteFeature.MINIMAL_QUOTES, random.nextBoolean());
  }

  ConflFactoryBuilder optionsWithEscapes() {
    return options()
        .configure(JsonWriteFeature.ESCAPE_NON_ASCII, random.nextInt(5) == 0)
        .configure(JsonWriteFeature.ESCAPE_FORWARD_SLASHES, random.nextInt(5) == 0);
  }

  /** Writes a value with comments and flushes anywhere in it. */
  void write(JsonNode value, ConflGenerator out) throws IOException {
    interrupt(out);
    if (value.isObject()) {
      out.writeStartObject();
      for (Map.Entry<String, JsonNode> member : value.properties()) {
        interrupt(out);
        out.writeFieldName(member.getKey());
        write(member.getValue(), out);
      }
      interrupt(out);
      out.writeEndObject();
    } else if (value.isArray()) {
      out.writeStartArray();
      for (JsonNode element : value) {
        write(element, out);
      }
      interrupt(out);
      out.writeEndArray();
    } else if (value.isTextual() && random.nextBoolean()) {
      out.writeBareString(value.textValue());
    } else {
      out.writeTree(value);
    }
  }

  private void interrupt(ConflGenerator out) throws IOException {
    if (random.nextInt(12) == 0) {
      out.writeComment(text());
    } else if (random.nextInt(12) == 0) {
      out.flush();
    }
  }
}
