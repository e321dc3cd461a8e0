package io.confl.stream.internal;

import io.confl.dialect.Dialect;
import io.confl.syntax.internal.write.Emitter;

/** A generator of this module, for serializers whose output depends on the dialect. */
public interface DialectGenerator {
  Dialect dialect();

  Emitter emitter();
}
