package io.confl.bind.internal.rules;

import io.confl.bind.internal.DottedKeys;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keys that a bean takes. Safe to share between threads. */
public final class BeanKeys {
  /**
   * A name that Jackson knows.
   *
   * @param property null for an ignored key, and for one that only holds a sibling's type id
   * @param bit its bit in a set of properties; zero if there are too many for a long
   */
  public record Slot(
      String name, @Nullable PropertyModel property, Repeats.Target target, long bit) {}

  /**
   * The keys of a plain block, and their properties' names.
   *
   * @param parameters those properties, if the bean's creator takes them all
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Shape(String[] keys, String[] names, PropertyModel @Nullable [] parameters) {}

  private static final int LONGEST_NAME = 256;

  /** The names to suggest. */
  final KeyNames properties;

  private final KeyNames accepted;
  private final Map<String, Slot> slots = new LinkedHashMap<>();
  private final boolean isExact;
  private long requiredBits;

  /** The spellings met so far, up to a bound. Replaced, never changed. */
  private volatile Map<String, Slot> met;

  /** Blocks of one type mostly have the same keys in the same order. A lost update does no harm. */
  private @Nullable Shape lastShape;

  /** Takes properties that all have a key of their own. */
  public BeanKeys(List<PropertyModel> own, Set<String> ignored) {
    this(own, ignored, false);
  }

  public BeanKeys(List<PropertyModel> own, Set<String> ignored, boolean isExact) {
    this.isExact = isExact;
    for (PropertyModel property : own) {
      Slot slot = add(property.name(), property, property.type().target());
      if (property.isRequired() && !property.isCreatorParameter()) {
        requiredBits |= slot.bit() == 0 ? -1 : slot.bit();
      }
    }
    for (PropertyModel property : own) {
      if (property.type().typeId() == TypeModel.TypeId.SIBLING_KEY) {
        add(Objects.requireNonNull(property.type().typeKey()), null, Repeats.Target.SINGLE);
      }
    }
    properties = new KeyNames(slots.keySet());
    for (PropertyModel property : own) {
      for (String alias : property.aliases()) {
        slots.putIfAbsent(alias, slot(property.name()));
      }
    }
    for (String name : ignored) {
      add(name, null, Repeats.Target.UNTYPED);
    }
    Map<String, String> meanings = new LinkedHashMap<>();
    for (Map.Entry<String, Slot> slot : slots.entrySet()) {
      meanings.put(slot.getKey(), slot.getValue().name());
    }
    accepted = new KeyNames(meanings);
    met = new HashMap<>(slots);
  }

  /** The keys of a bean and of all its subtypes. */
  static BeanKeys ofAnySubtype(TypeModel bean) {
    List<PropertyModel> all = new ArrayList<>(bean.properties());
    bean.subtypes().values().forEach(subtype -> all.addAll(subtype.properties()));
    return new BeanKeys(all, Set.of());
  }

  private Slot add(String name, @Nullable PropertyModel property, Repeats.Target target) {
    long bit = slots.size() < Long.SIZE - 1 ? 1L << slots.size() : 0;
    slots.putIfAbsent(name, new Slot(name, property, target, bit));
    return slot(name);
  }

  private Slot slot(String name) {
    return Objects.requireNonNull(slots.get(name));
  }

  /** What a key is a spelling of. */
  public @Nullable Slot find(String key) {
    Map<String, Slot> known = met;
    Slot slot = known.get(key);
    if (slot != null) {
      return slot;
    }
    String name = isExact ? null : accepted.match(key);
    if (name != null && known.size() < 4 * slots.size()) {
      Map<String, Slot> more = new HashMap<>(known);
      more.put(key, slot(name));
      met = more;
    }
    return name == null ? null : slot(name);
  }

  /** Whether a key is a name or an alias as it stands. */
  boolean isName(String key) {
    return slots.containsKey(key);
  }

  /** The dot that ends the longest property that a key goes on into, or -1. */
  public int endOfProperty(String key) {
    for (int dot = key.lastIndexOf('.'); dot > 0; dot = key.lastIndexOf('.', dot - 1)) {
      // Folding a key of very many steps at each of them would take quadratic time.
      Slot slot = dot <= LONGEST_NAME ? find(key.substring(0, dot)) : null;
      if (slot != null && slot.property() != null && DottedKeys.leadsInto(slot.property().type())) {
        return dot;
      }
    }
    return -1;
  }

  /** What takes a member, by its key or by the start of it. */
  @Nullable Slot owner(Node member) {
    Slot slot = find(member.key());
    int dot = slot == null && DottedKeys.isDotted(member) ? endOfProperty(member.key()) : -1;
    return dot < 0 ? slot : find(member.key().substring(0, dot));
  }

  boolean takes(Node member) {
    return owner(member) != null;
  }

  /**
   * The common case: names the members of a block that has known keys only, each once, and all that
   * are required. Returns null for any other.
   */
  @Nullable Shape nameIfPlain(Level block) {
    Shape shape = lastShape;
    if (shape == null || !block.hasKeys(shape.keys)) {
      shape = shapeIfPlain(block);
      if (shape == null) {
        return null;
      }
      lastShape = shape;
    }
    block.rename(shape.names);
    return shape;
  }

  private @Nullable Shape shapeIfPlain(Level block) {
    String[] keys = new String[block.size()];
    String[] names = new String[keys.length];
    PropertyModel[] parameters = new PropertyModel[keys.length];
    boolean onlyParameters = true;
    long seen = 0;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = block.key(i);
      Slot slot = find(keys[i]);
      if (slot == null || (slot.bit() & ~seen) == 0) {
        return null;
      }
      seen |= slot.bit();
      names[i] = slot.name();
      PropertyModel property = slot.property();
      if (property != null && property.isCreatorParameter()) {
        parameters[i] = property;
      } else {
        onlyParameters = false;
      }
    }
    return (requiredBits & ~seen) == 0
        ? new Shape(keys, names, onlyParameters ? parameters : null)
        : null;
  }
}
