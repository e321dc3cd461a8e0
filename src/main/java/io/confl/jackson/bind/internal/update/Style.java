package io.confl.jackson.bind.internal.update;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.confl.bind.internal.KeyUsage;
import io.confl.document.internal.edit.Bare;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How new values are spelled for one document.
 *
 * @param separator what the document puts between the words of a key; empty to keep the names
 * @param hasNull whether the dialect has null
 */
record Style(String separator, boolean hasNull) {

  /** The separator that the keys of a document have where their properties have none. */
  static String separatorOf(KeyUsage ledger) {
    int snake = 0;
    int kebab = 0;
    int asNamed = 0;
    for (KeyUsage.Use use : ledger.uses()) {
      String key = use.members().get(0).key();
      String words = split(use.name(), "_");
      if (!words.equals(use.name())) {
        snake += key.equals(words) ? 1 : 0;
        kebab += key.equals(split(use.name(), "-")) ? 1 : 0;
        asNamed += key.equals(use.name()) ? 1 : 0;
      }
    }
    return asNamed >= Math.max(snake, kebab) ? "" : snake >= kebab ? "_" : "-";
  }

  private static String split(String name, String separator) {
    return PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE
        .translate(name)
        .replace("_", separator);
  }

  /** The key for a property. */
  String key(String name) {
    return separator.isEmpty() || name.contains("_") ? name : split(name, separator);
  }

  /** A part of a snapshot as the editor takes it. */
  @Nullable Object spell(@Nullable Object value) {
    if (value instanceof Map<?, ?> block) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      block.forEach(
          (name, member) -> {
            if (hasNull || !isNothing(member)) {
              String key = block instanceof Snapshot.Bean ? key((String) name) : (String) name;
              members.put(key, spell(member));
            }
          });
      return members;
    } else if (value instanceof List<?> array) {
      List<@Nullable Object> elements = new ArrayList<>();
      array.forEach(element -> elements.add(spell(element)));
      while (!hasNull && !elements.isEmpty() && elements.get(elements.size() - 1) == null) {
        elements.remove(elements.size() - 1);
      }
      return elements;
    }
    return value instanceof Snapshot.Decimal decimal ? decimal.written() : value;
  }

  /** Where the document has {@code on} it gets {@code off}, and for {@code info}, {@code debug}. */
  static @Nullable Object inOldManner(Node old, @Nullable Object before, @Nullable Object after) {
    String text = old.type() == Event.STRING ? old.text() : "";
    if (before instanceof Boolean && after instanceof Boolean on) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "on", "off" -> new Bare(on ? "on" : "off");
        case "yes", "no" -> new Bare(on ? "yes" : "no");
        default -> after;
      };
    }
    boolean lowered =
        before instanceof String name
            && !text.equals(name)
            && text.equals(name.toLowerCase(Locale.ROOT));
    return lowered && after instanceof String name ? name.toLowerCase(Locale.ROOT) : after;
  }

  /** Whether nginx says this by having no directive. */
  static boolean isNothing(@Nullable Object value) {
    return value == null
        || (value instanceof List<?> list && list.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty() && !(map instanceof Snapshot.Bean));
  }
}
