package io.confl.syntax.internal.input;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.LimitException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** After a failure, guesses whether the file is in another format. It never decides a value. */
public final class Lookalikes {
  private static final int REACH = 4096;
  private static final int LONGEST_LINE = 200;

  private record Sign(boolean dialect, Pattern pattern, String remark) {}

  private static final List<Sign> SIGNS =
      List.of(
          format("\\A\\s*<(\\?xml|!--|!DOCTYPE|[A-Za-z][\\w:.-]*[\\s>/])", "XML"),
          dialect(
              "<<[A-Z]+$|^\\h*\\.(include|try_include|priority|inherit|load)\\h*[(\"']",
              "UCL",
              "UCL"),
          dialect(
              "^\\h*(location\\h+(=|~\\*?|\\^~)\\h.*\\{|if\\h*\\(.*\\)\\h*\\{|listen\\h+\\[|\\w+_by_lua_block\\b|map\\h+\\$\\w+\\h+\\$"
                  + "|(worker_processes|server_name|proxy_pass|fastcgi_param|proxy_set_header|add_header|log_format|gzip_types|ssl_protocols)\\h+[^=:\\s]"
                  + "|(internal|ip_hash|least_conn);)",
              "nginx",
              "NGINX"),
          format(
              "^\\[\\[[\\w.\"-]+]]\\h*$|^\\[[\\w.\"-]+]\\h*(#.*)?\\R(\\h*(#.*)?\\R){0,20}\\h*[\\w.\"-]+\\h*=\\h*[\"'\\[{]|=\\h*\"\"\"",
              "TOML"),
          format("^\\[[A-Za-z][\\w .:\"/-]*]\\h*([#;].*)?$", "INI or TOML"),
          format(
              "\\A(\\h*(#.*)?\\R){0,40}(---|%YAML|- )|^\\h*(- )?[\\w.\"'/-]+:\\h*([|>][+-]?|&\\w+)?\\h*(#.*)?\\R(\\h*(#.*)?\\R){0,20}(\\h+[\\w.\"'/<-]+:|\\h*- )|^\\h*[\\w.-]+: [|>][+-]?$|^---$",
              "YAML"));

  private Lookalikes() {}

  private static Sign format(String pattern, String name) {
    return new Sign(
        false,
        Pattern.compile(pattern, Pattern.MULTILINE),
        "this looks like " + name + ", which needs its own parser");
  }

  private static Sign dialect(String pattern, String name, String constant) {
    return new Sign(
        true,
        Pattern.compile(pattern, Pattern.MULTILINE),
        "this looks like "
            + name
            + ": read it with builder().dialect(Dialect."
            + constant
            + ") or --from "
            + constant.toLowerCase(Locale.ROOT));
  }

  /**
   * Adds a remark to a failure if the text near it looks like another format.
   *
   * @param suggestDialects whether nginx and UCL count as other formats
   */
  public static ConflException explain(ConflException failure, Window in, boolean suggestDialects) {
    String remark =
        failure instanceof LimitException ? null : remark(in.recentText(REACH), suggestDialects);
    return remark == null ? failure : Failures.withRemark(failure, remark);
  }

  private static @Nullable String remark(String text, boolean suggestDialects) {
    // Short lines keep the patterns quick.
    StringBuilder sample = new StringBuilder();
    text.lines()
        .forEach(
            line -> sample.append(line, 0, Math.min(line.length(), LONGEST_LINE)).append('\n'));
    for (Sign sign : SIGNS) {
      if ((suggestDialects || !sign.dialect) && sign.pattern.matcher(sample).find()) {
        return sign.remark;
      }
    }
    return null;
  }
}
