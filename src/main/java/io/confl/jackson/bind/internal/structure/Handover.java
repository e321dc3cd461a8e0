package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.databind.DeserializationContext;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.entry.EntryParser;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Passes a block to a deserializer past one of Jackson's buffers, which would lose its places.
 *
 * <p>Jackson buffers for type ids and for unwrapped beans. The deserializer behind the buffer skips
 * the copy and reads the original.
 */
final class Handover {
  private Handover() {}

  /** Offers something, or withdraws what is offered, while an action runs. */
  static <T> @Nullable Object offering(
      Binding binding,
      DeserializationContext context,
      Class<T> kind,
      @Nullable T offer,
      EntryParser.Action action)
      throws IOException {
    Object outerBinding = context.getAttribute(Binding.class);
    Object outerOffer = context.getAttribute(kind);
    context.setAttribute(Binding.class, binding);
    context.setAttribute(kind, offer);
    try {
      return action.run();
    } finally {
      context.setAttribute(kind, outerOffer);
      context.setAttribute(Binding.class, outerBinding);
    }
  }

  static <T> @Nullable T offered(DeserializationContext context, Class<T> kind) {
    return kind.cast(context.getAttribute(kind));
  }
}
