package io.confl.stream.internal;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Emitter;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.Layout;
import io.confl.syntax.internal.write.Style;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.util.List;

/**
 * All of a {@link TokenWriter} but its tokens: the style, failures, flushing and closing.
 *
 * @param <E> what the generator throws
 */
public abstract sealed class TokenOutput<E extends Exception> permits TokenWriter {
  /** What only the generator can do: ask its mapper, and make its exceptions. */
  public interface Owner<E extends Exception> {
    /** Whether the mapper would read the array that was just started back from repeated blocks. */
    boolean readsRepeatsBack();

    E refused(String message);

    E overLimit(String message);

    E outputFailed(IOException cause);
  }

  /** Ends output that is not whole. It is an error in every dialect, also where a value is due. */
  private static final List<String> UNFINISHED =
      List.of("# Writing stopped here, so this file is incomplete.", "\"incomplete\" {");

  final Emitter emitter;
  final Owner<E> owner;
  private final WriteTarget target;
  private final Style base;
  StreamLevel level;
  WriteOptions options;
  boolean closed;

  /** Whether a call has failed, so that the output lacks something. */
  boolean failed;

  /**
   * The depth of the outermost open level that was started for an object, or 0. Serializers start
   * theirs that way, and end them unless they fail.
   */
  int serializerDepth;

  TokenOutput(
      WriteTarget target, Style style, WriteOptions options, StreamLevel root, Owner<E> owner) {
    this.target = target;
    this.options = options;
    this.owner = owner;
    level = root;
    Dialect dialect = target.readBy().dialect();
    base = dialect == null ? style : Dialects.writable(dialect).style(style);
    emitter =
        dialect == null
            ? Layout.document(ConflSpelling.INSTANCE, style(), target.out())
            : Dialects.writable(dialect)
                .withDecodedEscapes((target.readBy().features() & ReadSettings.NGINX_ESCAPES) != 0)
                .emitter(style(), target.out());
  }

  /** Changes the switches for what is not yet written. */
  public final void configure(WriteOptions changed) {
    options = changed;
    emitter.style(style());
  }

  private Style style() {
    int highest = highestUnescaped();
    ReadSettings readBy = target.readBy();
    boolean readsEscapes =
        readBy.dialect() != null || (readBy.features() & ReadSettings.RAW_STRINGS) == 0;
    boolean usualEscapes =
        highest == 0 && !options.escapesSlashes() && options.upperHex() && readsEscapes;
    return base.with(
        options.has(WriteSettings.SEMICOLONS),
        options.has(WriteSettings.MINIMAL_QUOTES),
        usualEscapes
            ? Escapes.DEFAULT
            : new Escapes(
                highest == 0 ? Character.MAX_VALUE : highest,
                options.escapesSlashes(),
                options.upperHex(),
                readsEscapes));
  }

  /** As in JSON, 0 is no limit and ASCII is never escaped for this reason. */
  public final int highestUnescaped() {
    if (target.asciiOnly()) {
      return WriteOptions.ASCII;
    }
    int asked = options.highestUnescaped();
    return asked <= 0 ? 0 : Math.max(asked, WriteOptions.ASCII);
  }

  public final StreamLevel level() {
    return level;
  }

  public final Emitter emitter() {
    return emitter;
  }

  public final WriteTarget target() {
    return target;
  }

  /** Notes that something was not written, though no call of this writer failed. */
  public final void abandon() {
    failed = true;
  }

  /** Refuses the current value. */
  public final E refuse(String reason) {
    return refuse(level.path(), reason);
  }

  private E refuse(KeyPath path, String reason) {
    failed = true;
    String place = path.steps().isEmpty() ? "the root" : path.abbreviated();
    return owner.refused("cannot write " + place + ": " + reason);
  }

  final E failure(IOException cause) {
    if (cause instanceof UnwritableException refusal) {
      KeyPath path = refusal.path();
      return refuse(path == null ? level.path() : path, String.valueOf(refusal.getMessage()));
    }
    failed = true;
    return owner.outputFailed(cause);
  }

  public final void flush(boolean flushSink) throws E {
    try {
      if (!closed) {
        if (failed) {
          // The caller may never close what it has flushed.
          markIncomplete();
        }
        drain(flushSink);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void drain(boolean flushSink) throws IOException {
    target.out().drain();
    if (flushSink) {
      ((Flushable) target.sink()).flush();
    }
  }

  /** Ends the innermost array or block. */
  abstract void end() throws E;

  /** Ends the output, after which the target's buffer is free. */
  public final void close(boolean endOpenLevels, boolean closeSink, boolean flushSink) throws E {
    Closeable owned = closeSink ? target.sink() : null;
    try (owned) {
      try {
        failed |= serializerDepth > 0;
        while (endOpenLevels && !failed && !level.inRoot()) {
          end();
        }
      } finally {
        // When a serializer fails, databind switches auto-closing off, maybe before any token.
        if (!failed && level.inRoot() && (level.getEntryCount() > 0 || endOpenLevels)) {
          emitter.finish();
        } else {
          markIncomplete();
        }
        drain(flushSink && !closeSink);
      }
    } catch (IOException e) {
      throw owner.outputFailed(e);
    } finally {
      closed = true;
      target.out().abandon();
    }
  }

  /** The root has no brace to be missed, so a part of it would read as a whole file. */
  private void markIncomplete() throws IOException {
    emitter.finish();
    for (String line : UNFINISHED) {
      target.out().put(line);
      target.out().put(base.lineEnd());
    }
  }
}
