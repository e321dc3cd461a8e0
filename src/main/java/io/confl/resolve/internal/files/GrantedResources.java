package io.confl.resolve.internal.files;

import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.syntax.ConflException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds resources in the granted folders of the class path. */
final class GrantedResources {
  static final String PREFIX = "classpath:";

  private final List<Grants.ClassPath> granted;

  GrantedResources(List<Grants.ClassPath> granted) {
    this.granted = granted;
  }

  boolean isEmpty() {
    return granted.isEmpty();
  }

  /** By its full name, which must lie in a grant. */
  List<ConfigFile> find(String fullName, Include include) throws ConflException {
    if (include.hasWildcards()) {
      throw include.failure(
          ResolveCode.BAD_INCLUDE, "the class path cannot be listed", "name each resource");
    }
    String name = normalize(fullName);
    if (name == null || granted.stream().noneMatch(grant -> holds(grant, name))) {
      throw include.failure(
          ResolveCode.INCLUDE_NOT_GRANTED,
          "it lies outside the granted folders of the class path",
          Grants.add("classPath(folder)"));
    }
    return granted.stream().flatMap(grant -> look(grant, name, include).stream()).limit(1).toList();
  }

  /** Whether {@link #search} has looked everywhere that the name could mean. */
  boolean covers(Include include) {
    return !isEmpty()
        && !include.hasWildcards()
        && !include.name().startsWith("/")
        && normalize(include.name()) != null;
  }

  /** By a name that is relative to a granted folder. */
  List<ConfigFile> search(Include include) throws ConflException {
    if (include.hasWildcards() || include.name().startsWith("/")) {
      return List.of();
    }
    return granted.stream()
        .flatMap(
            grant ->
                look(grant, normalize(grant.folder() + "/" + include.fixedPart()), include)
                    .stream())
        .limit(1)
        .toList();
  }

  private static List<ConfigFile> look(
      Grants.ClassPath grant, @Nullable String name, Include include) {
    if (name == null || !holds(grant, name)) {
      return List.of();
    }
    URL url = loader(grant).getResource(name);
    return url == null || isFolder(url)
        ? List.of()
        : List.of(
            new ConfigFile(
                PREFIX + name,
                PREFIX + name,
                null,
                null,
                new ConfigFile.Resource(name, url),
                include));
  }

  private static ClassLoader loader(Grants.ClassPath grant) {
    ClassLoader loader =
        grant.loader() != null ? grant.loader() : Thread.currentThread().getContextClassLoader();
    return loader != null ? loader : ClassLoader.getSystemClassLoader();
  }

  /** A folder would be read as the list of its files. */
  private static boolean isFolder(URL url) {
    try {
      return url.getProtocol().equals("file") && Files.isDirectory(Path.of(url.toURI()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return false;
    }
  }

  private static boolean holds(Grants.ClassPath grant, String name) {
    String folder = normalize(grant.folder());
    return folder != null && (folder.isEmpty() || name.startsWith(folder + "/"));
  }

  /** Null if the name climbs above the root, or could do so once a loader has decoded it. */
  private static @Nullable String normalize(String name) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : name.split("/", -1)) {
      if (part.contains("\\") || part.contains("%") || part.contains(":")) {
        return null;
      } else if (part.equals("..")) {
        if (parts.pollLast() == null) {
          return null;
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.addLast(part);
      }
    }
    return String.join("/", parts);
  }
}
