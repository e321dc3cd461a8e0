package io.confl.cli.schema;

import com.networknt.schema.Schema;
import com.networknt.schema.keyword.KeywordValidator;
import com.networknt.schema.keyword.RefValidator;
import io.confl.bind.internal.KeyNames;
import io.confl.syntax.internal.tree.Node;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the schemas that apply to a value. Its keys cannot be read before that is known, so of
 * several forms it takes the one that the value is most like.
 */
final class Alternatives {
  private static final int TYPE_ID = 1000;
  private static final int SHAPE = TYPE_ID * TYPE_ID;

  private final SchemaFile file;
  private final @Nullable Node value;

  /** By their locations. */
  final Map<String, Schema> found = new LinkedHashMap<>();

  /** Whether there were forms to choose from, and not just one was chosen. */
  boolean isOpen;

  /** Without a value, it takes every form. */
  Alternatives(SchemaFile file, @Nullable Node value) {
    this.file = file;
    this.value = value;
  }

  void add(Schema schema) {
    WorkLimit.stopIfAbandoned();
    if (found.putIfAbsent(schema.getSchemaLocation().toString(), schema) != null) {
      return;
    }
    for (KeywordValidator keyword : schema.getValidators()) {
      if (keyword instanceof RefValidator reference) {
        add(Objects.requireNonNull(reference.getSchemaRef().getSchema()));
      }
    }
    file.parts(schema, "allOf").forEach(this::add);
    for (String keyword : List.of("anyOf", "oneOf")) {
      List<Schema> chosen = choose(file.parts(schema, keyword));
      isOpen |= chosen.size() > 1;
      chosen.forEach(this::add);
    }
    for (Schema test : file.part(schema, "if").toList()) {
      int likeness = value == null ? 0 : likeness(test, value);
      boolean isDecided = Math.abs(likeness) > TYPE_ID / 2;
      isOpen |= !isDecided;
      if (!isDecided || likeness > 0) {
        file.part(schema, "then").forEach(this::add);
      }
      if (!isDecided || likeness < 0) {
        file.part(schema, "else").forEach(this::add);
      }
    }
  }

  private List<Schema> choose(List<Schema> forms) {
    Node node = value;
    if (node == null || forms.size() < 2) {
      return forms;
    } else if (node.isScalar()) {
      List<Schema> scalars = forms.stream().filter(form -> typeOf(form).takesScalar()).toList();
      return scalars.isEmpty() ? forms : scalars;
    }
    return List.of(Collections.max(forms, Comparator.comparingInt(form -> likeness(form, node))));
  }

  private SchemaType typeOf(Schema form) {
    return file.type(List.of(form));
  }

  private int likeness(Schema form, Node node) {
    SchemaType type = typeOf(form);
    if (!type.types().isEmpty() && !type.types().contains(node.isBlock() ? "object" : "array")) {
      // One block may still be the only element of a list.
      return type.types().contains("array") ? -SHAPE / 2 : -SHAPE;
    } else if (node.isArray()) {
      return node.size() == 0 ? 0 : likeness(type.element(0), node.children().get(0));
    }
    int likeness = 0;
    Set<String> missing = new HashSet<>(type.required());
    for (Node member : node.children()) {
      String name = type.nameOf(member.key());
      missing.remove(name);
      likeness += name == null ? -1 : 1 + likeness(type.member(name), member);
    }
    return likeness - missing.size();
  }

  /** A constant is how a form is told from the others. */
  private static int likeness(SchemaType type, Node node) {
    if (type.choices().isEmpty() || !node.isScalar()) {
      return type.types().contains("object") == node.isBlock() ? 1 : 0;
    }
    KeyNames names = type.constantNames();
    boolean fits =
        type.choices().contains(node.text()) || (names != null && names.match(node.text()) != null);
    return type.choices().size() > 1 ? (fits ? 1 : -1) : fits ? TYPE_ID : -TYPE_ID;
  }
}
