package io.confl.bind.internal.update;

import io.confl.bind.internal.Binder;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.source.NginxBlocks;
import io.confl.dialect.internal.Dialects;
import io.confl.document.ConflDocument;
import io.confl.document.internal.edit.OwnLine;
import io.confl.jackson.bind.ConflComment;
import io.confl.jackson.bind.NginxBlock;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a document parts of a snapshot: in its key style, and with their properties' comments. */
final class NewValues {
  final KeyStyle style = new KeyStyle();
  private final ConflDocument document;
  private final Binder binder;
  private final boolean hasNull;
  private final boolean isJson;

  NewValues(ConflDocument document, Node root, Binder binder) {
    this.document = document;
    this.binder = binder;
    hasNull = Dialects.of(document.dialect()).hasNull();
    isJson =
        document.source("").isPresent()
            && (root.isArray() || root.children().stream().allMatch(Node::isKeyQuoted));
  }

  /** Whether the document is JSON, which an edit should leave JSON. */
  boolean isJson() {
    return isJson;
  }

  /** Whether the dialect says this by having no member. */
  boolean isLeftOut(@Nullable Object value) {
    boolean isEmpty =
        (value instanceof List<?> list && list.isEmpty())
            || (value instanceof Map<?, ?> map && map.isEmpty() && !(map instanceof Snapshot.Bean));
    return value == null ? !hasNull : isEmpty && Dialects.of(document.dialect()).hasDirectives();
  }

  /** A value as the editor takes it. Once that is in the document, {@link #complete} it. */
  @Nullable Object spell(@Nullable Object value) {
    if (value instanceof Map<?, ?> block) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      block.forEach(
          (name, member) -> {
            if (!isLeftOut(member) && !name.equals(NginxBlocks.SNAPSHOT_KEY)) {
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

  /** Adds what a plain value cannot carry to one that was just written: comments and directives. */
  void complete(KeyPath path, @Nullable Object value) throws IOException {
    if (value instanceof List<?> elements) {
      for (int i = 0; i < elements.size(); i++) {
        complete(path.index(i), elements.get(i));
      }
    } else if (value instanceof Map<?, ?> block) {
      for (Map.Entry<?, ?> member : block.entrySet()) {
        String name = (String) member.getKey();
        if (member.getValue() instanceof NginxBlock directives) {
          new DirectiveUpdate(document).append(path, directives);
        } else {
          complete(path.key(keyIn(block, name)), member.getValue());
          comment(path.key(keyIn(block, name)), commentOf(block, name));
        }
      }
    }
  }

  @Nullable String commentOf(Map<?, ?> block, String name) {
    PropertyModel property = Snapshot.propertyOf(block, name, binder);
    if (property == null || !(block instanceof Snapshot.Bean bean)) {
      return null;
    }
    String comment = property.comment();
    return comment != null ? comment : declaredComment(bean.type, property.javaName());
  }

  /** A builder reads the property, but its comment is on the class that is built. */
  private static @Nullable String declaredComment(Class<?> type, String javaName) {
    Pattern named = Pattern.compile("(?i)(get|is)?" + Pattern.quote(javaName));
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(
            owner ->
                Stream.<AccessibleObject>concat(
                    Stream.of(owner.getDeclaredFields()), Stream.of(owner.getDeclaredMethods())))
        .filter(
            member ->
                member.isAnnotationPresent(ConflComment.class)
                    && named.matcher(((Member) member).getName()).matches())
        .map(member -> member.getAnnotation(ConflComment.class).value())
        .findFirst()
        .orElse(null);
  }

  void comment(KeyPath path, @Nullable String text) {
    try {
      if (text != null && !text.isBlank() && !isJson && document.has(path.toString())) {
        document
            .set(path.toString(), OwnLine.INSTANCE)
            .setComment(path.toString(), text.stripTrailing());
      }
    } catch (ConflException ignored) {
      // The file's charset cannot hold the comment, which is no reason to go without the value.
    }
  }
}
