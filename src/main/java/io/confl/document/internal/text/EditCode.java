package io.confl.document.internal.text;

import io.confl.syntax.internal.ProblemCode;
import io.confl.syntax.internal.write.UnwritableException;

/** Why a document refuses an edit. */
public enum EditCode implements ProblemCode {
  NO_SUCH_PATH,
  AMBIGUOUS_PATH,
  INDEX_OUT_OF_RANGE,
  /** The path leads to another kind of value than the edit is for. */
  WRONG_EDIT_TARGET,
  KEY_EXISTS,
  NOT_ONE_VALUE,
  /** The new text, or a value beside it, would not read back. */
  UNSAFE_EDIT,
  UNFORMATTABLE;

  /** The editor adds the place. */
  public UnwritableException refusal(String cause, String hint) {
    return new UnwritableException(this, cause, hint, null);
  }
}
