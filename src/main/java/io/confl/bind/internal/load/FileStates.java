package io.confl.bind.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What was at each path when a load came to it.
 *
 * <p>It goes by content and through links. The system's own events would miss a swapped link
 * further up, and a change on a network mount.
 */
record FileStates(Map<Path, Object> states) {
  FileStates() {
    this(new HashMap<>());
  }

  /** Called before the path is read, so that a change during the load is seen afterwards. */
  void note(Path path) {
    states.computeIfAbsent(path, FileStates::stateOf);
  }

  /** The same paths as they are now. */
  FileStates now() {
    FileStates fresh = new FileStates();
    states.keySet().forEach(fresh::note);
    return fresh;
  }

  private static Object stateOf(Path path) {
    try {
      if (Files.isDirectory(path)) {
        try (Stream<Path> entries = Files.list(path)) {
          return entries.sorted().toList();
        }
      } else if (Files.isRegularFile(path)) {
        try (InputStream file = Files.newInputStream(path);
            CheckedInputStream in = new CheckedInputStream(file, new CRC32C())) {
          return in.transferTo(OutputStream.nullOutputStream()) + ":" + in.getChecksum().getValue();
        }
      }
      return Files.exists(path);
    } catch (IOException | UncheckedIOException e) {
      return e.getClass();
    }
  }
}
