package io.confl.resolve.internal.files;

import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.files.PathGuard.Spot;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.input.Source;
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
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds files. Every folder that it lists and every file that it returns lies in a grant. */
final class GrantedFolders {
  private static final int MOST_ENTRIES_LISTED = 1_000_000;

  private final Grants.Folders folders;
  private final PathGuard guard;
  private final Source main;
  private int entriesListed;

  GrantedFolders(Grants.Folders folders, Source main) {
    this.main = main;
    this.folders = folders;
    guard =
        new PathGuard(
            Stream.concat(folders.roots().stream(), folders.searched().stream()).toList(),
            main.path());
  }

  boolean isEmpty() {
    return guard.isEmpty();
  }

  /** The matches in the first folder that has any. */
  List<ConfigFile> find(Include include) throws IOException {
    for (Spot folder : startingFolders(include)) {
      List<ConfigFile> found = new ArrayList<>();
      for (Spot match : expand(folder, include)) {
        Path real = checked(match, include);
        if (real != null && isFile(real, include)) {
          Path shown = shortName(match);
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

  /** Without its dots, unless one of them follows a link. */
  private Path shortName(Spot file) throws IOException {
    Path normal = file.named().normalize();
    boolean same =
        normal.equals(file.named())
            || Objects.equals(guard.follow(file, normal.toAbsolutePath()).real(), file.real());
    return same ? normal : file.named();
  }

  private List<Spot> startingFolders(Include include) throws IOException {
    List<Spot> starts = new ArrayList<>();
    Path base = include.base().path();
    if (base != null) {
      Spot beside = PathGuard.start(base.resolveSibling(""));
      if (folders.searched().isEmpty() || guard.holds(beside) || leadsIn(beside, include)) {
        starts.add(beside);
      }
    } else {
      for (Path root : folders.roots()) {
        starts.add(PathGuard.start(root));
      }
    }
    for (Path searched : folders.searched()) {
      Spot folder = PathGuard.start(searched);
      // A name that climbs out of a search folder was meant for the including file's folder.
      if (starts.isEmpty() || leadsIn(folder, include)) {
        starts.add(folder);
      }
    }
    return starts;
  }

  private boolean leadsIn(Spot folder, Include include) throws IOException {
    return guard.holds(follow(folder, include.fixedPart()));
  }

  private Spot follow(Spot from, String name) throws IOException {
    return guard.follow(from, from.named().getFileSystem().getPath(name));
  }

  /** Only a plain file will do: reading a pipe or a device might never end. */
  private static boolean isFile(Path real, Include include) throws IOException {
    try {
      if (Files.readAttributes(real, BasicFileAttributes.class).isRegularFile()) {
        return true;
      }
    } catch (NoSuchFileException missing) {
      return false;
    } catch (IOException e) {
      if (include.hasWildcards() && Files.isRegularFile(real.resolveSibling(""))) {
        return false;
      }
      throw e;
    }
    if (include.hasWildcards()) {
      return false;
    }
    throw include.failure(
        ResolveCode.BAD_INCLUDE,
        "it is not a plain file",
        "name a file, or a glob such as dir/*.conf");
  }

  /** A pattern never becomes a path, as Windows allows no wildcard in one. */
  private List<Spot> expand(Spot folder, Include include) throws IOException {
    List<Spot> matches = List.of(follow(folder, include.fixedPart()));
    List<String> parts = include.patternParts();
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      Set<Spot> next = new LinkedHashSet<>();
      for (Spot match : matches) {
        if (part.equals("**") && i + 1 < parts.size()) {
          next.addAll(withFoldersBelow(match, include));
        } else if (Glob.hasWildcards(part)) {
          for (Path entry : list(match, part, include)) {
            next.add(guard.follow(match, entry.getFileName()));
          }
        } else {
          next.add(follow(match, Glob.unquote(part)));
        }
      }
      matches = List.copyOf(next);
    }
    return matches;
  }

  private List<Spot> withFoldersBelow(Spot top, Include include) throws IOException {
    List<Spot> all = new ArrayList<>(List.of(top));
    for (int i = 0; i < all.size(); i++) {
      for (Path entry : list(all.get(i), "*", include)) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          all.add(guard.follow(all.get(i), entry.getFileName()));
        }
      }
    }
    return all;
  }

  private List<Path> list(Spot folder, String pattern, Include include) throws IOException {
    Path real = checked(folder, include);
    List<Path> matches = new ArrayList<>();
    if (real == null || !Files.isDirectory(real)) {
      return matches;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(real)) {
      for (Path entry : entries) {
        if (++entriesListed > MOST_ENTRIES_LISTED) {
          throw include.failure(
              ResolveCode.BAD_INCLUDE,
              "globs have passed over more than " + MOST_ENTRIES_LISTED + " names",
              "narrow them");
        } else if (Glob.matches(pattern, entry.getFileName().toString())) {
          matches.add(entry);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return matches;
  }

  /** The path to open, or null if it is missing outside the grants and the include allows that. */
  private @Nullable Path checked(Spot spot, Include include) throws ConflException {
    if (guard.holds(spot)) {
      main.dependsOn(spot.named());
      return spot.real();
    } else if (include.anywhere() && Files.notExists(spot.named())) {
      return null;
    }
    throw include.failure(
        ResolveCode.INCLUDE_NOT_GRANTED,
        spot.linkedOut()
            ? "a symbolic link leads out of the granted folders"
            : "it lies outside the granted folders",
        Grants.add("includeRoot(folder) for the folder that holds it"));
  }
}
