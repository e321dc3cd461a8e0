package io.confl.dialect.internal.confl;

import io.confl.dialect.internal.KeyValueDialect;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.ResolvingReader;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeBuilder;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Spelling;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** confl, and so also JSON. */
public enum ConflDialect implements KeyValueDialect {
  INSTANCE;

  @Override
  public Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return resolver == null
        ? TreeBuilder.read(new Scanner(in), in.limits())
        : ResolvingReader.read(in, resolver);
  }

  @Override
  public SpanSource scanner(Window in) {
    return new Scanner(in);
  }

  @Override
  public Spelling spelling() {
    return ConflSpelling.INSTANCE;
  }

  @Override
  public boolean hasReferences() {
    return true;
  }

  @Override
  public boolean mayTouch(Event type, String next) {
    return next.equals("}")
        || next.equals("]")
        || ((type == Event.INTEGER || type == Event.FLOAT)
            && next.matches("(?s)(#|//|/\\*)(\\s.*)?"));
  }

  @Override
  public boolean endsAtQuote(String nextSeparator) {
    return nextSeparator.isEmpty() || nextSeparator.matches("(?s).*[=:{\\[].*");
  }

  @Override
  public boolean endsAtComma(String value, String separator, @Nullable String nextSeparator) {
    if (value.lastIndexOf('[') > value.lastIndexOf(']')
        || value.lastIndexOf('{') > value.lastIndexOf('}')) {
      return false;
    }
    return nextSeparator == null
        || nextSeparator.equals("{")
        || nextSeparator.equals("[")
        || (separator.equals(nextSeparator) && !value.contains(separator.strip()));
  }

  /** The scanner refuses what looks like the rest of a connection string, as in {@code a=b;c=d}. */
  @Override
  public String gapAfterSemicolon(
      String value, String separator, String nextSeparator, String nextValue) {
    boolean spaced = separator.contains(" ");
    if (leavesOpen(value, '"', nextValue) || leavesOpen(value, '\'', nextValue)) {
      return "\n";
    } else if (!nextSeparator.equals("=") && !nextSeparator.equals(":")) {
      return "";
    } else if (spaced && value.contains("=") && nextSeparator.equals("=")) {
      return "\n";
    }
    return (spaced && nextSeparator.equals("=")) || value.contains("=") || value.contains(":")
        ? " "
        : "";
  }

  /** Whether a quote in the next value would close one that a word of this value starts with. */
  private static boolean leavesOpen(String value, char quote, String nextValue) {
    int last = value.lastIndexOf(quote);
    return last > 0 && value.charAt(last - 1) == ' ' && nextValue.indexOf(quote) >= 0;
  }
}
