package io.confl.dialect.internal;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.write.Emitter;
import io.confl.syntax.internal.write.Layout;
import io.confl.syntax.internal.write.Output;
import io.confl.syntax.internal.write.Spelling;
import io.confl.syntax.internal.write.Style;
import org.jspecify.annotations.Nullable;

/** A dialect whose members are a key and one value, with brackets around arrays. */
public non-sealed interface KeyValueDialect extends WritableDialect {
  /** The one quoter, for the generator and the editor. */
  Spelling spelling();

  @Override
  default Emitter emitter(Style style, Output out) {
    return Layout.document(spelling(), style, out);
  }

  /** Whether a comment or a closing bracket may follow a bare value of this type with no space. */
  default boolean mayTouch(Event type, String next) {
    return true;
  }

  /** Whether a member may follow a quoted value directly, if this follows that member's key. */
  default boolean endsAtQuote(String nextSeparator) {
    return false;
  }

  /**
   * Whether a comma ends a bare string.
   *
   * @param nextSeparator that of the member after it; null in an array, at a line's end, and in a
   *     block on one line
   */
  default boolean endsAtComma(String value, String separator, @Nullable String nextSeparator) {
    return true;
  }

  /**
   * What the semicolon of a bare value needs before the next member: "", a space or a line feed.
   */
  default String gapAfterSemicolon(
      String value, String separator, String nextSeparator, String nextValue) {
    return "";
  }

  /** The quoted form of a bare value that only the end of the file can end; otherwise null. */
  default @Nullable String quoteOpenEnded(String source, String value) {
    return null;
  }
}
