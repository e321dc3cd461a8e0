package io.confl.syntax.internal.recovery;

import io.confl.syntax.internal.KeyPath;
import java.io.IOException;

/** What recovery asks of a grammar, which tells it of each event by {@link Recovery#follow}. */
public interface Recoverable {
  /** Passes what stands before a member, an element or a closer, and returns the index of that. */
  int skipGap() throws IOException;

  /** Reads on, as it does without recovery. */
  void step() throws IOException;

  void apply(Patch patch) throws IOException;

  /** Forgets all that it has read. */
  void reset();

  KeyPath path();

  /** Whether square brackets are structure. */
  default boolean hasArrays() {
    return true;
  }

  /** Whether the braces after a key hold text, and not members. */
  default boolean takesText(String key) {
    return false;
  }

  /** Whether an error may say that the text looks like another dialect. */
  default boolean suggestsDialects() {
    return false;
  }
}
