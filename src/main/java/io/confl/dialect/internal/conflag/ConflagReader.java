package io.confl.dialect.internal.conflag;

import io.confl.resolve.Resolver;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads Conflag. */
public final class ConflagReader {
  private ConflagReader() {}

  public static Node read(Window in, @Nullable Resolver resolver) throws IOException {
    int start = in.open();
    if (in.at(start) != Window.END) {
      throw in.failure(start, "Conflag is not supported", "");
    }
    return new Node.Block(List.of(), null, in.location(start), in.location(start));
  }
}
