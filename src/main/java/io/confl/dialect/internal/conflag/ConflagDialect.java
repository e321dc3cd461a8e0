package io.confl.dialect.internal.conflag;

import io.confl.dialect.internal.DialectSupport;
import io.confl.resolve.Resolver;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Conflag, which is JSON with expressions. */
public enum ConflagDialect implements DialectSupport {
  INSTANCE;

  @Override
  public Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return ConflagReader.read(in, resolver);
  }

  @Override
  public String commentMark() {
    return "//";
  }
}
