package io.confl.syntax.internal.write;

import java.util.List;

/** An emitter of a syntax whose members are lists of words, and whose order means something. */
public interface DirectiveEmitter extends Emitter {
  /**
   * Makes the next member exactly one directive with these arguments, whatever its name suggests.
   * Its value is then its block, or {@code true} if it has none.
   */
  void arguments(List<String> words);
}
