package io.confl.cli.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.confl.bind.internal.Wording;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells people what a schema allows, in messages and in an editor. */
public final class SchemaWording {
  private SchemaWording() {}

  /** The values to offer. */
  public static List<String> values(SchemaType type) {
    return type.choices().isEmpty() && type.types().contains("boolean")
        ? List.of("true", "false")
        : List.copyOf(type.choices());
  }

  /** The schema's own words, and its default. */
  public static String description(SchemaType type) {
    return Stream.concat(
            type.all("description").limit(1).map(JsonNode::asText),
            type.all("default").limit(1).map(value -> "The default is " + value + "."))
        .collect(Collectors.joining("\n"));
  }

  /** What a value has to be: "a whole number". */
  public static String expected(SchemaType type) {
    Set<String> forms = new LinkedHashSet<>();
    Set<String> choices = type.choices();
    if (!choices.isEmpty()) {
      forms.add((choices.size() > 1 ? "one of " : "") + String.join(", ", choices));
    }
    boolean takesMore = choices.isEmpty() || type.hasAlternatives();
    if (takesMore && type.namedClass() != null) {
      forms.add(Wording.expected(type.rawClass()));
    } else if (takesMore) {
      for (String name : type.types()) {
        if (!name.equals("null")
            && type.schemas().anyMatch(each -> allowsAny(name, each.getSchemaNode()))) {
          forms.add(Wording.expected(SchemaType.classOf(name)));
        }
      }
    }
    String otherwise = type.types().contains("null") ? "null" : "any value";
    return forms.isEmpty() ? otherwise : String.join(" or ", forms);
  }

  private static boolean allowsAny(String jsonType, JsonNode schema) {
    return !schema.has("enum")
        && !schema.has("const")
        && schema.path("type").toString().contains(jsonType);
  }
}
