package io.confl.dialect.internal.nginx;

import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeBuilder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads nginx's configuration. */
public final class NginxReader {
  private NginxReader() {}

  public static Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return new TreeBuilder(new NginxScanner(in), DuplicateKeys.LAST_WINS, in.limits()).value();
  }
}
