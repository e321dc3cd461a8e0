package io.confl.bind.internal.rules;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.DottedKeys;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.KeyUsage;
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
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Binds a map's repeated keys by the type of its values. */
public final class MapRules {
  /** Bounds the search for the end of a map's key. */
  private static final int MOST_DOTS = 32;

  private final Owner owner;
  private final TypeModel content;
  private final Repeats.Target values;

  /**
   * Whether a value can only be a block, so that the dots in the key of any other must be a path.
   */
  private final boolean holdsBlocks;

  private volatile @Nullable BeanKeys contentKeys;

  /** The constants that the keys are, if they are an enum's. */
  private final @Nullable KeyNames constants;

  /** For a multimap, whose values Jackson takes only as arrays. */
  private final @Nullable ListRules lists;

  public MapRules(TypeModel type, boolean isMultimap) {
    content = Objects.requireNonNull(type.content());
    holdsBlocks =
        !content.isCustom()
            && (content.kind() == TypeModel.Kind.MAP
                || (content.kind() == TypeModel.Kind.BEAN
                    && !content.isMadeFromScalar()
                    && !content.isRow()));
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
    KeyUsage usage = at.usage();
    if (constants != null
        || lists != null
        || (holdsBlocks && hasPath(block))
        || ((values != Repeats.Target.UNTYPED || usage != null)
            && (!at.showsMembersAsWritten() || block.hasRepeats() || block.hasRepeatedKey()))) {
      regroup(at, block);
    } else if (usage != null && content.isUntyped()) {
      at.warnOfLostRepeats();
    }
    return at.errors().readAll(block, jackson);
  }

  private void regroup(Binding at, Level block) throws ConflException {
    Regrouping groups = new Regrouping();
    for (Node member : at.members()) {
      int dot = holdsBlocks ? endOfKey(member, at) : -1;
      String key = dot > 0 ? member.key().substring(0, dot) : member.key();
      String name =
          Objects.requireNonNullElse(constants == null ? null : constants.match(key), key);
      if (dot > 0) {
        groups.addDotted(at, name, content, member, dot);
      } else {
        groups.add(name, values, content, member);
      }
    }
    groups.apply(at, List.of());
    ListRules shaper = lists;
    if (shaper != null) {
      String[] names =
          IntStream.range(0, block.size()).mapToObj(block::name).toArray(String[]::new);
      Repeats repeats = at.cursor().repeats();
      block.show(
          block.members(),
          names,
          block.values().stream().map(value -> shaper.asList(value, repeats)).toList());
    }
  }

  private static boolean hasPath(Level block) {
    for (int i = 0; i < block.size(); i++) {
      if (block.typeAt(i) != Event.START_BLOCK && block.key(i).indexOf('.') > 0) {
        return true;
      }
    }
    return false;
  }

  /** In {@code eu.west.port = 1}, the first dot that a key of the value follows; or -1. */
  private int endOfKey(Node member, Binding at) {
    String key = member.key();
    boolean mayBeWhole =
        member.isBlock()
            || member.type() == Event.NULL
            || (member.isArray()
                && (at.hasDirectives()
                    || member.isRepeats()
                    || content.typeId() == TypeModel.TypeId.ARRAY));
    if (mayBeWhole || !DottedKeys.isDotted(member)) {
      return -1;
    } else if (content.kind() == TypeModel.Kind.MAP) {
      return key.indexOf('.');
    }
    BeanKeys keys = contentKeys();
    for (int dot = key.indexOf('.'), tries = 0;
        dot > 0 && tries < MOST_DOTS;
        dot = key.indexOf('.', dot + 1), tries++) {
      Node rest = member.withKey(key.substring(dot + 1));
      if (content.typeId() == TypeModel.TypeId.LABEL
          ? content.subtypes().containsKey(rest.key().split("\\.", 2)[0])
          : keys.takes(rest) || rest.key().equals(content.typeKey())) {
        return dot;
      }
    }
    return -1;
  }

  private BeanKeys contentKeys() {
    BeanKeys keys = contentKeys;
    if (keys == null) {
      keys = BeanKeys.ofAnySubtype(content);
      contentKeys = keys;
    }
    return keys;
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
}
