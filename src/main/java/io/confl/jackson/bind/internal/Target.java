package io.confl.jackson.bind.internal;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.databind.JavaType;
import io.confl.jackson.bind.Primitive;
import io.confl.jackson.bind.internal.entry.Entry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a type makes of a key that stands more than once. */
public enum Target {
  /** Blocks merge; of other values the last wins. */
  SINGLE,
  /** As {@link #SINGLE}, but arrays are kept: in nginx each is a key and its value. */
  MAP,
  /** The occurrences accumulate. */
  LIST,
  /** The type says nothing, so the factory's duplicate policy stands. */
  UNTYPED,
  /** The occurrences are kept until the type is known. */
  DEFERRED;

  /**
   * The outcome for one key.
   *
   * @param overridden how many of the first occurrences were dropped
   */
  public record Outcome(List<Entry> occurrences, int overridden, Entry value) {}

  public static Target of(JavaType declared) {
    JavaType type = referent(declared);
    if (type.hasRawClass(Primitive.class)) {
      return DEFERRED;
    } else if (type.isJavaLangObject() || type.isTypeOrSubTypeOf(TreeNode.class)) {
      return UNTYPED;
    }
    if (type.isMapLikeType()) {
      return MAP;
    }
    boolean text = type.hasRawClass(byte[].class) || type.hasRawClass(char[].class);
    boolean many =
        type.isCollectionLikeType() || type.isArrayType() || type.hasRawClass(Iterable.class);
    return many && !text ? LIST : SINGLE;
  }

  /** The type inside any {@code Optional}. */
  public static JavaType referent(JavaType declared) {
    JavaType type = declared;
    while (type.isReferenceType()) {
      type = type.getReferencedType();
    }
    return type;
  }

  /** The occurrences that a value stands for: itself, unless a policy has collected several. */
  public static List<Entry> occurrences(Entry value) {
    return value.isRepeats() ? Arrays.asList(value.children()) : List.of(value);
  }

  /** Makes one value of the members that have the same key. */
  public Outcome resolve(List<Entry> members) {
    Entry lastMember = members.get(members.size() - 1);
    if (this == UNTYPED) {
      return new Outcome(members, members.size() - 1, lastMember);
    }
    List<Entry> all = new ArrayList<>();
    members.forEach(member -> all.addAll(occurrences(member)));
    if (all.isEmpty()) {
      return new Outcome(members, 0, lastMember);
    }
    int from = all.size() - 1;
    while (from > 0 && joins(all.get(from)) && joins(all.get(from - 1))) {
      from--;
    }
    List<Entry> used = all.subList(from, all.size());
    Entry first = used.get(0);
    if (used.size() == 1) {
      return new Outcome(all, from, first);
    } else if (this == LIST || this == DEFERRED || !used.stream().allMatch(Entry::isBlock)) {
      return new Outcome(all, from, first.asRepeats(used));
    }
    List<Entry> merged = new ArrayList<>();
    used.forEach(block -> merged.addAll(Arrays.asList(block.children())));
    return new Outcome(all, from, first.asBlock(merged));
  }

  /** A null joins nothing, so it clears what came before it. */
  private boolean joins(Entry occurrence) {
    return switch (this) {
      case SINGLE -> occurrence.isBlock();
      case MAP -> occurrence.isBlock() || occurrence.isArray();
      default -> occurrence.token() != JsonToken.VALUE_NULL;
    };
  }
}
