package io.confl.jackson.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.confl.jackson.ConflMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class WriteFileTest {
  private static final ConflMapper MAPPER = new ConflMapper();
  private static final Map<String, Integer> VALUE = Map.of("a", 1);
  private static final String TEXT = "a = 1\n";
  private static final String OLD = "old = \"and longer\"\n";

  @TempDir Path folder;

  private Path old() throws IOException {
    return Files.writeString(folder.resolve("app.conf"), OLD);
  }

  @Test
  void aReaderKeepsTheWholeOldFileAndTheNewOneHasItsPermissions() throws IOException {
    Path file = Files.setPosixFilePermissions(old(), PosixFilePermissions.fromString("rw-r-----"));
    try (InputStream reader = Files.newInputStream(file)) {
      MAPPER.writeValue(file, VALUE);
      assertThat(reader).hasContent(OLD);
    }
    assertThat(file).hasContent(TEXT);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    try (Stream<Path> all = Files.list(folder)) {
      assertThat(all).containsExactly(file);
    }
  }

  @Test
  void linksOfBothKindsStayLinks() throws IOException {
    Path target = folder.resolve("new.conf");
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    MAPPER.writeValue(link, VALUE);
    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent(TEXT);

    Path file = old();
    Path twin = Files.createLink(folder.resolve("twin"), file);
    MAPPER.writeValue(file, VALUE);
    assertThat(twin).hasContent(TEXT);
    MAPPER.writeValue(file, Map.of("longer", 2));
    assertThat(twin).hasContent("longer = 2\n");
  }

  @Test
  void aPipeIsWrittenAndNotReplaced() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<String> read = new FutureTask<>(() -> Files.readString(pipe));
    Thread reader = new Thread(read);
    reader.setDaemon(true);
    reader.start();
    MAPPER.writeValue(pipe, VALUE);
    assertThat(Files.isRegularFile(pipe)).isFalse();
    assertThat(read.get()).isEqualTo(TEXT);
  }

  @Test
  void theNameOfAnOpenFileWritesThatFile() throws IOException {
    Path file = old().toRealPath();
    try (InputStream open = Files.newInputStream(file);
        Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      Path descriptor = descriptors.filter(fd -> leadsTo(fd, file)).findFirst().orElseThrow();
      MAPPER.writeValue(Files.createSymbolicLink(folder.resolve("stdout"), descriptor), VALUE);
      assertThat(open).hasContent(TEXT);
    }
  }

  private static boolean leadsTo(Path link, Path file) {
    try {
      return Files.readSymbolicLink(link).equals(file);
    } catch (IOException closedSince) {
      return false;
    }
  }

  @Test
  void aFileInAReadOnlyFolderIsWrittenInPlace() throws IOException {
    Path file = old();
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
    assumeFalse(Files.isWritable(folder), "permissions do not bind this user");
    MAPPER.writeValue(file, VALUE);
    assertThat(file).hasContent(TEXT);
  }

  @Test
  void otherFileSystemsAndMissingFoldersAreAsInTheJdk() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
      Path file = Files.writeString(zip.getPath("app.conf"), OLD);
      MAPPER.writeValue(file, VALUE);
      assertThat(file).hasContent(TEXT);
    }
    assertThatThrownBy(() -> MAPPER.writeValue(folder.resolve("no/app.conf"), VALUE))
        .isInstanceOf(NoSuchFileException.class);
  }
}
