package io.confl.resolve.internal.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows a config's path one name at a time, and stops where it leaves the granted folders.
 *
 * <p>The system is asked only about what lies in a grant or on a path that the caller gave. Handing
 * it the whole path would let {@code /home/ann/../../etc/app/a.conf} tell whether ann exists.
 */
final class PathGuard {
  private static final int MOST_LINKS = 40;

  /**
   * Where a path has led.
   *
   * @param real without links; null once the path has strayed, which nothing after it can undo
   * @param linkedOut whether a link in a grant has led outside
   */
  record Spot(Path named, @Nullable Path real, boolean linkedOut) {}

  private final List<Path> granted = new ArrayList<>();
  private final Set<Path> approaches = new HashSet<>();

  PathGuard(List<Path> folders, @Nullable Path mainFile) {
    folders.forEach(folder -> granted.add(approach(folder)));
    if (mainFile != null && !folders.isEmpty()) {
      approach(mainFile);
    }
  }

  /** Notes each step to one of the caller's paths, both as it is spelled and without links. */
  private Path approach(Path path) {
    Path absolute = path.toAbsolutePath();
    Path current = Objects.requireNonNull(absolute.getRoot());
    for (Path name : absolute) {
      Path next = current.resolve(name).normalize();
      approaches.add(next);
      current = realIfPossible(next);
      for (Path above = current; above != null; above = above.getParent()) {
        approaches.add(above);
      }
    }
    return current;
  }

  boolean isEmpty() {
    return granted.isEmpty();
  }

  boolean holds(Spot spot) {
    Path real = spot.real();
    return real != null && holds(real);
  }

  private boolean holds(Path real) {
    return granted.stream()
        .anyMatch(
            root -> root.getFileSystem().equals(real.getFileSystem()) && real.startsWith(root));
  }

  /** Starts in a folder that the caller gave, or that holds a file which has been read. */
  static Spot start(Path folder) throws IOException {
    return new Spot(folder, real(folder), false);
  }

  Spot follow(Spot from, Path path) throws IOException {
    Path named = from.named().resolve(path);
    Path current = from.real();
    boolean linkedOut = from.linkedOut();
    if (path.getRoot() != null) {
      current = named.toAbsolutePath().getRoot();
    }
    for (Path name : path) {
      if (current == null) {
        break;
      }
      Path next = current.resolve(name).normalize();
      boolean inside = holds(next);
      current = inside || approaches.contains(next) ? real(next) : null;
      linkedOut |= inside && current != null && !holds(current);
    }
    return new Spot(named, current, linkedOut);
  }

  static Path realIfPossible(Path path) {
    try {
      return real(path);
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  /** The path without links, whether or not anything is at its end. */
  private static Path real(Path path) throws IOException {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return withoutLinks(path.toAbsolutePath());
    }
  }

  private static Path withoutLinks(Path absolute) throws IOException {
    Deque<Path> names = new ArrayDeque<>();
    absolute.forEach(names::add);
    Path current = Objects.requireNonNull(absolute.getRoot());
    int links = 0;
    while (!names.isEmpty()) {
      Path next = current.resolve(names.pop()).normalize();
      if (!Files.isSymbolicLink(next)) {
        current = next;
        continue;
      } else if (++links > MOST_LINKS) {
        throw new FileSystemLoopException(absolute.toString());
      }
      Path target = Files.readSymbolicLink(next);
      for (int i = target.getNameCount() - 1; i >= 0; i--) {
        names.push(target.getName(i));
      }
      current = Objects.requireNonNullElse(target.getRoot(), current);
    }
    return current;
  }
}
