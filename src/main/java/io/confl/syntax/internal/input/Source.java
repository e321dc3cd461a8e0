package io.confl.syntax.internal.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a config's text comes from. Closing it closes its stream or reader. */
public final class Source implements Closeable {
  final byte @Nullable [] array;
  final int from;
  final int to;
  final @Nullable InputStream stream;
  final @Nullable Reader reader;
  private @Nullable String name;
  private @Nullable Path path;
  private @Nullable Consumer<Path> observer;

  private Source(
      byte @Nullable [] array,
      int from,
      int to,
      @Nullable InputStream stream,
      @Nullable Reader reader) {
    this.array = array;
    this.from = from;
    this.to = to;
    this.stream = stream;
    this.reader = reader;
  }

  /** The array is read in place and never changed. */
  public static Source of(byte[] bytes, int offset, int length) {
    return new Source(bytes, offset, offset + length, null, null);
  }

  public static Source of(InputStream stream) {
    return new Source(null, 0, 0, stream, null);
  }

  public static Source of(Reader reader) {
    return new Source(null, 0, 0, null, reader);
  }

  public static Source of(String text) {
    return of(new StringReader(text));
  }

  public static Source open(Path file) throws IOException {
    return of(Files.newInputStream(file)).named(file.toString(), file);
  }

  /** Sets the name that messages show and the file that includes are relative to. */
  public Source named(@Nullable String name, @Nullable Path path) {
    this.name = name;
    this.path = path;
    return this;
  }

  /** Sets who hears of each file and folder that this text's includes depend on. */
  public Source observedBy(Consumer<Path> listener) {
    observer = listener;
    return this;
  }

  /** Tells of a path before it is looked at. Nothing need be there. */
  public void dependsOn(Path other) {
    if (observer != null) {
      observer.accept(other);
    }
  }

  public boolean isArray() {
    return array != null;
  }

  public boolean isChars() {
    return reader != null;
  }

  public @Nullable Closeable streamOrReader() {
    return stream != null ? stream : reader;
  }

  public @Nullable String name() {
    return name;
  }

  public @Nullable Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    if (stream != null) {
      stream.close();
    }
    if (reader != null) {
      reader.close();
    }
  }
}
