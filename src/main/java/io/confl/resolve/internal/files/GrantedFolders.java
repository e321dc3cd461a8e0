package io.confl.resolve.internal.files;

import io.confl.resolve.internal.Grants;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds files. Every folder that it lists and every file that it returns lies in a grant. */
final class GrantedFolders {
  private static final int MOST_ENTRIES_LISTED = 1_000_000;

  private final Grants.Folders folders;
  private final List<Path> granted;
  private int entriesListed;

  GrantedFolders(Grants.Folders folders) {
    this.folders = folders;
    granted =
        Stream.concat(folders.roots().stream(), folders.searched().stream())
            .map(GrantedFolders::real)
            .toList();
  }

  boolean isEmpty() {
    return granted.isEmpty();
  }

  /** The path without links, as far as it exists, so a refusal does not tell whether it does. */
  static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    for (Path known = absolute; known != null; known = known.getParent()) {
      try {
        Path real = known.toRealPath();
        int names = absolute.getNameCount();
        return known.getNameCount() == names
            ? real
            : real.resolve(absolute.subpath(known.getNameCount(), names)).normalize();
      } catch (IOException missing) {
        // Its parent may exist.
      }
    }
    return absolute.normalize();
  }

  /** The matches in the first folder that has any. */
  List<ConfigFile> find(Include include) throws IOException {
    for (Path folder : startingFolders(include)) {
      Path name = folder.getFileSystem().getPath(include.name());
      List<ConfigFile> found = new ArrayList<>();
      for (Path file :
          include.hasWildcards() ? expand(folder, name, include) : List.of(folder.resolve(name))) {
        if (isAbsentAnywhere(file, include)) {
          continue;
        }
        Path real = checked(file, include);
        if (isFile(file, include)) {
          Path shown = real(file.normalize()).equals(real) ? file.normalize() : file;
          found.add(new ConfigFile(shown.toString(), real.toString(), shown, real, null, include));
        }
      }
      if (!found.isEmpty()) {
        found.sort(Comparator.comparing(ConfigFile::name));
        return found;
      }
    }
    return List.of();
  }

  private List<Path> startingFolders(Include include) {
    List<Path> starts = new ArrayList<>();
    Path base = include.base().path();
    if (base != null) {
      Path beside = base.resolveSibling("");
      if (folders.searched().isEmpty()
          || isGranted(real(beside.resolve(include.name())))
          || isGranted(real(beside))) {
        starts.add(beside);
      }
    } else {
      starts.addAll(folders.roots());
    }
    for (Path folder : folders.searched()) {
      // A name that climbs out of a search folder was meant for the including file's folder.
      if (starts.isEmpty() || isGranted(real(folder.resolve(include.name())))) {
        starts.add(folder);
      }
    }
    return starts;
  }

  /** Only a plain file will do: reading a pipe or a device might never end. */
  private static boolean isFile(Path file, Include include) throws IOException {
    try {
      if (Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
        return true;
      }
    } catch (NoSuchFileException missing) {
      return false;
    } catch (IOException e) {
      if (include.hasWildcards() && Files.isRegularFile(file.resolveSibling(""))) {
        return false;
      }
      throw e;
    }
    if (include.hasWildcards()) {
      return false;
    }
    throw include.failure("it is not a plain file", "name a file, or a glob such as dir/*.conf");
  }

  private List<Path> expand(Path folder, Path pattern, Include include) throws IOException {
    Path root = pattern.getRoot();
    List<Path> matches = List.of(root == null ? folder : root);
    for (int i = 0; i < pattern.getNameCount(); i++) {
      String part = pattern.getName(i).toString();
      boolean anyFolders = part.equals("**") && i + 1 < pattern.getNameCount();
      Set<Path> next = new LinkedHashSet<>();
      for (Path match : matches) {
        if (anyFolders) {
          next.addAll(withFoldersBelow(match, include));
        } else if (Glob.hasWildcards(part)) {
          next.addAll(list(match, part, include));
        } else {
          next.add(match.resolve(part));
        }
      }
      matches = List.copyOf(next);
    }
    return matches;
  }

  private List<Path> withFoldersBelow(Path top, Include include) throws IOException {
    List<Path> all = new ArrayList<>(List.of(top));
    for (int i = 0; i < all.size(); i++) {
      for (Path entry : list(all.get(i), "*", include)) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          all.add(entry);
        }
      }
    }
    return all;
  }

  private List<Path> list(Path folder, String pattern, Include include) throws IOException {
    if (isAbsentAnywhere(folder, include)) {
      return List.of();
    }
    Path real = checked(folder, include);
    List<Path> matches = new ArrayList<>();
    if (!Files.isDirectory(folder)) {
      return matches;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(real)) {
      for (Path entry : entries) {
        if (++entriesListed > MOST_ENTRIES_LISTED) {
          throw include.failure(
              "globs have passed over more than " + MOST_ENTRIES_LISTED + " names", "narrow them");
        } else if (Glob.matches(pattern, entry.getFileName().toString())) {
          matches.add(folder.resolve(entry.getFileName()));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return matches;
  }

  private static boolean isAbsentAnywhere(Path path, Include include) {
    return include.anywhere() && Files.notExists(path);
  }

  private Path checked(Path path, Include include) throws ConflException {
    Path real = real(path);
    if (!isGranted(real)) {
      throw include.failure(
          isGranted(path.toAbsolutePath().normalize())
              ? "a symbolic link leads out of the granted folders"
              : "it lies outside the granted folders",
          Grants.add("includeRoot(folder) for the folder that holds it"));
    }
    return real;
  }

  private boolean isGranted(Path real) {
    return granted.stream().anyMatch(real::startsWith);
  }
}
