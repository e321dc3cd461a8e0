package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.KeyValueDialect;
import io.confl.dialect.internal.Units;
import io.confl.dialect.internal.ucl.write.UclSpelling;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.write.Spelling;
import io.confl.syntax.internal.write.Style;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** libucl's language. */
public enum UclDialect implements KeyValueDialect {
  INSTANCE;

  @Override
  public Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return UclReader.read(in, resolver);
  }

  @Override
  public DuplicateKeys defaultPolicy() {
    return DuplicateKeys.COLLECT;
  }

  @Override
  public Units units() {
    return UclUnits.INSTANCE;
  }

  @Override
  public SpanSource scanner(Window in) {
    return new UclScanner(in);
  }

  @Override
  public Spelling spelling() {
    return UclSpelling.INSTANCE;
  }

  /** With no separator, a bracket later on the line would make section names of the words. */
  @Override
  public Style style(Style wanted) {
    return wanted.separator().isBlank() ? wanted.withSeparator(" = ") : wanted;
  }

  @Override
  public String editIndent() {
    return "    ";
  }

  @Override
  public String terminator() {
    return ";";
  }

  @Override
  public boolean foldsLabels() {
    return false;
  }

  /** A line end after such a value would be escaped, or would start a heredoc. */
  @Override
  public @Nullable String quoteOpenEnded(String source, String value) {
    if (!source.endsWith("\\") && !source.startsWith("<<")) {
      return null;
    }
    // Unlike the writer's quoting, this leaves a variable live.
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      quoted.append(c == '"' || c == '\\' ? "\\" : "");
      quoted.append(c < ' ' ? String.format(Locale.ROOT, "\\u%04X", (int) c) : c);
    }
    return quoted.append('"').toString();
  }
}
