package io.confl.syntax.internal.write;

import io.confl.syntax.internal.ProblemCode;

/** The problems of writing, in any dialect. */
public enum WriteCode implements ProblemCode {
  UNWRITABLE_VALUE
}
