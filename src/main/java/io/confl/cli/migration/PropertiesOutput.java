package io.confl.cli.migration;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/** The way out to properties, under Spring's names, in ASCII so that any encoding reads them. */
public final class PropertiesOutput {
  private final Map<String, String> properties = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  private PropertiesOutput() {}

  /** Writes trees in which no key repeats, a document each. */
  public static String write(List<Node> documents) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Node document : documents) {
      if (!document.isBlock()) {
        throw refusal(document, "this value has no key to name a property", "put a key before it");
      }
      PropertiesOutput out = new PropertiesOutput();
      out.add("", document);
      Properties read = new Properties();
      read.load(new StringReader(out.text.toString()));
      if (!out.properties.equals(read)) {
        throw refusal(document, "the properties would read back with other values", "");
      }
      texts.add(out.text.toString());
    }
    return String.join(ConflPrinter.DOCUMENT_SEPARATOR + "\n", texts);
  }

  private void add(String name, Node value) throws ConflException {
    if (value.isBlock()) {
      for (Node member : value.children()) {
        Event type = member.isKeyQuoted() ? Event.STRING : Literals.typeOf(member.key());
        boolean text = type == Event.STRING || type == Event.NULL;
        add(PropertyBlocks.join(name, text ? member.key() : "[" + member.key() + "]"), member);
      }
    } else if (value.isArray() && value.size() > 0) {
      for (int i = 0; i < value.size(); i++) {
        add(name + "[" + i + "]", value.children().get(i));
      }
    } else if (name.isEmpty() || name.endsWith("[]") || !name.equals(name.trim())) {
      throw refusal(value, "Spring Boot would read this name differently", "rename the key");
    } else {
      String content = value.isArray() || value.type() == Event.NULL ? "" : value.text();
      if (properties.put(name, content) != null) {
        throw refusal(
            value, "an earlier key gives the same property name", "remove one of the two");
      }
      escape(name, " =:#!");
      text.append(content.startsWith(" ") ? "=\\" : "=");
      escape(content, "");
      text.append('\n');
    }
  }

  private void escape(String part, String marks) {
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      int letter = "\t\n\r\f\\".indexOf(c);
      if (letter >= 0) {
        text.append('\\').append("tnrf\\".charAt(letter));
      } else if (c < ' ' || c > '~') {
        text.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        text.append(marks.indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
  }

  private static ConflException refusal(Node value, String cause, String hint) {
    return MigrationCode.NO_EQUIVALENT.failure(value.location(), cause, hint);
  }
}
