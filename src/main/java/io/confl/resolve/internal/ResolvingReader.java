package io.confl.resolve.internal;

import io.confl.resolve.Resolver;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.List;

/** Reads confl with a resolver. */
public final class ResolvingReader {
  private ResolvingReader() {}

  public static Node read(Window in, Resolver resolver) throws IOException {
    int start = in.open();
    if (in.at(start) != Window.END) {
      throw in.failure(start, "confl with a resolver is not supported", "");
    }
    return new Node.Block(List.of(), null, in.location(start), in.location(start));
  }
}
