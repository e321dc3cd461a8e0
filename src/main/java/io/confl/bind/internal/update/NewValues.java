package io.confl.bind.internal.update;

import io.confl.dialect.internal.Dialects;
import io.confl.document.ConflDocument;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a document parts of a snapshot: in its key style. */
final class NewValues {
  final KeyStyle style = new KeyStyle();
  private final boolean hasNull;

  NewValues(ConflDocument document) {
    hasNull = Dialects.of(document.dialect()).hasNull();
  }

  /** Whether the dialect says this by having no member. */
  boolean isLeftOut(@Nullable Object value) {
    return !hasNull
        && (value == null
            || (value instanceof List<?> list && list.isEmpty())
            || (value instanceof Map<?, ?> map
                && map.isEmpty()
                && !(map instanceof Snapshot.Bean)));
  }

  /** A value as the editor takes it. */
  @Nullable Object spell(@Nullable Object value) {
    if (value instanceof Map<?, ?> block) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      block.forEach(
          (name, member) -> {
            if (!isLeftOut(member)) {
              members.put(keyIn(block, (String) name), spell(member));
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

  private String keyIn(Map<?, ?> block, String name) {
    return block instanceof Snapshot.Bean ? style.key(name) : name;
  }
}
