package io.confl.bind.internal;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.TreeCursor;
import org.jspecify.annotations.Nullable;

/**
 * What another format's parser gave beside a node's text.
 *
 * @param value a number of the Java type that the parser chose, or an object that it was handed
 * @param ofKey the ids that it showed at the member's key
 */
public record ForeignValue(
    @Nullable Object value, boolean isEmbedded, NativeIds ofKey, NativeIds ofValue) {
  private static final ForeignValue NONE = of(null);

  /** YAML's tag and anchor, and their like in other formats. */
  public record NativeIds(@Nullable Object type, @Nullable Object object) {
    public static final NativeIds NONE = new NativeIds(null, null);

    public static NativeIds of(@Nullable Object type, @Nullable Object object) {
      return type == null && object == null ? NONE : new NativeIds(type, object);
    }
  }

  public static ForeignValue of(@Nullable Number number) {
    return new ForeignValue(number, false, NativeIds.NONE, NativeIds.NONE);
  }

  /** Takes a node's payload. */
  public static ForeignValue in(@Nullable Object payload) {
    return payload instanceof ForeignValue foreign ? foreign : NONE;
  }

  /** The ids of a cursor's current event. */
  public static NativeIds idsAt(TreeCursor cursor) {
    ForeignValue foreign = in(cursor.payload());
    return cursor.event() == Event.KEY ? foreign.ofKey : foreign.ofValue;
  }
}
