package io.confl.syntax.internal.input.guess;

import java.util.regex.Pattern;

/** confl is written in nginx's style, so that style alone does not make a text nginx's. */
final class NginxSigns {
  /** What only nginx has. */
  private static final Pattern OWN_SYNTAX =
      Pattern.compile(
          "(^|[{;])\\h*+(location\\h*=\\h*/\\S*\\h*\\{|if\\h*\\(.*\\)\\h*\\{|listen\\h+\\[[\\h\\w]*:"
              + "|\"?\\w+_by_lua_block\\b.*\\{)");

  /** Its variables, its common directives and the families of the others. */
  private static final Pattern OWN_WORDS =
      Pattern.compile(
          "\\$[a-z_]{3}|(^|[{;])\\h*+((worker|proxy|fastcgi|uwsgi|scgi|grpc|gzip|ssl|limit|client|auth"
              + "|keepalive|charset|server|error|access|log)_\\w+|add_header|events|http|stream"
              + "|location|upstream|map|geo|types|listen|rewrite|return|try_files|expires|allow|deny"
              + ")([\\h{]|$)");

  private static final Pattern ASSIGNMENT =
      Pattern.compile("^\\h*+(?!error_page|location)[\\w.-]++(\\h*+=|\\h*+:\\h|\\h+\\[(?!\\w*:))");
  private static final Pattern ENDS_DIRECTIVE = Pattern.compile("[;{}](\\h*#.*)?$");

  private NginxSigns() {}

  static boolean fit(String text, SampleLines lines, boolean whole) {
    if (lines.any(OWN_SYNTAX)) {
      return true;
    }
    // A slip that nginx would refuse too is no reason to switch.
    return lines.any(OWN_WORDS)
        && !lines.any(ASSIGNMENT)
        && text.indexOf(';') >= 0
        && endsItsDirectives(lines, whole)
        && (!whole || isBalanced(text));
  }

  /** A directive over several lines indents the later ones. */
  private static boolean endsItsDirectives(SampleLines lines, boolean whole) {
    int unended = -1;
    // A part of a file starts and ends anywhere.
    boolean inStep = whole;
    for (int i = 0; i < (whole ? lines.size() : lines.size() - 1); i++) {
      String line = lines.get(i);
      boolean onlyEnds = line.strip().startsWith("{") || line.strip().startsWith(";");
      if (unended >= 0 && SampleLines.indent(line) <= unended && !onlyEnds) {
        return false;
      } else if (lines.has(i, ENDS_DIRECTIVE)) {
        unended = -1;
        inStep = true;
      } else if (unended < 0 && inStep && !lines.opensText(i)) {
        unended = SampleLines.indent(line);
      }
    }
    return unended < 0 || !whole;
  }

  /** Whether every brace and quote is closed. */
  private static boolean isBalanced(String text) {
    int depth = 0;
    char closer = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      char c = text.charAt(i);
      boolean startsWord = i == 0 || " \t\r\n;{}".indexOf(text.charAt(i - 1)) >= 0;
      if (c == '\\' && closer != '\n') {
        i++;
      } else if (closer != 0) {
        closer = c == closer ? 0 : closer;
      } else if (startsWord && (c == '"' || c == '\'' || c == '#')) {
        closer = c == '#' ? '\n' : c;
      } else {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      }
    }
    return depth == 0 && (closer == 0 || closer == '\n');
  }
}
