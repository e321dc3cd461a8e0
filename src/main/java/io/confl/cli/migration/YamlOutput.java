package io.confl.cli.migration;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.write.Escapes;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** The way out to YAML. */
public final class YamlOutput {
  /**
   * Text that some version of YAML reads as a number or a boolean, though this library does not.
   */
  private static final String DOUBTFUL = "[yYnN=]|0o[0-7]+|[-+]?[\\d.][\\d._]*([eE][-+]?\\d+)?";

  private YamlOutput() {}

  /** Writes trees in which no key repeats, a document each. */
  public static String write(List<Node> documents) throws ConflException {
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    options.setMaxSimpleKeyLength(1024);
    List<String> texts = new ArrayList<>();
    for (Node document : documents) {
      StringWriter text = new StringWriter();
      boolean same;
      try {
        new Yaml(options).serialize(yaml(document), text);
        same =
            ReadBack.same(plain(document), YamlFile.withTextKeys(YamlFile.yaml().load(text + "")));
      } catch (YAMLException e) {
        same = false;
      }
      if (!same) {
        throw MigrationCode.NO_EQUIVALENT.failure(
            document.location(), "YAML would read this back with another value", "use --to json");
      }
      texts.add(text.toString());
    }
    return String.join("---\n", texts);
  }

  private static org.yaml.snakeyaml.nodes.Node yaml(Node value) {
    return switch (value.type()) {
      case START_BLOCK ->
          new MappingNode(
              Tag.MAP,
              value.children().stream().map(m -> new NodeTuple(key(m), yaml(m))).toList(),
              FlowStyle.BLOCK);
      case START_ARRAY ->
          new SequenceNode(
              Tag.SEQ, value.children().stream().map(YamlOutput::yaml).toList(), FlowStyle.BLOCK);
      default -> scalar(value.type(), value.text());
    };
  }

  /** Spring puts a bare number or boolean key in brackets, in either format. */
  private static ScalarNode key(Node member) {
    boolean typed = !member.isKeyQuoted() && Setting.printsAsTyped(member.key());
    return scalar(typed ? Literals.typeOf(member.key()) : Event.STRING, member.key());
  }

  private static ScalarNode scalar(Event type, String text) {
    return switch (type) {
      case INTEGER -> node(Tag.INT, text, ScalarStyle.PLAIN);
      // YAML 1.1 wants a point, and a sign in the exponent.
      case FLOAT ->
          node(
              Tag.FLOAT,
              text.replaceFirst("^(-?\\d+)(?=[eE])", "$1.0").replaceFirst("([eE])(?=\\d)", "$1+"),
              ScalarStyle.PLAIN);
      case TRUE, FALSE -> node(Tag.BOOL, String.valueOf(type == Event.TRUE), ScalarStyle.PLAIN);
      case NULL -> node(Tag.NULL, "null", ScalarStyle.PLAIN);
      default -> node(Tag.STR, text, styleOf(text));
    };
  }

  private static ScalarStyle styleOf(String text) {
    if (text.chars().anyMatch(c -> c != '\n' && Escapes.isUnseen((char) c))) {
      return ScalarStyle.DOUBLE_QUOTED;
    } else if (text.contains("\n")) {
      return ScalarStyle.LITERAL;
    }
    return text.matches(DOUBTFUL) ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN;
  }

  private static ScalarNode node(Tag tag, String text, ScalarStyle style) {
    return new ScalarNode(tag, text, null, null, style);
  }

  private static @Nullable Object plain(Node value) {
    return switch (value.type()) {
      case START_BLOCK -> {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        value.children().forEach(member -> members.put(member.key(), plain(member)));
        yield members;
      }
      case START_ARRAY -> value.children().stream().map(YamlOutput::plain).toList();
      case INTEGER -> new BigInteger(value.text());
      case FLOAT -> Double.valueOf(value.text());
      case TRUE, FALSE -> value.type() == Event.TRUE;
      case NULL -> null;
      default -> value.text();
    };
  }
}
