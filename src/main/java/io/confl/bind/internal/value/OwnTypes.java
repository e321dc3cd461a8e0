package io.confl.bind.internal.value;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.ForeignValue;
import io.confl.jackson.bind.ByteSize;
import io.confl.syntax.internal.tree.Node;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;

/** Reads the types that Jackson does not know, and paths, which it would take for URIs. */
public final class OwnTypes {
  private OwnTypes() {}

  /** Reads a path or a size. */
  public static Object read(Class<?> type, Node value, Binding at) throws Refusal {
    Object embedded = ForeignValue.in(value.payload()).value();
    if (embedded != null && type.isInstance(embedded)) {
      return embedded;
    }
    boolean isPath = type == Path.class;
    String expected = isPath ? "a path" : "a size such as 512, 64kb or 10MiB";
    Conversions.textOf(value, at, expected);
    try {
      // Jackson writes paths in this form.
      return isPath && value.text().startsWith("file:/")
          ? Path.of(URI.create(value.text()))
          : parse(type, value.text());
    } catch (IllegalArgumentException e) {
      throw Refusal.outright(
          "expected " + expected,
          isPath
              ? "this one has characters that a path cannot have"
              : String.valueOf(e.getMessage()));
    }
  }

  /** Reads a duration, a size or a path, or throws {@link IllegalArgumentException}. */
  public static Object parse(Class<?> type, String text) {
    if (type == Duration.class) {
      return Durations.parse(text);
    }
    return type == Path.class ? Path.of(text) : ByteSize.parse(text);
  }
}
