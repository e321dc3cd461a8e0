package io.confl.bind.internal;

import io.confl.jackson.bind.UnknownKey;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A member that no property took. It gets its place and its suggestion only when it is listed. */
public final class UnknownMember {
  private final Level block;
  private final Node member;
  private final Class<?> owner;
  private final KeyNames known;
  private @Nullable UnknownKey key;

  UnknownMember(Level block, Node member, Class<?> owner, KeyNames known) {
    this.block = block;
    this.member = member;
    this.owner = owner;
    this.known = known;
  }

  public UnknownKey key() {
    if (key == null) {
      String path = block.path().key(name()).abbreviated();
      key = new UnknownKey(path, member.keyLocation(), suggestion());
    }
    return key;
  }

  /** Of a dotted key, the first step may be the typo. */
  private @Nullable String suggestion() {
    String whole = known.suggest(name());
    if (whole != null || !DottedKeys.isDotted(member)) {
      return whole;
    }
    String head = name().substring(0, name().indexOf('.'));
    String meant = known.match(head) == null ? known.suggest(head) : null;
    return meant == null ? null : meant + name().substring(head.length());
  }

  Problem problem() {
    return Wording.unknownKey(key(), member.keyEnd());
  }

  /** The key without its path. */
  public String name() {
    return member.key();
  }

  /** The type that lacks the key. */
  public Class<?> owner() {
    return owner;
  }

  /** The keys that the type has. */
  public List<String> knownKeys() {
    return known.names();
  }

  public List<BindReport.Reference> path() {
    return Owner.pathToMember(block, owner, name());
  }
}
