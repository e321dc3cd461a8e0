package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.io.IOContext;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.KeyCache;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.FoldedLabels;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.TreeBuilder;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses how a source is read, and holds Jackson's buffer while it is. */
public final class SourceInput implements ParserInput {
  private final Source source;
  private final IOContext context;
  private final ReadSettings settings;
  private final KeyCache keyCache;
  private byte @Nullable [] buffer;

  public SourceInput(Source source, IOContext context, ReadSettings settings, KeyCache keyCache) {
    this.source = source;
    this.context = context;
    this.settings = settings;
    this.keyCache = keyCache;
    Object origin = context.contentReference().getRawContent();
    if (origin instanceof File file) {
      source.named(file.getPath(), file.toPath());
    } else if (origin instanceof Path path) {
      source.named(path.toString(), path);
    } else if (origin instanceof URL url) {
      // Without the host and the query, which may hold credentials.
      source.named(url.getPath(), null);
    }
  }

  @Override
  public EventSource open(int streamFeatures, int formatFeatures) throws IOException {
    ReadOptions options =
        settings.options(streamFeatures, formatFeatures, context.streamReadConstraints());
    buffer = source.isArray() ? null : context.allocReadIOBuffer();
    Window window =
        new Window(
            source, settings.resolver() == null ? options : options.withReferences(), buffer);
    DuplicateKeys policy = options.duplicateKeys();
    Dialect dialect = settings.dialect();
    Resolver resolver = settings.resolver();
    Node root;
    if (dialect != null || resolver != null) {
      root = Dialects.of(dialect == null ? Dialect.CONFL : dialect).read(window, resolver);
    } else if (policy == DuplicateKeys.COLLECT || policy == DuplicateKeys.MERGE) {
      root = TreeBuilder.read(new Scanner(window, keyCache), options.limits());
    } else {
      return new FoldedLabels(new Scanner(window, keyCache), options.limits());
    }
    return new TreeCursor(root, new Repeats(policy));
  }

  @Override
  public Location start() {
    return new Location(
        source.name(), 1, 1, source.isChars() ? -1 : 0, source.isChars() ? 0 : -1, null);
  }

  @Override
  public @Nullable Dialect dialect() {
    return settings.dialect();
  }

  @Override
  public boolean refusesRepeats() {
    return settings.policy() == DuplicateKeys.FAIL;
  }

  @Override
  public JsonLocation locate(Location place) {
    return place.sourceLine() != null && Objects.equals(place.file(), source.name())
        ? new ConflLocation(place, context.contentReference())
        : new ConflLocation(place);
  }

  @Override
  public boolean lendsBuffer() {
    return buffer != null;
  }

  @Override
  public void close(boolean autoCloseSource) throws IOException {
    try {
      if (autoCloseSource || context.isResourceManaged()) {
        source.close();
      }
    } finally {
      context.releaseReadIOBuffer(buffer);
      context.close();
    }
  }
}
