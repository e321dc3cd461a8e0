package io.confl.dialect.internal;

import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.write.UnwritableException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dialect whose members are a name and any number of words, ended by a semicolon or a block. */
public non-sealed interface DirectiveDialect extends WritableDialect {
  /** With this dialect's scanner at a key: the words before its block; null if none follows. */
  @Nullable List<ScannedToken> labelWords(SpanSource scanner);

  /**
   * A word in the preferred quotes, or in others if it needs those. {@link Quote#BLOCK} asks for
   * code in braces.
   */
  String word(String text, Quote preferred) throws UnwritableException;

  /** Whether the braces of a directive of this name hold code, not further directives. */
  boolean takesCode(String name);

  @Override
  default String separator() {
    return " ";
  }

  @Override
  default String terminator() {
    return ";";
  }

  @Override
  default boolean hasNull() {
    return false;
  }
}
