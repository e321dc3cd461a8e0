package io.confl.bind.internal.update;

import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.NodeAssembler;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Knows what a class has for the keys that its block leaves out. */
final class ClassDefaults {
  /**
   * What an empty block binds to.
   *
   * @param properties null if the class takes any key
   */
  record Empty(Map<?, ?> values, @Nullable List<String> properties) {
    /** Whether the class writes this key, but does not read it. */
    boolean computes(String name) {
      return values.containsKey(name) && properties != null && !properties.contains(name);
    }

    /** Whether a block gives this value without the key. */
    boolean covers(String name, @Nullable Object value) {
      return computes(name) || Objects.equals(values.get(name), value);
    }
  }

  private final Mapping mapping;
  private final Map<Class<?>, Optional<Empty>> known = new HashMap<>();

  ClassDefaults(Mapping mapping) {
    this.mapping = mapping;
  }

  /**
   * What has to be written of a value where there was no key: not what its classes have anyway, and
   * a null for each default that would come back.
   */
  @Nullable Object needed(@Nullable Object value) throws IOException {
    return needed(value, null, false);
  }

  /** What differs from the default that a value replaces is always written. */
  private @Nullable Object needed(@Nullable Object value, @Nullable Object old, boolean merges)
      throws IOException {
    if (value instanceof List<?> array) {
      List<@Nullable Object> elements = new ArrayList<>();
      for (Object element : array) {
        elements.add(needed(element));
      }
      return elements;
    } else if (!(value instanceof Map<?, ?>)) {
      return value;
    }
    Map<?, ?> wanted = (Map<?, ?>) value;
    Empty empty = of(wanted);
    Map<?, ?> base =
        old instanceof Snapshot.Bean bean && Snapshot.sameClass(bean, wanted) ? bean : null;
    if (base != null && merges) {
      empty = new Empty(base, empty == null ? null : empty.properties);
    }
    Map<String, @Nullable Object> members =
        value instanceof Snapshot.Bean bean ? new Snapshot.Bean(bean.type) : new LinkedHashMap<>();
    for (Map.Entry<?, ?> member : wanted.entrySet()) {
      String name = (String) member.getKey();
      Object replaced = base == null ? null : base.get(name);
      boolean changed = base != null && !Objects.equals(replaced, member.getValue());
      if (empty == null
          || !empty.covers(name, member.getValue())
          || (changed && !empty.computes(name))) {
        members.put(name, neededFor(wanted, name, replaced));
      }
    }
    for (Object name : empty == null ? List.of() : empty.values.keySet()) {
      if (!wanted.containsKey(name) && empty != null && !empty.covers((String) name, null)) {
        members.put((String) name, null);
      }
    }
    return members;
  }

  /** What has to be written of a member whose default is known. */
  @Nullable Object neededFor(Map<?, ?> block, String name, @Nullable Object byDefault)
      throws IOException {
    PropertyModel property = Snapshot.propertyOf(block, name, mapping.binder());
    return needed(block.get(name), byDefault, property != null && property.merges());
  }

  /** Whether a block without this key would have a value for it. */
  boolean comesBack(Map<?, ?> block, String name) throws IOException {
    Empty empty = of(block);
    return empty != null && !empty.covers(name, null);
  }

  /** Null for a map, and for a class that needs keys to be made or to be told from others. */
  @Nullable Empty of(Map<?, ?> block) throws IOException {
    if (!(block instanceof Snapshot.Bean bean)) {
      return null;
    }
    Optional<Empty> empty = known.get(bean.type);
    if (empty == null) {
      empty = Optional.ofNullable(bindEmpty(bean));
      known.put(bean.type, empty);
    }
    return empty.orElse(null);
  }

  private @Nullable Empty bindEmpty(Snapshot.Bean example) throws IOException {
    TypeModel type = mapping.binder().describe(example.type);
    String typeKey = type.typeKey();
    Location at = NodeAssembler.NOWHERE;
    List<Node> members = new ArrayList<>();
    if (typeKey != null && example.get(typeKey) instanceof String id) {
      members.add(Node.scalar(Event.STRING, id, Quote.DOUBLE, at, at).withKey(typeKey));
    } else if (type.typeId() != TypeModel.TypeId.NONE) {
      return null;
    }
    BoundDocument<?> read =
        mapping.tryBind(Tree.of(Node.block(members, at, at), Repeats.LAST_WINS), example.type);
    if (read == null
        || !(mapping.snapshot(read.value(), example.type) instanceof Snapshot.Bean values)) {
      return null;
    }
    values.remove(typeKey);
    return new Empty(values, read.usage().propertiesOf(read.root()));
  }
}
