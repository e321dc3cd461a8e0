package io.confl.bind.internal;

import io.confl.syntax.internal.tree.Layer;
import io.confl.syntax.internal.tree.Node;
import java.util.List;

/** Makes blocks of the keys that spell a path, as {@code db.url} does. */
public final class DottedKeys {
  private DottedKeys() {}

  /** Whether a member's key may be a path. One in quotes never is. */
  public static boolean isDotted(Node member) {
    return member.key().indexOf('.') > 0 && !member.isKeyQuoted() && !member.key().endsWith(".");
  }

  /** Whether a key can go on into a value of this type. A list has no one block to add to. */
  public static boolean leadsInto(TypeModel type) {
    return switch (type.kind()) {
      case BEAN -> !type.isRow();
      case MAP, UNTYPED, DEFERRED -> true;
      case LIST -> false;
      case SCALAR -> type.isCustom() && !ClassOrigin.isStandard(type.rawClass());
    };
  }

  /** Makes <code>db { url = x }</code> of {@code db.url = x}, in the member's place. */
  public static Node nest(Node member, int dot) {
    Node inner = member.withKey(member.key().substring(dot + 1)).inLayer(Layer.OWN);
    return member.asBlock(List.of(inner)).withKey(member.key().substring(0, dot));
  }
}
