package io.confl.resolve.internal.files;

import io.confl.resolve.internal.GrantHolder;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The only way from a config to another file. One instance serves one read. */
public final class Includes {
  private static final int LONGEST_NAME = 1024;
  private static final Pattern URL =
      Pattern.compile("(?i)\\s*([a-z][a-z0-9+.-]+://|(file|jar|https?|ftp):)");

  /** Reads an included file from a window that has not been opened yet. */
  public interface Reader<T> {
    T read(Window in) throws IOException;
  }

  private final Grants.Bounds bounds;
  private final GrantedFolders folders;
  private final GrantedResources resources;
  private final ReadOptions options;
  private final ConfigFile main;
  private final Set<String> seen = new HashSet<>();
  private int count;
  private long bytesReread;

  /** With no resolver, every include is refused. */
  public Includes(@Nullable GrantHolder resolver, Window in) {
    Grants grants = Grants.of(resolver);
    bounds = grants.bounds();
    Path path = in.source().path();
    folders = new GrantedFolders(grants.folders(), in.source());
    resources = new GrantedResources(grants.classPaths());
    options = in.options();
    Path real = path == null || folders.isEmpty() ? null : PathGuard.realIfPossible(path);
    String name = Objects.requireNonNullElse(in.source().name(), "the main text");
    main = new ConfigFile(name, real == null ? "" : real.toString(), path, real, null, null);
  }

  public ConfigFile main() {
    return main;
  }

  /** The files that an include names, sorted. None only for a glob or an optional include. */
  public List<ConfigFile> find(Include include) throws IOException {
    if (URL.matcher(include.name()).lookingAt()) {
      throw ResolveCode.BAD_INCLUDE.failure(
          include.at(), "a URL cannot be included", "save it as a file and name that");
    } else if (include.name().isEmpty() || include.name().length() > LONGEST_NAME) {
      throw ResolveCode.BAD_INCLUDE.failure(
          include.at(), "this is no file name", "name the file to include");
    }
    List<ConfigFile> found;
    try {
      found = search(include);
    } catch (InvalidPathException | ProviderMismatchException e) {
      throw include.failure(ResolveCode.BAD_INCLUDE, "it is no valid file name", "");
    } catch (ConflException e) {
      throw e;
    } catch (IOException e) {
      throw unreadable(include, e);
    }
    if (found.isEmpty() && !include.optional() && !include.hasWildcards()) {
      throw include.failure(
          ResolveCode.INCLUDE_NOT_FOUND,
          "there is no such file",
          include.base().path() == null && include.base().resource() == null
              ? "a relative name starts in a granted folder"
              : "a relative name starts beside " + include.base().name());
    }
    return include.skipsOpen() && include.hasWildcards()
        ? found.stream().filter(file -> !file.isOpen()).toList()
        : found;
  }

  private List<ConfigFile> search(Include include) throws IOException {
    String name = include.shownName();
    if (name.startsWith(GrantedResources.PREFIX)) {
      return resources.find(name.substring(GrantedResources.PREFIX.length()), include);
    }
    ConfigFile.Resource beside = include.base().resource();
    if (beside != null && !name.startsWith("/")) {
      List<ConfigFile> found = resources.find(beside.name() + "/../" + name, include);
      return found.isEmpty() ? resources.search(include) : found;
    }
    List<ConfigFile> found = folders.isEmpty() ? List.of() : folders.find(include);
    if (found.isEmpty() && !resources.isEmpty()) {
      found = resources.search(include);
    }
    if (found.isEmpty() && folders.isEmpty() && !resources.covers(include)) {
      throw include.failure(
          ResolveCode.INCLUDE_NOT_GRANTED,
          "no folder is granted",
          Grants.add("includeRoot(folder)"));
    }
    return found;
  }

  /** Opens a file that {@link #find} gave, with the main text's options, and closes it. */
  public <T> T read(ConfigFile file, Reader<T> reader) throws IOException {
    Include include = Objects.requireNonNull(file.include());
    checkChain(file);
    count(file, include);
    try (Source source = Source.of(open(file)).named(file.name(), file.path())) {
      return reader.read(new Window(source, options));
    } catch (ConflException e) {
      throw e;
    } catch (IOException e) {
      throw unreadable(include, e);
    }
  }

  private static InputStream open(ConfigFile file) throws IOException {
    ConfigFile.Resource resource = file.resource();
    if (resource != null) {
      return resource.url().openStream();
    }
    Path real = Objects.requireNonNull(file.real());
    // Other file systems, such as a zip's, may refuse the option.
    return real.getFileSystem().equals(FileSystems.getDefault())
        ? Files.newInputStream(real, LinkOption.NOFOLLOW_LINKS)
        : Files.newInputStream(real);
  }

  /** Whether this file, under any name, has been read before. */
  public boolean hasRead(ConfigFile file) {
    return seen.contains(file.identity());
  }

  /**
   * Repeats of a file count as output, so that a few small includes cannot multiply a large one.
   */
  private void count(ConfigFile file, Include include) throws IOException {
    Path real = file.real();
    if (!seen.add(file.identity()) && real != null) {
      bytesReread += Files.size(real);
    }
    if (++count > bounds.includes()) {
      throw Grants.Bounds.over(
          include.at(), "more than " + bounds.includes() + " files are included", "maxIncludes");
    } else if (bytesReread > bounds.characters()) {
      throw Grants.Bounds.over(
          include.at(),
          "includes repeat more than " + bounds.characters() + " characters",
          "maxOutputCharacters");
    }
  }

  /** Refuses a file that includes itself, or lies too deep. {@link #read} does so too. */
  public void checkChain(ConfigFile file) throws ConflException {
    Include include = Objects.requireNonNull(file.include());
    Deque<String> chain = new ArrayDeque<>(List.of(file.name()));
    for (ConfigFile outer = file.parent(); outer != null; outer = outer.parent()) {
      chain.addFirst(outer.name());
      if (outer.identity().equals(file.identity())) {
        throw ResolveCode.INCLUDE_CYCLE.failure(
            include.at(),
            "the includes form a cycle: " + String.join(" -> ", chain),
            "remove one of them");
      }
    }
    if (chain.size() - 1 > bounds.includeDepth()) {
      throw Grants.Bounds.over(
          include.at(),
          "includes nest deeper than " + bounds.includeDepth() + " files",
          "maxIncludeDepth");
    }
  }

  private static ConflException unreadable(Include include, IOException cause) {
    ConflException failure =
        include.failure(
            ResolveCode.INCLUDE_NOT_FOUND,
            cause instanceof AccessDeniedException ? "permission is denied" : "it cannot be read",
            "");
    failure.initCause(cause);
    return failure;
  }
}
