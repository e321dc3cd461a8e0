package io.confl.dialect.internal.cfg;

import io.confl.dialect.internal.DialectSupport;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The CFG format, which refuses a repeated key. */
public enum CfgDialect implements DialectSupport {
  INSTANCE;

  @Override
  public Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return CfgReader.read(in, resolver);
  }

  @Override
  public DuplicateKeys defaultPolicy() {
    return DuplicateKeys.FAIL;
  }
}
