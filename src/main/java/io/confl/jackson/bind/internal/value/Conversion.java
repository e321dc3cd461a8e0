package io.confl.jackson.bind.internal.value;

import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.entry.Entry;
import java.io.Serializable;

/** Respells a value the way that Jackson's deserializer for some type reads it. */
public interface Conversion extends Serializable {
  /** Whether a value is right as it is; a short cut that may say no. */
  default boolean accepts(Entry value) {
    return false;
  }

  /** Converts the value that a binding is at, or refuses it. */
  Entry apply(Binding at) throws ConflBindException;
}
