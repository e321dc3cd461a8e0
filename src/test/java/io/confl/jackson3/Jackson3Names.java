package io.confl.jackson3;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What Jackson 3 calls the things that a test for Jackson 2 names. */
final class Jackson3Names {
  private record Rule(Pattern old, String now) {}

  private static final String CORE = "tools.jackson.core.";
  private static final String BIND = "tools.jackson.databind.";
  private static final List<Rule> RULES = new ArrayList<>();

  /**
   * The setters of a Jackson 2 mapper, and the methods of Jackson 3's builder that stand for them.
   */
  static final Map<String, String> BUILDER_METHODS =
      Map.ofEntries(
          Map.entry("enable", "enable"),
          Map.entry("disable", "disable"),
          Map.entry("configure", "configure"),
          Map.entry("addHandler", "addHandler"),
          Map.entry("addMixIn", "addMixIn"),
          Map.entry("activateDefaultTyping", "activateDefaultTyping"),
          Map.entry("registerModule", "addModule"),
          Map.entry("registerModules", "addModules"),
          Map.entry("setInjectableValues", "injectableValues"),
          Map.entry("setPropertyNamingStrategy", "propertyNamingStrategy"));

  static {
    rule("com\\.fasterxml\\.jackson\\.(core|databind|dataformat)", "tools.jackson.$1");
    rule("io\\.confl\\.jackson\\.(Confl\\w+|PackageVersion)\\b(?<!Test)", "io.confl.jackson3.$1");
    rule(
        "io\\.confl\\.jackson\\.bind\\.(Decoded|Primitive|ConflBindException|UnknownKeysException)\\b",
        "io.confl.jackson3.$1");
    // A test sees the types of its own package without an import.
    rule(
        "(?m)^package io\\.confl\\.jackson;",
        "$0"
            + imports(
                "ConflFactory ConflFactoryBuilder ConflGenerator ConflLoader ConflMapper ConflModule ConflParseException ConflParser ConflReadFeature ConflWriteFeature PackageVersion"));
    rule(
        "(?m)^package io\\.confl\\.jackson\\.bind;",
        "$0" + imports("ConflBindException Decoded Primitive UnknownKeysException"));

    // The command is built on Jackson 2, so a test that runs it must not compile.
    rule("io\\.confl\\.cli\\.", "io.confl.jackson3.cli.");

    type("JsonFactory", CORE + "TokenStreamFactory");
    type("JsonLocation", CORE + "TokenStreamLocation");
    type("JsonStreamContext", CORE + "TokenStreamContext");
    type("JsonProcessingException", CORE + "JacksonException");
    type("JsonParseException", CORE + "exc.StreamReadException");
    type("JsonGenerationException", CORE + "exc.StreamWriteException");
    type("JsonMappingException", BIND + "DatabindException");
    type("JsonDeserializer", BIND + "ValueDeserializer");
    type("JsonSerializer", BIND + "ValueSerializer");
    type("SerializerProvider", BIND + "SerializationContext");
    type("Module", BIND + "JacksonModule");
    type("BeanDeserializerModifier", BIND + "deser.ValueDeserializerModifier");
    type("BeanSerializerModifier", BIND + "ser.ValueSerializerModifier");
    type("TextNode", BIND + "node.StringNode");
    rule("\\bJsonParser\\.Feature\\.", CORE + "StreamReadFeature.");
    rule("\\bJsonGenerator\\.Feature\\.", CORE + "StreamWriteFeature.");
    rule(
        "\\bSerializationFeature(?=\\.WRITE_(DATE|DURATION)S?_)|\\bDeserializationFeature(?=\\.ADJUST_DATES)",
        BIND + "cfg.DateTimeFeature");
    rule("\\b(Des|S)erializationFeature(?=\\.\\w*ENUM)", BIND + "cfg.EnumFeature");

    rule("\\w+\\.getCodec\\(\\)\\.treeToValue\\(", "context.readTreeAsValue(");
    rule(
        "\\.setDefaultPropertyInclusion\\((JsonInclude\\.Include\\.\\w+)\\)",
        ".rebuild().changeDefaultPropertyInclusion(old -> JsonInclude.Value.construct($1, $1)).build()");
    rule("\\s*(implements|,) (Resolvable|Contextual)(Des|S)erializer", "");
    words(
        "FIELD_NAME PROPERTY_NAME, AUTO_CLOSE_JSON_CONTENT AUTO_CLOSE_CONTENT, nextFieldName"
            + " nextName, nextTextValue nextStringValue, getText getString, writeFieldName"
            + " writeName, writeObject(?=\\((?!\\s*ConflFactory|factory)) writePOJO, getParsingContext"
            + " streamReadContext, getOutputContext streamWriteContext, getInputSource"
            + " streamReadInputSource, getOutputTarget streamWriteOutputTarget, getFactory"
            + " tokenStreamFactory, getFieldName getPropertyName, writeArrayFieldStart"
            + " writeArrayPropertyStart, writeObjectFieldStart writeObjectPropertyStart,"
            + " findValuesAsText findValuesAsString, isContainerNode isContainer, getDeserializationConfig deserializationConfig");
    rule("\\b(write(String|Number|Boolean|Null))Field\\b", "$1Property");
    rule("\\.fieldNames\\(\\)", ".propertyNames().iterator()");
    rule("\\.fields\\(\\)", ".properties().iterator()");
    rule("_FIELD_NAMES\\b", "_PROPERTY_NAMES");

    // Jackson 3 throws no checked exception, and a plain mapper of its own has other defaults.
    rule(
        "(\\b(?:(?:de)?serialize\\w*|handle[A-Z]\\w*)\\([^(){};]*\\)\\s*)throws IOException", "$1");
    rule("(InstanceOf\\()IOException\\b", "$1" + CORE + "JacksonException");
    rule("(InstanceOf\\()ConflException\\b", "$1io.confl.syntax.ConflFailure");
    rule("new ObjectMapper\\(", "io.confl.jackson3.PlainMappers.of(");
    rule("JsonMapper\\.builder\\(\\)", "JsonMapper.builderWithJackson2Defaults()");
  }

  private Jackson3Names() {}

  /** Keeps each line where it is, so that a failure names the line of the original. */
  static String translate(String source) {
    String text = source;
    for (Rule rule : RULES) {
      text = rule.old().matcher(text).replaceAll(rule.now());
    }
    return text;
  }

  private static String imports(String twins) {
    return twins.replaceAll("\\w+", "import io.confl.jackson3.$0;");
  }

  private static void rule(String old, String now) {
    RULES.add(new Rule(Pattern.compile(old), now));
  }

  private static void type(String old, String now) {
    rule("tools\\.jackson[\\w.]*\\." + old + "\\b", now);
    rule("(?<![\\w.\"])" + old + "\\b", now);
  }

  private static void words(String pairs) {
    for (String pair : pairs.split(", ", -1)) {
      int space = pair.lastIndexOf(' ');
      rule("\\b" + pair.substring(0, space) + "(?!\\w)", pair.substring(space + 1));
    }
  }
}
