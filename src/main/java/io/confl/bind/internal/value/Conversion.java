package io.confl.bind.internal.value;

import io.confl.bind.internal.Binding;
import io.confl.syntax.internal.tree.Node;
import java.io.Serializable;

/** Respells a value the way that Jackson's deserializer for some type reads it. */
public interface Conversion extends Serializable {
  /** Whether a value is right as it is; a short cut that may say no. */
  default boolean accepts(Node value) {
    return false;
  }

  /** Whether Jackson is to try the value as it stands first, as it may have a format for that. */
  default boolean isFallback() {
    return false;
  }

  Node apply(Node value, Binding at) throws Refusal;
}
