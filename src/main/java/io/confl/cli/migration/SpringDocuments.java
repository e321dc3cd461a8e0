package io.confl.cli.migration;

import io.confl.cli.migration.Setting.ValueForm;
import io.confl.syntax.ConflException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks that several documents keep their meaning as {@code #---} sections of one file. */
final class SpringDocuments {
  static final String CONDITION = "spring.config.activate";

  private static final String IMPORT = "spring.config.import";

  private SpringDocuments() {}

  /** A file with no condition is one document to Spring, in which a later value wins too. */
  static void check(OriginalText source, List<Setting> documents) throws ConflException {
    Map<String, Setting> earlier = new HashMap<>();
    Map<String, Setting> repeated = new LinkedHashMap<>();
    for (Setting document : documents) {
      if (document.form != ValueForm.BLOCK) {
        throw source.refusal(
            document.place(),
            "one of several documents must be a mapping",
            "convert it as a file of its own");
      }
      Map<String, Setting> values = new LinkedHashMap<>();
      collect("", document, values);
      values.forEach(
          (name, value) -> {
            if (earlier.put(name, value) != null) {
              repeated.putIfAbsent(name, value);
            }
          });
    }
    if (repeated.isEmpty()
        || earlier.keySet().stream().anyMatch(n -> n.startsWith(CONDITION + "."))) {
      return;
    }
    String cause =
        "an earlier document sets this too, but with no " + CONDITION + " the sections read as one";
    String hint = "give the documents their profiles, or convert each as a file of its own";
    Setting imports = repeated.get(IMPORT);
    if (imports != null) {
      throw source.refusal(imports.place(), cause, "list all imports in one document");
    }
    source.warn(repeated.values().iterator().next().place(), cause, hint);
  }

  private static void collect(String name, Setting value, Map<String, Setting> values) {
    if (value.form == ValueForm.BLOCK) {
      value.children.forEach(
          member -> collect(PropertyBlocks.join(name, member.name()), member, values));
    } else {
      values.put(name, value);
    }
  }
}
