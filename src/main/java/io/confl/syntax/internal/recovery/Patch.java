package io.confl.syntax.internal.recovery;

import io.confl.syntax.internal.Event;
import org.jspecify.annotations.Nullable;

/**
 * What a scanner does in place of reading: it gives the event, if there is one, and goes on at the
 * end. A bracket that the text lacks, and the null that stands for a broken value, are empty spans.
 *
 * @param text a key's name
 */
public record Patch(@Nullable Event event, int start, int end, String text) {
  static Patch at(int index, @Nullable Event event) {
    return new Patch(event, index, index, "");
  }

  static Patch bracket(int index, Event event) {
    return new Patch(event, index, index + 1, "");
  }
}
