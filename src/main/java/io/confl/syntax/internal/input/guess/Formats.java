package io.confl.syntax.internal.input.guess;

import io.confl.syntax.internal.SyntaxCode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the format of a text: one needs a sign of its own, and most lines must fit it. */
public final class Formats {
  private static final Pattern TAG = Pattern.compile("^\\h*<[?!/]?[A-Za-z-]");
  private static final Pattern BRACE_LINE = Pattern.compile("\\{$|^\\h*}");
  private static final Pattern ASSIGNMENT = Pattern.compile("^\\h*+[\\w.\"'-][\\w .\"'\\[\\]-]*+=");

  private static final Pattern UCL =
      Pattern.compile(
          "[\\h=:]<<[A-Z]+$|(^|[{;])\\h*\\.(includes?|try_include|priority|inherit|load)(\\h*[(\"']|\\h+[^=:{\\h])"
              + "|[=:]\\h*'[^']*\\\\'[^'\\h,;][^']*';?$");

  private static final Pattern HEADER =
      Pattern.compile("^\\h*\\[\\[?\\h*[A-Za-z_\"][\\w .:\"'/*-]*]]?\\h*([#;].*)?$");
  private static final Pattern AWAITS_VALUE = Pattern.compile("[=:\\[,]$|^\\h*[\\w.\"-]+$");
  private static final Pattern INI_COMMENT = Pattern.compile("^;+\\h*[^\\h;]");
  private static final Pattern INI_VALUE =
      Pattern.compile("^\\h*[\\w.-]++\\h*+(=\\h*+(?![\"'\\[{\\d+-]|true|false|inf|nan)|:)");
  private static final Pattern TOML_VALUE =
      Pattern.compile("^\\h*\\[\\[|^\\h*[\\w.\"-]++\\h*+=\\h*+[\"'\\[{]");
  private static final Pattern TOML_TEXT = Pattern.compile("^[\\w.\"-]++\\h*+=\\h*+(\"\"\"|''')");

  private static final Pattern YAML_START = Pattern.compile("^(---($|\\h)|%YAML)");
  private static final Pattern YAML_ITEM = Pattern.compile("^\\h*-($|\\h)");
  private static final Pattern YAML_PAIR = Pattern.compile("^\\h*+(- )?[\\w.\"'/<$@-]++:($|\\h)");
  private static final Pattern YAML_PARENT =
      Pattern.compile("^\\h*+(- )?[\\w.\"'/$@-]++:(\\h+[&!]\\S+)?(\\h+#.*)?$");
  private static final Pattern YAML_TEXT = Pattern.compile(": [|>][+-]?\\d?$");

  /** A format's name, and the code of a failure in a text of that format. */
  public record Guess(SyntaxCode code, String name) {}

  private Formats() {}

  /**
   * What the text looks like, or null.
   *
   * @param whole whether the text is all of its file
   * @param suggestDialects whether nginx and UCL count as other formats
   */
  public static @Nullable Guess guess(String text, boolean whole, boolean suggestDialects) {
    SampleLines lines = new SampleLines(text);
    String format = foreignFormat(lines, whole, suggestDialects);
    if (format != null) {
      return new Guess(SyntaxCode.OTHER_FORMAT, format);
    } else if (suggestDialects && lines.any(UCL)) {
      return new Guess(SyntaxCode.LOOKS_LIKE_UCL, "UCL");
    }
    return suggestDialects && NginxSigns.fit(text, lines, whole)
        ? new Guess(SyntaxCode.LOOKS_LIKE_NGINX, "nginx")
        : null;
  }

  private static @Nullable String foreignFormat(SampleLines lines, boolean whole, boolean isConfl) {
    if ((whole && lines.has(0, TAG)) || 2 * lines.count(TAG) > lines.size()) {
      return "XML";
    } else if (isYaml(lines)) {
      return "YAML";
    } else if (lines.any(BRACE_LINE) && !(whole && lines.has(0, HEADER))) {
      return null;
    } else if (lines.any(INI_COMMENT) && lines.any(ASSIGNMENT)) {
      return "INI";
    } else if (hasSections(lines)) {
      return lines.any(TOML_VALUE) && !lines.any(INI_VALUE) ? "TOML" : "INI or TOML";
    }
    // CFG has triple quotes of its own.
    return isConfl && lines.any(TOML_TEXT) ? "TOML" : null;
  }

  private static boolean hasSections(SampleLines lines) {
    for (int i = 0; i < lines.size(); i++) {
      // An array of one word is followed by no member, or else is the value of the line before.
      boolean hasMembers =
          lines.has(i + 1, ASSIGNMENT)
              || lines.has(i + 1, YAML_PAIR)
              || lines.has(i + 1, HEADER)
              || lines.has(i + 1, INI_COMMENT);
      if (lines.has(i, HEADER) && hasMembers && !lines.has(i - 1, AWAITS_VALUE)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isYaml(SampleLines lines) {
    boolean signed = lines.any(YAML_START) || lines.has(0, YAML_ITEM) || lines.any(YAML_TEXT);
    for (int i = 0; i < lines.size() && !signed; i++) {
      boolean deeper = SampleLines.indent(lines.get(i + 1)) > SampleLines.indent(lines.get(i));
      signed =
          lines.has(i, YAML_PARENT)
              && (lines.has(i + 1, YAML_ITEM) || (deeper && lines.has(i + 1, YAML_PAIR)));
    }
    int fitting = lines.count(YAML_PAIR) + lines.count(YAML_ITEM);
    int foreign = lines.count(BRACE_LINE) + lines.count(ASSIGNMENT);
    return signed && fitting > 4 * foreign;
  }
}
