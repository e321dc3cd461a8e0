package io.confl.document.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file so that a reader, or a crash, finds the old content or the new, never a part. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  public static void write(Path file, byte[] content) throws IOException {
    Path target = followLinks(file);
    boolean exists = Files.exists(target);
    if (exists && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "not a regular file");
    } else if (exists && !Files.isWritable(target)) {
      // A rename would get round the file's own protection.
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    } else if (!Files.isWritable(folder)) {
      throw new AccessDeniedException(
          file.toString(),
          null,
          "its folder is read-only, and a safe save needs a temporary file there");
    }
    Path temporary = createTemporary(folder, exists);
    try {
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        for (ByteBuffer rest = ByteBuffer.wrap(content); rest.hasRemaining(); ) {
          channel.write(rest);
        }
        if (exists) {
          copyPermissions(target, temporary);
        }
        channel.force(true);
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException | RuntimeException e) {
      try {
        Files.deleteIfExists(temporary);
      } catch (IOException second) {
        e.addSuppressed(second);
      }
      throw e;
    }
    syncFolder(folder);
  }

  /** Unlike {@code toRealPath}, this also follows a link to a file that is yet to be made. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** The copy of an existing file is private until it gets that file's permissions. */
  private static Path createTemporary(Path folder, boolean hidden) throws IOException {
    if (hidden) {
      return Files.createTempFile(folder, ".confl", ".tmp");
    }
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong());
    return Files.createFile(folder.resolve(".confl" + unique + ".tmp"));
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (posix != null) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      PosixFileAttributes fresh = posix.readAttributes();
      try {
        if (!old.group().equals(fresh.group())) {
          posix.setGroup(old.group());
        }
        if (!old.owner().equals(fresh.owner())) {
          posix.setOwner(old.owner());
        }
      } catch (FileSystemException e) {
        throw (IOException)
            new AccessDeniedException(
                    from.toString(), null, "its owner and group cannot be kept; save as its owner")
                .initCause(e);
      }
      posix.setPermissions(old.permissions());
      return;
    }
    AclFileAttributeView source = Files.getFileAttributeView(from, AclFileAttributeView.class);
    AclFileAttributeView copy = Files.getFileAttributeView(to, AclFileAttributeView.class);
    if (source != null && copy != null) {
      copy.setAcl(source.getAcl());
    }
  }

  private static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException | UnsupportedOperationException ignored) {
      // Not every system can sync a folder, and the file has been replaced by now.
    }
  }
}
