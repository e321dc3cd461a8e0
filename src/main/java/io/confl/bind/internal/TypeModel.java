package io.confl.bind.internal;

import io.confl.syntax.internal.tree.Repeats;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type as its deserializer reads it. Types may hold themselves, so the parts are made on demand,
 * and the models of one Java type are equal.
 */
public interface TypeModel {
  /** What a type makes of the document. */
  enum Kind {
    SCALAR,
    BEAN,
    MAP,
    LIST,
    /** {@code Object} or a tree. */
    UNTYPED,
    /** A {@code Primitive}. */
    DEFERRED
  }

  /** Where a value names its subtype. */
  enum TypeId {
    NONE,
    /** Under a key of its own block. */
    KEY,
    /** Under a key of the block that holds it. */
    SIBLING_KEY,
    /** As the only key of a block around it, which a label makes. */
    LABEL,
    /** As the first of two elements. */
    ARRAY,
    /** Nowhere: its keys tell. */
    DEDUCED
  }

  Kind kind();

  /** The type inside any {@code Optional}, in a form that a {@link Binder} takes. */
  Type javaType();

  Class<?> rawClass();

  /** Whether a deserializer of the application reads it, so that only the Java type is known. */
  boolean isCustom();

  /** Whether Jackson itself reads it as a tree or as plain maps and lists. */
  default boolean isUntyped() {
    return kind() == Kind.UNTYPED && !isCustom();
  }

  /** The elements of a list, the values of a map, or what a bean's any-setter takes. */
  @Nullable TypeModel content();

  /** The constants of an enum, or of the enum that a map's keys are, as they are written. */
  @Nullable KeyNames constantNames();

  default List<String> constants() {
    KeyNames names = constantNames();
    return names == null ? List.of() : names.names();
  }

  /** A bean's properties in their declared order, with each unwrapped part as one of them. */
  List<PropertyModel> declaredProperties();

  /** The keys that a bean accepts and drops. */
  Set<String> ignoredKeys();

  /** Whether a bean takes keys that it has no property for. */
  boolean ignoresUnknown();

  /** Whether that is so only because a factory method may make a subclass, with keys of its own. */
  default boolean leavesUnknownToSubclass() {
    return false;
  }

  /**
   * Whether a block is read by a bean's own properties, and not by a creator that takes it whole.
   */
  default boolean hasKeys() {
    return kind() == Kind.BEAN;
  }

  /** Whether a bean is made from a list, and has no keys. */
  boolean isMadeFromList();

  /** Whether a bean is always an array in the document. */
  boolean isRow();

  /** Whether a bean can be made from a scalar, or found by one. */
  boolean isMadeFromScalar();

  /** Whether a list's property has {@code @ConflSplit}. */
  boolean isSplit();

  /**
   * Whether a {@code @JsonFormat} forbids other spellings of a bean's keys, or one value for a
   * list.
   */
  boolean isExact();

  TypeId typeId();

  /** The key that holds the type id, if one does. */
  @Nullable String typeKey();

  /** The subtype of a block that names none. */
  default @Nullable Class<?> defaultSubtype() {
    return null;
  }

  /** The declared subtypes by their ids. */
  Map<String, TypeModel> subtypes();

  /** The properties that have a key in a bean's block, those of its unwrapped parts included. */
  default List<PropertyModel> properties() {
    List<PropertyModel> all = new ArrayList<>();
    for (PropertyModel property : declaredProperties()) {
      all.addAll(property.isUnwrapped() ? property.type().properties() : List.of(property));
    }
    return all;
  }

  /** What a repeated key means for this type. */
  default Repeats.Target target() {
    return switch (kind()) {
      case SCALAR, BEAN -> isMadeFromList() ? Repeats.Target.LIST : Repeats.Target.SINGLE;
      case MAP -> Repeats.Target.MAP;
      case UNTYPED -> Repeats.Target.UNTYPED;
      case DEFERRED -> Repeats.Target.DEFERRED;
      case LIST ->
          Objects.requireNonNull(content()).typeId() == TypeId.LABEL
              ? Repeats.Target.LABELLED_LIST
              : Repeats.Target.LIST;
    };
  }
}
