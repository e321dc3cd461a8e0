package io.confl.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.WritableDialect;
import io.confl.jackson.ConflFactory;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.write.WriteCode;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code --to}, and its generator.
 *
 * @param dialect set if the library writes it
 */
record OutputFormat(String name, @Nullable Dialect dialect) {
  static final OutputFormat JSON = new OutputFormat("json", null);
  static final OutputFormat CONFL = of(Dialect.CONFL);
  static final OutputFormat NGINX = of(Dialect.NGINX);
  static final OutputFormat CROSSPLANE = new OutputFormat("crossplane", null);
  static final OutputFormat ENV = new OutputFormat("env", null);
  static final OutputFormat YAML = new OutputFormat("yaml", null);
  static final OutputFormat PROPERTIES = new OutputFormat("properties", null);

  static final class OutputChoices extends NamedChoices<OutputFormat> {
    @Override
    List<OutputFormat> all() {
      return Stream.concat(
              Stream.of(Dialect.values())
                  .filter(dialect -> Dialects.of(dialect) instanceof WritableDialect)
                  .map(OutputFormat::of),
              Stream.of(JSON, CROSSPLANE, ENV, YAML, PROPERTIES))
          .toList();
    }
  }

  private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

  private static OutputFormat of(Dialect dialect) {
    return new OutputFormat(NamedChoices.spell(dialect), dialect);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Something that writes JSON. */
  interface JsonWriting {
    void to(JsonGenerator out) throws IOException;
  }

  static String json(JsonWriting writing) throws IOException {
    StringWriter text = new StringWriter();
    JsonGenerator out = new JsonFactory().createGenerator(text).setPrettyPrinter(jsonLayout());
    writing.to(out);
    out.close();
    return escapeLoneSurrogates(text + "\n");
  }

  /** Writes a dialect, or JSON. */
  String write(Node root) throws IOException {
    if (dialect == null) {
      return json(out -> write(root, out));
    }
    StringWriter text = new StringWriter();

    JsonGenerator out = ConflFactory.builder().dialect(dialect).build().createGenerator(text);
    write(root, out);
    out.close();
    return text.toString();
  }

  void write(Node value, JsonGenerator out) throws IOException {
    try {
      writeTokens(value, out);
    } catch (JsonGenerationException e) {
      // The generator knows the path, but not the place in the file. Annotations are no hint here.
      String message = e.getOriginalMessage().replaceFirst(", as @Json.*", "");
      throw WriteCode.UNWRITABLE_VALUE.failure(value.location(), message, "");
    }
  }

  private void writeTokens(Node value, JsonGenerator out) throws IOException {
    if (value.isBlock()) {
      out.writeStartObject();
      for (Node member : value.children()) {
        out.writeFieldName(member.key());
        write(member, out);
      }
      out.writeEndObject();
    } else if (value.isArray()) {
      out.writeStartArray();
      for (Node element : value.children()) {
        // Bare in an array, the occurrences in "a 1; a 2;" could be taken for "a 1 2;".
        boolean ownDirective = equals(NGINX) && value.isRepeats() && element.type() == Event.STRING;
        write(ownDirective ? element.asArray(List.of(element)) : element, out);
      }
      out.writeEndArray();
    } else {
      switch (value.type()) {
        // As text, so that no digit is lost on the way through a double.
        case INTEGER, FLOAT -> out.writeNumber(value.text());
        case TRUE -> out.writeBoolean(true);
        case FALSE -> out.writeBoolean(false);
        case NULL -> out.writeNull();
        default -> out.writeString(value.text());
      }
    }
  }

  private static DefaultPrettyPrinter jsonLayout() {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    return new DefaultPrettyPrinter(separators)
        .withObjectIndenter(indenter)
        .withArrayIndenter(indenter);
  }

  private static String escapeLoneSurrogates(String json) {
    return LONE_SURROGATE
        .matcher(json)
        .replaceAll(half -> "\\\\u" + Integer.toHexString(half.group().charAt(0)));
  }
}
