package io.confl.bind.internal;

import io.confl.syntax.Problem;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Judges what a read has made. */
public interface ValueCheck {
  /**
   * The errors in a value, each at its key.
   *
   * @param value null if the read has failed, so that only parts of it were made
   */
  List<Problem> check(Binding read, @Nullable Object value) throws IOException;
}
