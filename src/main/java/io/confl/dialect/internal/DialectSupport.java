package io.confl.dialect.internal;

import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.MemberRanks;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the other layers know of a dialect. One that is only read needs just its reader. */
public interface DialectSupport {
  /** Reads a whole document. Its repeated keys are still apart; the caller applies the policy. */
  Node read(Window in, @Nullable Resolver resolver) throws IOException;

  default DuplicateKeys defaultPolicy() {
    return DuplicateKeys.LAST_WINS;
  }

  /**
   * Warns wherever the targets of a read do not keep an order that the file's own program acts on.
   */
  default List<Problem> lostOrder(Node root, MemberRanks ranks) {
    return List.of();
  }

  default Units units() {
    return Units.DEFAULT;
  }

  /** Whether a member is a name and some words, so that every value is text. */
  default boolean hasDirectives() {
    return this instanceof DirectiveDialect;
  }

  /** What opens a line comment, for a dialect that has no scanner to report them. */
  default String commentMark() {
    return "#";
  }

  default boolean hasNull() {
    return true;
  }

  default boolean prefersSnakeCase() {
    return false;
  }
}
