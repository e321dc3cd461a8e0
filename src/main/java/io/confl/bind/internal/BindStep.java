package io.confl.bind.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Work that reads from a binding's cursor. */
public interface BindStep {
  @Nullable Object run() throws IOException;
}
