package io.confl.dialect.internal.forge;

import io.confl.resolve.Resolver;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads forge. */
public final class ForgeReader {
  private ForgeReader() {}

  public static Node read(Window in, @Nullable Resolver resolver) throws IOException {
    int start = in.open();
    if (in.at(start) != Window.END) {
      throw in.failure(start, "forge is not supported", "");
    }
    return new Node.Block(List.of(), null, in.location(start), in.location(start));
  }
}
