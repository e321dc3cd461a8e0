package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import io.confl.jackson.bind.internal.Spellings;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Level;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A block whose bean has unwrapped parts, or properties whose type a sibling key names. */
final class Host {
  final Level block;

  /** The members that the bean itself has no property for. */
  final List<Entry> rest;

  private final List<SettableBeanProperty> typed;
  private final Set<Entry> claimed;
  private final List<String> names;

  /** A part that is a host in turn shares the claims of the outer one. */
  Host(Level block, List<Entry> rest, List<SettableBeanProperty> typed, @Nullable Host outer) {
    this.block = block;
    this.rest = rest;
    this.typed = typed;
    claimed = outer == null ? new HashSet<>() : outer.claimed;
    names = outer == null ? new ArrayList<>() : outer.names;
  }

  /** Notes that a part was offered these members, and took all but the ones it left. */
  void claim(List<Entry> offered, List<Entry> left, BeanKeys part) {
    Set<Entry> notTaken = new HashSet<>(left);
    offered.stream().filter(member -> !notTaken.contains(member)).forEach(claimed::add);
    names.addAll(part.properties.names());
  }

  List<Entry> unclaimed() {
    return rest.stream().filter(member -> !claimed.contains(member)).toList();
  }

  /** The keys of the bean and of all its parts. */
  Spellings known(BeanKeys own) {
    List<String> all = new ArrayList<>(own.properties.names());
    all.addAll(names);
    return new Spellings(all);
  }

  /** The index of the member that a type deserializer is for, or -1. */
  int indexOf(TypeDeserializer types) {
    for (SettableBeanProperty property : typed) {
      for (int i = 0; i < block.members().length; i++) {
        if (property.getValueTypeDeserializer() == types
            && block.name(i).equals(property.getName())) {
          return i;
        }
      }
    }
    return -1;
  }
}
