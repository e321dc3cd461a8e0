package io.confl.dialect.internal;

import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.write.Emitter;
import io.confl.syntax.internal.write.Output;
import io.confl.syntax.internal.write.Style;

/** A dialect that is also written, edited and formatted. It has one of two shapes. */
public sealed interface WritableDialect extends DialectSupport
    permits KeyValueDialect, DirectiveDialect {
  /** Scans the text as it is written: nothing is included or replaced. */
  SpanSource scanner(Window in);

  Emitter emitter(Style style, Output out);

  /** This dialect as it writes values whose escapes are, or are not, decoded by its reader. */
  default WritableDialect withDecodedEscapes(boolean decoded) {
    return this;
  }

  /** The nearest style that the dialect has. */
  default Style style(Style wanted) {
    return wanted;
  }

  /** One level of indentation in a formatted file. */
  default String indent() {
    return "  ";
  }

  /** One level of indentation for an edit to a file that shows none. */
  default String editIndent() {
    return indent();
  }

  /** What usually stands between a key and a scalar. */
  default String separator() {
    return " = ";
  }

  /** What usually ends the line of a member that is no block; may be empty. */
  default String terminator() {
    return "";
  }

  /** Whether the labelled blocks of one key form one object. */
  default boolean foldsLabels() {
    return true;
  }

  /** Whether a bare value is a variable, so that the string with its text is another value. */
  default boolean isVariable(String source) {
    return false;
  }

  /** Whether a resolver gives <code>${base} { }</code> and {@code include x} a meaning. */
  default boolean hasReferences() {
    return false;
  }
}
