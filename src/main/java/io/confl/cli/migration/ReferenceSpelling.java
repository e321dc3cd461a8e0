package io.confl.cli.migration;

import io.confl.cli.migration.Setting.ValueForm;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.Fragments;
import io.confl.syntax.internal.write.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Spells the values that a resolver computes. */
final class ReferenceSpelling {
  private static final Pattern NAME =
      Pattern.compile("(?!(true|false|null|and|or|not|if)$)[A-Za-z_][\\w-]*");

  /** Text that neither ends a default nor loses anything as one. */
  private static final Pattern PLAIN_DEFAULT = Pattern.compile("[^\\s'\"{}$]([^{}$]*[^\\s{}$])?");

  /** A first string with more than words in it. */
  private static final Pattern NOT_BARE = Pattern.compile("^\"[\\w.:@$-]*+[^\"]");

  private ReferenceSpelling() {}

  static String path(List<String> keys) throws IOException {
    StringJoiner path = new StringJoiner(".");
    for (String key : keys) {
      path.add(NAME.matcher(key).matches() ? key : inner(key));
    }
    return path.toString();
  }

  /** In quotes the result is text, so only what gives text anyway may get them. */
  static String value(Setting value) throws IOException {
    String template = template(value);
    Setting last = value;
    while (last.form == ValueForm.REFERENCE && !last.children.isEmpty()) {
      last = last.children.get(0);
    }
    boolean quoted =
        last.form == ValueForm.TEMPLATE
            || (last.form == ValueForm.STRING
                && !last.text.isEmpty()
                && !ConflSpelling.INSTANCE.isBare(last.text, Escapes.DEFAULT));
    if (!quoted) {
      return template;
    }
    StringJoiner text = new StringJoiner("${", "\"", "\"");
    for (String piece : template.split("\\$\\{", -1)) {
      String escaped = Fragments.text(to -> Escapes.DEFAULT.doubleQuote(piece, to));
      text.add(escaped.substring(1, escaped.length() - 1));
    }
    return text.toString();
  }

  private static String template(Setting value) throws IOException {
    return switch (value.form) {
      case STRING, LITERAL -> value.text.replace("${", "$${");
      case REFERENCE ->
          "${"
              + value.text
              + (value.children.isEmpty() ? "" : ":-" + fallback(value.children.get(0)))
              + "}";
      case TEMPLATE -> {
        StringBuilder text = new StringBuilder();
        for (Setting piece : value.children) {
          text.append(template(piece));
        }
        yield text.toString();
      }
      default -> "${" + operand(value) + "}";
    };
  }

  private static String fallback(Setting value) throws IOException {
    boolean plain =
        PLAIN_DEFAULT.matcher(value.text).matches() && Literals.typeOf(value.text) == Event.STRING;
    return value.form == ValueForm.STRING && !plain ? inner(value.text) : template(value);
  }

  private static String operand(Setting value) throws IOException {
    List<String> operands = new ArrayList<>();
    for (Setting child :
        value.isParent() || value.form == ValueForm.SUM ? value.children : List.<Setting>of()) {
      operands.add(operand(child));
    }
    return switch (value.form) {
      case LITERAL -> value.text;
      case STRING -> Fragments.text(to -> Escapes.DEFAULT.doubleQuote(value.text, to));
      case ARRAY -> array(String.join(", ", operands));
      case SUM -> String.join(" + ", operands);
      case TEMPLATE -> value(value);
      default -> value.children.isEmpty() ? value.text : template(value);
    };
  }

  /** In a bare value, only a string that follows a space is safe from what would end the value. */
  private static String array(String elements) {
    return NOT_BARE.matcher(elements).find() ? "[ " + elements + " ]" : "[" + elements + "]";
  }

  /** A string inside the braces, which may stand in double quotes themselves. */
  private static String inner(String text) throws IOException {
    return ConflSpelling.INSTANCE.string(text, Quote.SINGLE, Style.DEFAULT, "");
  }
}
