package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.ExpansionCounter;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Limits;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts values in for {@code $NAME} and <code>${NAME}</code>. */
final class Variables {
  private final Map<String, String> values = new HashMap<>();
  private final Limits limits;
  private final ExpansionCounter growth;

  /** No variables, as without a resolver. */
  Variables(Limits limits, ExpansionCounter growth) {
    this.limits = limits;
    this.growth = growth;
  }

  /** Adds the granted scalars, and the file's own {@code CURDIR} and {@code FILENAME}. */
  void define(Grants grants, ConfigFile file) {
    // A text with no file finds its includes from the granted folders.
    values.put("CURDIR", ".");
    Map<String, @Nullable Object> granted = grants.variables();
    if (granted != null) {
      granted.forEach(
          (name, value) -> {
            if (!name.isEmpty()
                && value != null
                && !(value instanceof Map || value instanceof List)) {
              values.put(name, value.toString());
            }
          });
    }
    Path path = file.real() != null ? file.real() : file.path();
    if (path != null) {
      values.put("FILENAME", path.toAbsolutePath().toString());
      values.put("CURDIR", path.toAbsolutePath().resolveSibling("").toString());
    } else if (file.resource() != null) {
      values.put("FILENAME", file.name());
      values.put("CURDIR", ".");
    }
  }

  /** As in libucl, a text that names no known variable stays as it is, {@code $$} included. */
  String expand(String text, Location at) throws ConflException {
    int dollar = values.isEmpty() ? -1 : text.indexOf('$');
    if (dollar < 0) {
      return text;
    }
    StringBuilder expanded = new StringBuilder();
    boolean found = false;
    int copied = 0;
    while (dollar >= 0) {
      int next = dollar + 1;
      boolean braced = text.startsWith("{", next);
      if (text.startsWith("$", next)) {
        expanded.append(text, copied, next);
        copied = ++next;
      } else {
        Map.Entry<String, String> variable = longestAt(text, braced ? next + 1 : next, braced);
        if (variable != null) {
          found = true;
          growth.addText(variable.getValue().length(), at);
          expanded.append(text, copied, dollar).append(variable.getValue());
          next += variable.getKey().length() + (braced ? 2 : 0);
          copied = next;
        }
      }
      if (expanded.length() + (text.length() - copied) > limits.stringLength()) {
        throw limits.stringTooLong(at);
      }
      dollar = text.indexOf('$', next);
    }
    return found ? expanded.append(text, copied, text.length()).toString() : text;
  }

  /** A name without braces needs no end: {@code $ABItest} starts with {@code ABI}. */
  private Map.@Nullable Entry<String, String> longestAt(String text, int at, boolean braced) {
    Map.Entry<String, String> longest = null;
    for (Map.Entry<String, String> variable : values.entrySet()) {
      String name = variable.getKey();
      if (text.startsWith(name, at)
          && (!braced || text.startsWith("}", at + name.length()))
          && (longest == null || name.length() > longest.getKey().length())) {
        longest = variable;
      }
    }
    return longest;
  }
}
