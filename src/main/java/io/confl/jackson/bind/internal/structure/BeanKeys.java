package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.deser.BeanDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.ObjectIdValueProperty;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import io.confl.jackson.bind.internal.Spellings;
import io.confl.jackson.bind.internal.Target;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys that a bean takes, as its deserializer has them. Safe to share between threads. */
final class BeanKeys {
  /**
   * A property.
   *
   * @param bit its bit in a set of properties; zero if there are too many for a long
   */
  record Slot(String name, Target target, long bit) {}

  /** The keys of a plain block, and their properties' names if those are spelled otherwise. */
  private static final class Shape {
    final String @Nullable [] keys;
    final String @Nullable [] names;

    Shape(String @Nullable [] keys, String @Nullable [] names) {
      this.keys = keys;
      this.names = names;
    }

    @SuppressWarnings("ReferenceEquality") // Keys are interned, and a miss only costs a look-up.
    boolean fits(Entry[] members) {
      if (keys == null || keys.length != members.length) {
        return false;
      }
      for (int i = 0; i < keys.length; i++) {
        if (keys[i] != members[i].key() || members[i].isRepeats()) {
          return false;
        }
      }
      return true;
    }
  }

  private static final String UNWRAPPED_PARAMETER = "@JsonUnwrapped/";

  /** Opens the protected part of a deserializer, by way of a copy. */
  private static final class Insight extends BeanDeserializer {
    private static final long serialVersionUID = 1L;

    Insight(BeanDeserializerBase bean) {
      super(bean);
    }

    Set<String> ignored() {
      return _ignorableProps == null ? Set.of() : _ignorableProps;
    }

    @Nullable Target others() {
      if (_anySetter != null) {
        return Target.of(_anySetter.getType());
      }
      return _ignoreAllUnknown || _includableProps != null ? Target.UNTYPED : null;
    }

    boolean hasAnySetter() {
      return _anySetter != null;
    }

    boolean hasParts() {
      return _unwrappedPropertyHandler != null;
    }
  }

  /** Whether unwrapped beans take some of the keys. */
  final boolean hasParts;

  /** Whether a block is read as another type, and so has no keys of this one. */
  final boolean delegates;

  final boolean hasAnySetter;

  /** What becomes of keys that no property has; null if they are unknown. */
  final @Nullable Target others;

  final List<String> required = new ArrayList<>();
  final Spellings properties;
  private final Spellings accepted;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private long requiredBits;

  /** The spellings met so far, up to a bound. Replaced, never changed. */
  private volatile Map<String, Slot> met;

  /** Blocks of one type mostly have the same keys in the same order. A lost update does no harm. */
  private Shape lastShape = new Shape(null, null);

  BeanKeys(
      BeanDeserializerBase bean, List<SettableBeanProperty> typed, DeserializationConfig config) {
    Insight insight = new Insight(bean);
    hasParts = insight.hasParts();
    hasAnySetter = insight.hasAnySetter();
    others = insight.others();
    delegates = bean.getValueInstantiator().canCreateUsingDelegate();
    List<SettableBeanProperty> all = new ArrayList<>(typed);
    bean.creatorProperties().forEachRemaining(all::add);
    bean.properties().forEachRemaining(all::add);
    all.removeIf(
        property ->
            property.getName().startsWith(UNWRAPPED_PARAMETER)
                || insight.ignored().contains(property.getName()));
    all.forEach(this::add);
    for (SettableBeanProperty property : typed) {
      TypeDeserializer types = property.getValueTypeDeserializer();
      add(types.getPropertyName(), Target.SINGLE);
    }
    properties = new Spellings(slots.keySet());
    for (SettableBeanProperty property : all) {
      for (PropertyName alias : property.findAliases(config)) {
        slots.putIfAbsent(alias.getSimpleName(), slot(property.getName()));
      }
    }
    insight.ignored().forEach(name -> add(name, Target.UNTYPED));
    accepted = new Spellings(slots.keySet(), name -> slot(name).name());
    met = new HashMap<>(slots);
  }

  private void add(SettableBeanProperty property) {
    boolean madeFromList =
        property.getValueDeserializer() instanceof BeanReader bean && bean.isMadeFromList();
    Slot slot = add(property.getName(), madeFromList ? Target.LIST : Target.of(property.getType()));
    // YAML has an object id in an anchor, not in a key.
    if (property.isRequired()
        && !(property instanceof ObjectIdValueProperty)
        && property.getInjectableValueId() == null
        && !required.contains(slot.name())) {
      required.add(slot.name());
      requiredBits |= slot.bit() == 0 ? -1 : slot.bit();
    }
  }

  private Slot add(String name, Target target) {
    long bit = slots.size() < Long.SIZE - 1 ? 1L << slots.size() : 0;
    return slots.computeIfAbsent(name, unused -> new Slot(name, target, bit));
  }

  private Slot slot(String name) {
    return Objects.requireNonNull(slots.get(name));
  }

  @Nullable Slot find(String key) {
    Map<String, Slot> known = met;
    Slot slot = known.get(key);
    if (slot != null) {
      return slot;
    }
    String name = accepted.match(key);
    if (name != null && known.size() < 4 * slots.size()) {
      Map<String, Slot> more = new HashMap<>(known);
      more.put(key, slot(name));
      met = more;
    }
    return name == null ? null : slot(name);
  }

  /**
   * The common case: names the members of a block that has known keys only, each once, and all that
   * are required. Returns false for any other.
   */
  boolean nameIfPlain(Level block) {
    Entry[] members = block.members();
    Shape shape = lastShape;
    if (!shape.fits(members)) {
      shape = shapeIfPlain(members);
      if (shape == null) {
        return false;
      }
      lastShape = shape;
    }
    if (shape.names != null) {
      block.show(members, shape.names, members);
    }
    return true;
  }

  private @Nullable Shape shapeIfPlain(Entry[] members) {
    String[] keys = new String[members.length];
    String[] names = new String[members.length];
    long seen = 0;
    for (int i = 0; i < members.length; i++) {
      keys[i] = members[i].key();
      Slot slot = find(keys[i]);
      if (slot == null || (slot.bit() & ~seen) == 0 || members[i].isRepeats()) {
        return null;
      }
      seen |= slot.bit();
      names[i] = slot.name();
    }
    return (requiredBits & ~seen) == 0
        ? new Shape(keys, Arrays.equals(keys, names) ? null : names)
        : null;
  }
}
