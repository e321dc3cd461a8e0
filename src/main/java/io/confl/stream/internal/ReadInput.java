package io.confl.stream.internal;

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

/** A source with its factory's settings. It chooses how the source is read. */
public final class ReadInput {
  final Source source;
  private final ReadSettings settings;
  private final KeyCache keyCache;
  private @Nullable Window window;

  public ReadInput(Source source, ReadSettings settings, KeyCache keyCache) {
    this.source = source;
    this.settings = settings;
    this.keyCache = keyCache;
  }

  public ReadSettings settings() {
    return settings;
  }

  /** Names the source after what the caller gave Jackson, if that is a file or a URL. */
  public ReadInput from(@Nullable Object origin) {
    if (origin instanceof File file) {
      source.named(file.getPath(), file.toPath());
    } else if (origin instanceof Path path) {
      source.named(path.toString(), path);
    } else if (origin instanceof URL url) {
      // Without the host and the query, which may hold credentials.
      source.named(url.getPath(), null);
    }
    return this;
  }

  EventSource open(ReadOptions options, byte @Nullable [] buffer) throws IOException {
    Resolver resolver = settings.resolver();
    window = new Window(source, resolver == null ? options : options.withReferences(), buffer);
    DuplicateKeys policy = options.duplicateKeys();
    Node root;
    if (settings.dialect() != null || resolver != null) {
      root = Dialects.of(settings.dialectOrConfl()).read(window, resolver);
    } else if (policy == DuplicateKeys.COLLECT || policy == DuplicateKeys.MERGE) {
      root = TreeBuilder.read(new Scanner(window, keyCache), options.limits());
    } else {
      return new FoldedLabels(new Scanner(window, keyCache), options.limits());
    }
    return new TreeCursor(root, new Repeats(policy));
  }

  /** At the start of the root block: whether the text has neither members nor braces. */
  boolean isEmpty(EventSource events) {
    Window in = Objects.requireNonNull(window);
    return events instanceof TreeCursor tree
        ? tree.node().size() == 0 && tree.node().end().equals(in.location(in.limit()))
        : events.mark() == in.limit();
  }

  /** The place before the first token. */
  Location start() {
    return new Location(
        source.name(), 1, 1, source.isChars() ? -1 : 0, source.isChars() ? 0 : -1, null);
  }
}
