package io.confl.resolve.internal;

import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a resolver holds, for the readers.
 *
 * @param variables null if not granted; the values are {@link PlainData}
 * @param environment null if not granted
 */
public record Grants(
    Folders folders,
    List<ClassPath> classPaths,
    @Nullable Map<String, @Nullable Object> variables,
    @Nullable Map<String, String> environment,
    @Nullable Function<String, ? extends @Nullable Object> converter,
    @Nullable BiConsumer<Location, @Nullable Object> listener,
    Bounds bounds)
    implements Serializable {
  private static final Grants NONE =
      new Grants(
          new Folders(List.of(), List.of()), List.of(), null, null, null, null, Bounds.DEFAULT);

  /** With no resolver nothing is granted, and the default bounds hold. */
  public static Grants of(@Nullable GrantHolder resolver) {
    return resolver == null ? NONE : resolver.grants;
  }

  /** A hint that names a call of the builder, such as {@code includeRoot(folder)}. */
  public static String add(String call) {
    return "add Resolver.builder()." + call;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    folders.roots().forEach(root -> text.add("includeRoot " + root));
    folders.searched().forEach(folder -> text.add("searchFolder " + folder));
    classPaths.forEach(path -> text.add("classPath " + path.folder()));
    if (variables != null) {
      text.add("variables");
    }
    if (environment != null) {
      text.add("environment");
    }
    return text.toString();
  }

  /** The resolver's own limits. */
  public record Bounds(int includeDepth, int includes, long steps, long values, long characters)
      implements Serializable {
    public static final Bounds DEFAULT = new Bounds(32, 2000, 2_000_000, 1_000_000, 32_000_000);

    /** Readers call themselves for an included file. */
    public static final int DEEPEST_INCLUDE = 200;

    public static LimitException over(Location at, String cause, String setting) {
      return new LimitException(
          new Diagnostic(at, "", cause, "if that is meant, raise Resolver.builder()." + setting));
    }
  }

  /** The granted folders, which are serialized by their URIs. */
  public record Folders(List<Path> roots, List<Path> searched) implements Serializable {
    public Folders {
      roots = List.copyOf(roots);
      searched = List.copyOf(searched);
    }

    private Object writeReplace() {
      return new FolderUris(
          roots.stream().map(Path::toUri).toList(), searched.stream().map(Path::toUri).toList());
    }
  }

  private record FolderUris(List<URI> roots, List<URI> searched) implements Serializable {
    private Object readResolve() {
      return new Folders(
          roots.stream().map(Path::of).toList(), searched.stream().map(Path::of).toList());
    }
  }

  /**
   * A granted folder of resources.
   *
   * @param loader null for the reading thread's
   */
  public record ClassPath(@Nullable ClassLoader loader, String folder) implements Serializable {
    public ClassPath {
      Objects.requireNonNull(folder, "folder");
    }

    private Object writeReplace() {
      return new ClassPath(null, folder);
    }
  }
}
