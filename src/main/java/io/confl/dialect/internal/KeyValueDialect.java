package io.confl.dialect.internal;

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

  /** The quoted form of a bare value that only the end of the file can end; otherwise null. */
  default @Nullable String quoteOpenEnded(String source, String value) {
    return null;
  }
}
