package io.confl.cli.migration;

import io.confl.cli.migration.HoconSyntax.Substitution;
import io.confl.cli.migration.Setting.ValueForm;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies HOCON's rules for a repeated key, and says each substitution in confl's words. */
final class HoconMerger {
  static final String RESOLVE = "add --resolve to write the values in place of the substitutions";

  private final OriginalText source;
  private final HoconSyntax syntax;
  private final HoconNames names;
  private final Map<Setting, Map<String, Integer>> memberIndexes = new HashMap<>();

  /** The comments above a repeated key, which go to the first thing that it sets. */
  private final List<String> heading = new ArrayList<>();

  private boolean sawInclude;
  private boolean warnedOfEmpty;
  private long copied;

  HoconMerger(OriginalText source, HoconSyntax syntax, HoconNames names) {
    this.source = source;
    this.syntax = syntax;
    this.names = names;
  }

  Setting merge() throws IOException {
    Setting root = Setting.block();
    addMembers(root, syntax.root, List.of());
    return root;
  }

  /** The path is null inside an array, where no substitution can point. */
  private void addMembers(Setting block, Setting written, @Nullable List<String> path)
      throws IOException {
    Map<String, Integer> indexes = memberIndexes.computeIfAbsent(block, HoconMerger::indexes);
    for (Setting member : written.children) {
      if (member.form == ValueForm.INCLUDE) {
        sawInclude = true;
        member.above.addAll(0, takeHeading());
        append(block, member);
        continue;
      }
      int index = indexes.getOrDefault(member.name(), -1);
      if (index >= 0
          && sawInclude
          && block.children.stream()
              .skip(index)
              .anyMatch(later -> later.form == ValueForm.INCLUDE)) {
        throw source.refusal(
            member.place(),
            "this key is set both before and after an include",
            "move the include, or add --include-root DIR to write its values here");
      }
      List<String> inner =
          path == null ? null : Stream.concat(path.stream(), Stream.of(member.name())).toList();
      Setting earlier = index < 0 ? null : block.children.get(index);
      Setting value = assign(earlier, member, inner).named(member.name());
      if (index < 0) {
        indexes.put(member.name(), block.children.size());
        append(block, value);
      } else {
        block.children.set(index, value);
      }
    }
    block.footer.addAll(written.footer);
  }

  private static Map<String, Integer> indexes(Setting block) {
    Map<String, Integer> indexes = new HashMap<>();
    for (int i = 0; i < block.children.size(); i++) {
      if (block.children.get(i).form != ValueForm.INCLUDE) {
        indexes.put(block.children.get(i).name(), i);
      }
    }
    return indexes;
  }

  /** The comments that ended a block stay above what a repeat adds to it. */
  private static void append(Setting parent, Setting child) {
    child.above.addAll(0, parent.footer);
    parent.footer.clear();
    parent.children.add(child);
  }

  /** The value that a key has after one more line for it, with the comments of both. */
  private Setting assign(@Nullable Setting earlier, Setting written, @Nullable List<String> path)
      throws IOException {
    List<Setting> pieces = written.form == ValueForm.TEMPLATE ? written.children : List.of(written);
    if (earlier != null && earlier.isParent() && extendsInPlace(earlier, pieces, path)) {
      heading.addAll(written.above);
      Stream.of(openings(written, pieces)).filter(text -> !text.isEmpty()).forEach(heading::add);
      int size = earlier.children.size();
      Setting value =
          earlier.form == ValueForm.BLOCK
              ? block(earlier, pieces, path)
              : array(earlier, pieces, path);
      value.above.addAll(takeHeading());
      Setting last =
          value.children.size() > size ? value.children.get(value.children.size() - 1) : value;
      last.trailing = Setting.joined(last.trailing, written.trailing);
      return value;
    }
    written.above.addAll(0, takeHeading());
    List<String> above = new ArrayList<>();
    if (earlier != null) {
      above.addAll(earlier.above);
      above.addAll(earlier.innerComments());
    }
    Setting old = earlier == null ? null : copy(earlier, written);
    Setting value =
        switch (formOf(pieces, earlier, path)) {
          case BLOCK -> block(old, pieces, path);
          case ARRAY -> array(old, pieces, path);
          default -> text(old, pieces, path);
        };
    written.above.stream().dropWhile(line -> earlier != null && line.isEmpty()).forEach(above::add);
    value.above.addAll(0, above);
    value.opening = openings(written, pieces);
    value.trailing = Setting.joined(earlier == null ? "" : earlier.trailing, written.trailing);
    return value.at(earlier == null ? written.start : written.place(), written.end);
  }

  private List<String> takeHeading() {
    List<String> lines = List.copyOf(heading);
    heading.clear();
    return lines;
  }

  private static String openings(Setting written, List<Setting> pieces) {
    return Stream.concat(Stream.of(written), pieces.stream())
        .distinct()
        .map(
            piece ->
                piece.equals(written)
                    ? piece.opening
                    : Setting.joined(piece.opening, piece.trailing))
        .reduce("", Setting::joined);
  }

  /** Whether the pieces only add members to the earlier block, or elements to the earlier array. */
  private boolean extendsInPlace(
      Setting earlier, List<Setting> pieces, @Nullable List<String> path) {
    int first = isSelf(pieces.get(0), path) ? 1 : 0;
    return (first == 1 || earlier.form == ValueForm.BLOCK)
        && pieces.stream()
            .skip(first)
            .allMatch(piece -> piece.form == earlier.form || (pieces.size() > 1 && isSpace(piece)));
  }

  private Setting copy(Setting value, Setting at) throws ConflException {
    copied += value.size();
    if (copied > OriginalText.MAX_VALUES) {
      throw source.refusal(
          at.place(), "the file expands to more than " + OriginalText.MAX_VALUES + " values", "");
    }
    return value.copy();
  }

  private static boolean isSpace(Setting piece) {
    return piece.form == ValueForm.STRING && piece.text.isBlank();
  }

  private boolean isSelf(Setting piece, @Nullable List<String> path) {
    Substitution reference = syntax.substitutions.get(piece);
    return reference != null && (reference.path().isEmpty() || reference.path().equals(path));
  }

  private ValueForm formOf(
      List<Setting> pieces, @Nullable Setting earlier, @Nullable List<String> path) {
    for (Setting piece : pieces) {
      Setting meant = isSelf(piece, path) ? earlier : piece;
      ValueForm form = meant == null ? ValueForm.STRING : names.formOf(meant);
      if (form == ValueForm.BLOCK || form == ValueForm.ARRAY) {
        return form;
      }
    }
    return ValueForm.STRING;
  }

  private Setting block(
      @Nullable Setting earlier, List<Setting> pieces, @Nullable List<String> path)
      throws IOException {
    Setting value = earlier != null && names.takeAsBlock(earlier) ? earlier : null;
    for (Setting piece : pieces) {
      if (piece.form == ValueForm.BLOCK) {
        if (value == null || value.form != ValueForm.BLOCK) {
          value = new Setting(ValueForm.BLOCK, value == null ? "" : ReferenceSpelling.value(value));
        }
        addMembers(value, piece, path);
      } else if (piece.form == ValueForm.REFERENCE && !isSelf(piece, path)) {
        if (value != null && value.form == ValueForm.BLOCK) {
          throw overBlock(piece);
        }
        Setting reference = reference(piece, null, ValueForm.BLOCK, path);
        value = value == null ? reference : sum(List.of(value, reference));
      }
    }
    return value == null ? Setting.block() : value;
  }

  private Setting array(
      @Nullable Setting earlier, List<Setting> pieces, @Nullable List<String> path)
      throws IOException {
    List<Setting> operands = new ArrayList<>();
    for (Setting piece : pieces) {
      if (piece.form == ValueForm.ARRAY) {
        if (operands.isEmpty() || operands.get(operands.size() - 1).form != ValueForm.ARRAY) {
          operands.add(Setting.array());
        }
        Setting array = operands.get(operands.size() - 1);
        for (Setting element : piece.children) {
          append(array, assign(null, element, null));
        }
        array.footer.addAll(piece.footer);
      } else if (!isSelf(piece, path)) {
        if (piece.form == ValueForm.REFERENCE) {
          operands.add(
              reference(
                  piece, pieces.size() > 1 ? Setting.array() : earlier, ValueForm.ARRAY, path));
        }
      } else if (earlier != null) {
        names.takeAsArray(earlier);
        Setting last = operands.isEmpty() ? null : operands.get(operands.size() - 1);
        if (last != null && last.form == ValueForm.ARRAY && earlier.form == ValueForm.ARRAY) {
          earlier.children.forEach(element -> last.children.add(element.copy()));
        } else {
          operands.add(last == null ? earlier : copy(earlier, piece));
        }
      } else {
        withoutEarlier(piece);
        source.warn(
            offset(piece),
            "nothing in this file comes before these elements, so they are the whole array",
            "add those that a reference.conf gives");
      }
    }
    return operands.size() == 1 ? operands.get(0) : inExpression(sum(operands), pieces.get(0));
  }

  private Setting text(@Nullable Setting earlier, List<Setting> pieces, @Nullable List<String> path)
      throws IOException {
    Setting template = new Setting(ValueForm.TEMPLATE, "");
    for (Setting piece : pieces) {
      if (piece.form != ValueForm.REFERENCE) {
        template.children.add(new Setting(piece.form, piece.text));
      } else if (!isSelf(piece, path)) {
        if (pieces.size() == 1
            && earlier != null
            && earlier.form == ValueForm.BLOCK
            && names.isOutside(piece)) {
          throw overBlock(piece);
        }
        Setting fallback = pieces.size() > 1 ? Setting.scalar("") : earlier;
        template.children.add(reference(piece, fallback, ValueForm.STRING, path));
      } else if (earlier != null) {
        template.children.add(copy(earlier, piece));
      } else if (pieces.size() == 1 && names.substitution(piece).optional()) {
        throw noDefault(piece);
      } else {
        withoutEarlier(piece);
      }
    }
    if (pieces.size() == 1) {
      return template.children.get(0);
    }
    return template.children.stream()
            .allMatch(p -> p.form == ValueForm.STRING || p.form == ValueForm.LITERAL)
        ? Setting.scalar(template.children.stream().map(p -> p.text).collect(Collectors.joining()))
        : template;
  }

  private Setting reference(
      Setting piece, @Nullable Setting fallback, ValueForm form, @Nullable List<String> path)
      throws ConflException {
    Substitution written = names.use(piece, form);
    List<String> target = written.path();
    if (path != null
        && target.size() > path.size()
        && target.subList(0, path.size()).equals(path)) {
      throw source.refusal(
          offset(piece), "this refers to a part of its own earlier value", RESOLVE);
    }
    Setting reference = new Setting(ValueForm.REFERENCE, piece.text);
    if (written.optional() && names.isOutside(piece)) {
      if (fallback == null) {
        throw noDefault(piece);
      }
      if (fallback.form == ValueForm.STRING && !fallback.text.isEmpty() && !warnedOfEmpty) {
        warnedOfEmpty = true;
        source.warn(
            offset(piece),
            "here and below, an empty variable gives the default, where HOCON gives empty text",
            "check that no such variable is set to nothing on purpose");
      }
      reference.children.add(inExpression(fallback, piece));
    }
    return reference;
  }

  private Setting inExpression(Setting value, Setting at) throws ConflException {
    source.checkDepth(value.depth(), offset(at));
    if (value.form == ValueForm.BLOCK) {
      throw source.refusal(offset(at), "this would put a block inside a confl expression", RESOLVE);
    }
    for (Setting child : value.children) {
      inExpression(child, at);
    }
    return value;
  }

  private static Setting sum(List<Setting> operands) {
    Setting sum = new Setting(ValueForm.SUM, "");
    sum.children.addAll(operands);
    return sum;
  }

  private void withoutEarlier(Setting piece) throws ConflException {
    if (sawInclude || !names.substitution(piece).optional()) {
      throw source.refusal(
          offset(piece),
          "this adds to a value that the file itself does not set",
          sawInclude
              ? "write the whole value, or add --include-root DIR to write the included ones here"
              : "write the whole value");
    }
  }

  private ConflException noDefault(Setting piece) {
    return source.refusal(
        offset(piece),
        "confl cannot leave a value out when a variable is not set",
        "set a default on the line above, drop the ?, or " + RESOLVE);
  }

  private ConflException overBlock(Setting piece) {
    return source.refusal(
        offset(piece),
        "confl merges a block over a reference, but no reference over a block",
        "put the substitution first, or " + RESOLVE);
  }

  private int offset(Setting piece) {
    Substitution written = syntax.substitutions.get(piece);
    return written == null ? piece.place() : written.offset();
  }
}
