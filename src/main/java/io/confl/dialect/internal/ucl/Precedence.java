package io.confl.dialect.internal.ucl;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.SyntaxCode;

/** How the members of one file meet keys that their block has already. */
record Precedence(int priority, Duplicate duplicate) {
  static final Precedence DEFAULT = new Precedence(0, Duplicate.APPEND);

  /** The values of an include's {@code duplicate} option. */
  enum Duplicate {
    APPEND,
    MERGE,
    REWRITE,
    ERROR
  }

  /** Adds a member, and returns the value that takes its content: an earlier one in a merge. */
  UclValue add(UclValue block, String key, UclValue value) throws ConflException {
    UclValue.Entry earlier = block.members.get(key);
    if (earlier == null
        || duplicate == Duplicate.REWRITE
        || (duplicate == Duplicate.APPEND && earlier.inherited)) {
      return block.put(key, value, priority);
    }
    UclValue first = earlier.first();
    if (duplicate == Duplicate.ERROR) {
      throw SyntaxCode.DUPLICATE_KEY.failure(
          value.keyLocation,
          Failures.past(value.keyLocation, key),
          "the key '" + key + "' is set already at " + first.keyLocation,
          "remove one, or include this file without duplicate=error");
    } else if (duplicate == Duplicate.MERGE && !first.isScalar() && !value.isScalar()) {
      if (first.type != value.type) {
        throw SyntaxCode.DUPLICATE_KEY.failure(
            value.keyLocation,
            Failures.past(value.keyLocation, key),
            "a block and an array do not merge; '" + key + "' is the other at " + first.keyLocation,
            "write both the same way, or include this file with duplicate=rewrite");
      }
      return earlier.firstToChange();
    } else if (priority > earlier.priority) {
      block.put(key, value, priority);
    } else if (priority == earlier.priority) {
      earlier.values.add(value);
    }
    return value;
  }
}
