package io.confl.bind.internal.rules;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.Owner;
import io.confl.bind.internal.TypeModel;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Binds a map's repeated keys by the type of its values. */
public final class MapRules {
  private final Owner owner;
  private final Repeats.Target values;

  /** The constants that the keys are, if they are an enum's. */
  private final @Nullable KeyNames constants;

  /** For a multimap, whose values Jackson takes only as arrays. */
  private final @Nullable ListRules lists;

  public MapRules(TypeModel type, boolean isMultimap) {
    TypeModel content = Objects.requireNonNull(type.content());
    owner = new Owner(type.rawClass());
    values = content.target();
    constants = type.constantNames();
    lists = isMultimap ? new ListRules(content) : null;
  }

  public @Nullable Object read(Binding at, Delegate jackson) throws IOException {
    TreeCursor cursor = at.cursor();
    at.reopenIfInside();
    if (cursor.event() == Event.START_ARRAY && at.hasDirectives()) {
      at.replace(pairsAsBlock(at.value()));
    }
    if (cursor.event() != Event.START_BLOCK) {
      return jackson.read();
    }
    Level block = cursor.level();
    block.attach(owner);
    if (constants != null
        || lists != null
        || ((values != Repeats.Target.UNTYPED || at.usage() != null)
            && (!at.showsMembersAsWritten() || block.hasRepeats() || hasRepeatedKey(block)))) {
      regroup(at, block);
    }
    return at.errors().readAll(block, jackson);
  }

  private void regroup(Binding at, Level block) throws ConflException {
    Regrouping groups = new Regrouping();
    for (Node member : at.members()) {
      String constant = constants == null ? null : constants.match(member.key());
      groups.add(constant == null ? member.key() : constant, values, member);
    }
    groups.apply(at, List.of());
    ListRules shaper = lists;
    if (shaper != null) {
      String[] names =
          IntStream.range(0, block.size()).mapToObj(block::name).toArray(String[]::new);
      block.show(block.members(), names, block.values().stream().map(shaper::asList).toList());
    }
  }

  /** Reads {@code proxy_set_header Host $host;} as a key and its value. */
  private static Node pairsAsBlock(Node directives) {
    List<Node> members = new ArrayList<>();
    for (Node directive : Repeats.occurrences(directives)) {
      List<Node> words = directive.children();
      if (directive.isBlock()) {
        members.addAll(words);
      } else if (words.size() < 2) {
        return directives;
      } else {
        Node value = words.get(1);
        members.add(
            (words.size() == 2 ? value : value.asArray(words.subList(1, words.size())))
                .under(words.get(0)));
      }
    }
    return directives.asBlock(members);
  }

  /** Keys mostly differ in their hashes, which a sieve of bits shows without making a set. */
  private static boolean hasRepeatedKey(Level block) {
    int size = block.size();
    long[] sieve = new long[Integer.highestOneBit(size | 1)];
    Set<String> suspects = null;
    for (int i = 0; i < size; i++) {
      int hash = block.key(i).hashCode() * 0x9E3779B9;
      int word = (hash ^ (hash >>> 13)) & (sieve.length - 1);
      long bit = 1L << (hash >>> 26);
      if ((sieve[word] & bit) != 0) {
        suspects = suspects == null ? new HashSet<>() : suspects;
        suspects.add(block.key(i));
      }
      sieve[word] |= bit;
    }
    int occurrences = 0;
    for (int i = 0; suspects != null && i < size; i++) {
      occurrences += suspects.contains(block.key(i)) ? 1 : 0;
    }
    return suspects != null && occurrences > suspects.size();
  }
}
