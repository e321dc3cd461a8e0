package io.confl.bind.internal.write;

import io.confl.document.internal.file.AtomicFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes to any path that can be written, and replaces a file atomically wherever it can. */
public final class SafeFiles {
  private SafeFiles() {}

  public static void write(Path file, byte[] content) throws IOException {
    boolean exists = Files.exists(file);
    if (!file.getFileSystem().equals(FileSystems.getDefault())
        || (exists && (!Files.isRegularFile(file) || isKernelFile(file.toAbsolutePath())))) {
      Files.write(file, content);
    } else if (exists && hasOtherNames(file)) {
      overwrite(file, content);
    } else {
      try {
        AtomicFile.write(file, content);
      } catch (FileSystemException cannotRename) {
        // The folder is read-only, the owner cannot be kept, or the file is a mount point.
        if (exists) {
          overwrite(file, content);
        } else {
          Files.write(file, content);
        }
      }
    }
  }

  /** A name such as {@code /dev/stdout} means the file that is open, not one put in its place. */
  private static boolean isKernelFile(Path file) throws IOException {
    Path folder = Objects.requireNonNull(file.getParent()).toRealPath();
    return Stream.of("/proc", "/sys", "/dev/fd").anyMatch(folder::startsWith)
        || (Files.isSymbolicLink(file)
            && isKernelFile(folder.resolve(Files.readSymbolicLink(file))));
  }

  /** After a rename, the file's other hard links would keep the old content. */
  private static boolean hasOtherNames(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && (int) Files.getAttribute(file, "unix:nlink") > 1;
  }

  /** The file grows before its content is touched, so that a full disk leaves it as it was. */
  private static void overwrite(Path file, byte[] content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      int shared = (int) Math.min(channel.size(), content.length);
      try {
        put(channel, content, shared, content.length);
      } catch (IOException full) {
        channel.truncate(shared);
        throw full;
      }
      put(channel, content, 0, shared);
      channel.truncate(content.length).force(true);
    }
  }

  private static void put(FileChannel channel, byte[] content, int from, int to)
      throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(content, from, to - from); rest.hasRemaining(); ) {
      channel.write(rest, rest.position());
    }
  }
}
