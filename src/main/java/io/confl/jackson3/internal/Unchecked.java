package io.confl.jackson3.internal;

import io.confl.jackson3.ConflParseException;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;

/** Turns the checked exceptions of the layers below into Jackson 3's. */
public final class Unchecked {
  /** A call into those layers. */
  public interface Call<T extends @Nullable Object> {
    T run() throws IOException;
  }

  private Unchecked() {}

  public static <T extends @Nullable Object> T call(Call<T> call) {
    try {
      return call.run();
    } catch (IOException e) {
      throw of(null, e);
    }
  }

  public static JacksonException of(@Nullable JsonParser parser, IOException cause) {
    if (cause instanceof LimitException limit) {
      return new ConstraintFailure(limit.problems());
    }
    return cause instanceof ConflException failure
        ? new ConflParseException(parser, failure.problems())
        : JacksonIOException.construct(cause, parser);
  }
}
