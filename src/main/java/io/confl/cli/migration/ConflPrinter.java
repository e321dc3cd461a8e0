package io.confl.cli.migration;

import io.confl.cli.migration.Setting.ValueForm;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.Fragments;
import io.confl.syntax.internal.write.Style;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes settings in the generator's spelling and layout, with their comments and blank lines. */
final class ConflPrinter {
  static final String DOCUMENT_SEPARATOR = "#---";

  private static final ConflSpelling SPELLING = ConflSpelling.INSTANCE;
  private static final Escapes ESCAPES = Escapes.DEFAULT;
  private static final String INDENT = Style.DEFAULT.indent();
  private static final int COLUMNS = 80;

  private final StringBuilder out = new StringBuilder();
  private boolean atTop = true;
  private boolean blankDue;

  private ConflPrinter() {}

  static String print(Setting root) throws IOException {
    ConflPrinter printer = new ConflPrinter();
    if (root.form == ValueForm.BLOCK) {
      printer.comments(root.above, "");
      printer.children(root, "");
    } else if (root.form == ValueForm.STRING) {
      printer.comments(root.above, "");
      printer.line("", Fragments.text(to -> SPELLING.root(root.text, ESCAPES, to)), root.trailing);
      printer.comments(root.innerComments(), "");
    } else {
      printer.setting(root, "", "");
    }
    return printer.out.toString();
  }

  private void children(Setting parent, String margin) throws IOException {
    for (Setting child : parent.children) {
      setting(child, margin, parent.form == ValueForm.ARRAY ? "," : "");
    }
    comments(parent.footer, margin);
    blankDue = false;
  }

  private void setting(Setting setting, String margin, String terminator) throws IOException {
    if (setting.start == Setting.NOWHERE && !setting.children.isEmpty()) {
      liftHeading(setting);
    }
    comments(setting.above, margin);
    String head = head(setting);
    if (!setting.isParent()) {
      comments(setting.innerComments(), margin);
      line(margin, head + scalar(setting, margin) + terminator, setting.trailing);
      return;
    }
    String compact = compact(setting);

    if (compact != null
        && (setting.children.isEmpty()
            || margin.length() + head.length() + compact.length() <= COLUMNS)) {
      line(margin, head + compact + terminator, setting.trailing);
      return;
    }
    boolean block = setting.form == ValueForm.BLOCK;
    line(margin, head + (block ? "{" : "["), setting.opening);
    atTop = true;
    children(setting, margin + INDENT);
    line(margin, (block ? "}" : "]") + terminator, setting.trailing);
  }

  /** What a blank line parts from the first key is about the whole group, so it goes above it. */
  private static void liftHeading(Setting parent) {
    Setting first = parent.children.get(0);
    if (first.start == Setting.NOWHERE && !first.children.isEmpty()) {
      liftHeading(first);
    }
    List<String> heading = first.above.subList(0, first.above.lastIndexOf("") + 1);
    parent.above.addAll(heading);
    heading.clear();
  }

  /** All that comes before the value or its bracket. */
  private static String head(Setting setting) throws IOException {
    String base =
        setting.form == ValueForm.BLOCK && !setting.text.isEmpty() ? setting.text + " " : "";
    String name = setting.key;
    if (name == null) {
      return base;
    } else if (setting.form == ValueForm.INCLUDE) {
      return name + " ";
    }
    String key = SPELLING.key(name, setting.quotesKey ? Quote.DOUBLE : Quote.BARE, ESCAPES);
    return key + (setting.form == ValueForm.BLOCK && base.isEmpty() ? " " : " = " + base);
  }

  /** An empty block, or an array of plain scalars, on one line; null for any other. */
  private static @Nullable String compact(Setting value) throws IOException {
    if (!value.innerComments().isEmpty()) {
      return null;
    } else if (value.form == ValueForm.BLOCK) {
      return value.children.isEmpty() ? "{}" : null;
    }
    StringJoiner all = new StringJoiner(", ", "[", "]");
    for (Setting element : value.children) {
      if (element.form != ValueForm.STRING && element.form != ValueForm.LITERAL) {
        return null;
      }
      all.add(scalar(element, ""));
    }
    return all.toString().contains("\n") ? null : all.toString();
  }

  private static String scalar(Setting value, String margin) throws IOException {
    return switch (value.form) {
      case LITERAL -> value.text;
      case INCLUDE -> SPELLING.string(value.text, Quote.DOUBLE, Style.DEFAULT, margin);
      case STRING -> string(value.text, margin);
      default -> ReferenceSpelling.value(value);
    };
  }

  private static String string(String text, String margin) throws IOException {
    // Quotes could only hold such a placeholder with its $ escaped, which nobody would write.
    boolean block =
        SPELLING.isBlock(text, Style.DEFAULT) || (text.contains("${") && text.contains("'"));
    // A bare glob reads back, but looks like the start of a comment.
    Quote quote = block ? Quote.BLOCK : text.contains("*") ? Quote.DOUBLE : Quote.BARE;
    return SPELLING.string(text, quote, Style.DEFAULT, margin);
  }

  private void comments(List<String> lines, String margin) {
    for (String comment : lines) {
      if (comment.isEmpty()) {
        blankDue = true;
      } else {
        line(margin, comment.equals(DOCUMENT_SEPARATOR) ? "# ---" : comment, "");
      }
    }
  }

  private void line(String margin, String text, String comment) {
    out.append(blankDue && !atTop ? "\n" : "").append(margin);
    out.append(Setting.joined(text, comment.equals(DOCUMENT_SEPARATOR) ? "# ---" : comment));
    out.append('\n');
    atTop = false;
    blankDue = false;
  }
}
