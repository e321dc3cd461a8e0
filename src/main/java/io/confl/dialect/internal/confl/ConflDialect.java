package io.confl.dialect.internal.confl;

import io.confl.dialect.internal.KeyValueDialect;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.ResolvingReader;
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
}
