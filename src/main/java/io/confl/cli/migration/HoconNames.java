package io.confl.cli.migration;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import io.confl.cli.migration.HoconSyntax.Substitution;
import io.confl.cli.migration.Setting.ValueForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Knows what each substitution of a HOCON file points at, in the file or outside it. */
final class HoconNames {
  private final HoconSyntax syntax;
  private final ConfigObject known;
  private final Set<List<String>> written = new HashSet<>();

  /** By the text of its reference. */
  private final Map<String, List<String>> paths = new HashMap<>();

  private final Map<List<String>, ValueForm> outside = new LinkedHashMap<>();
  private final Set<List<String>> required = new HashSet<>();

  /** Takes the file's value without whatever comes from outside. */
  HoconNames(HoconSyntax syntax, ConfigObject known) {
    this.syntax = syntax;
    this.known = known;
    syntax.substitutions.forEach((piece, reference) -> paths.put(piece.text, reference.path()));
    collect(syntax.root, List.of());
  }

  private void collect(Setting value, List<String> path) {
    written.add(path);
    for (Setting child : value.form == ValueForm.ARRAY ? List.<Setting>of() : value.children) {
      List<String> inner = new ArrayList<>(path);
      if (value.form == ValueForm.BLOCK) {
        inner.add(child.name());
      }
      collect(child, inner);
    }
  }

  Substitution substitution(Setting piece) {
    return Objects.requireNonNull(syntax.substitutions.get(piece));
  }

  private List<String> path(Setting reference) {
    return Objects.requireNonNull(paths.get(reference.text));
  }

  private @Nullable ConfigValue find(Setting reference) {
    ConfigValue value = known;
    for (String key : path(reference)) {
      value = value instanceof ConfigObject block ? block.get(key) : null;
    }
    return value;
  }

  boolean isOutside(Setting reference) {
    return find(reference) == null && !written.contains(path(reference));
  }

  /** What a value turns out to be; anything but a block or an array is called a string. */
  ValueForm formOf(Setting value) {
    if (value.form == ValueForm.SUM) {
      return formOf(value.children.get(value.children.size() - 1));
    } else if (value.form != ValueForm.REFERENCE) {
      return value.isParent() ? value.form : ValueForm.STRING;
    } else if (isOutside(value)) {
      return outside.getOrDefault(path(value), ValueForm.STRING);
    }
    ConfigValue target = find(value);
    return target instanceof ConfigObject
        ? ValueForm.BLOCK
        : target instanceof ConfigList ? ValueForm.ARRAY : ValueForm.STRING;
  }

  /** Notes that a substitution is carried, in a place that wants this form. */
  Substitution use(Setting piece, ValueForm form) {
    Substitution reference = substitution(piece);
    if (isOutside(piece)) {
      outside.merge(
          reference.path(), form, (old, fresh) -> fresh == ValueForm.STRING ? old : fresh);
      if (!reference.optional()) {
        required.add(reference.path());
      }
    }
    return reference;
  }

  /** Whether members merge into this value. What comes from outside is taken to be a block. */
  boolean takeAsBlock(Setting value) {
    if (value.form == ValueForm.REFERENCE && value.children.isEmpty() && find(value) == null) {
      outside.replace(path(value), ValueForm.BLOCK);
      return true;
    }
    return formOf(value) == ValueForm.BLOCK;
  }

  void takeAsArray(Setting value) {
    if (value.form == ValueForm.REFERENCE) {
      outside.replace(path(value), ValueForm.ARRAY);
    }
  }

  /** A different made-up value for each name from outside, to try the result with. */
  Map<List<String>, Object> standIns(boolean optionalToo) {
    Map<List<String>, Object> values = new LinkedHashMap<>();
    outside.forEach(
        (path, form) -> {
          String mark = "outside" + values.size();
          if (optionalToo || required.contains(path)) {
            values.put(
                path,
                form == ValueForm.BLOCK
                    ? Map.of(mark, mark)
                    : form == ValueForm.ARRAY ? List.of(mark) : mark);
          }
        });
    return values;
  }
}
