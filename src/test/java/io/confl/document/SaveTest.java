package io.confl.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.confl.dialect.Dialect;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaveTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void savesInTheEncodingThatItRead(Charset charset, boolean marked) throws IOException {
    String head = (marked ? "\uFEFF" : "") + "# \u00e9\r\n";
    Path file = Files.writeString(folder.resolve("app.conf"), head + "a 'x';\r\n", charset);

    for (Dialect dialect : new Dialect[] {Dialect.CONFL, Dialect.NGINX, Dialect.UCL}) {
      ConflDocument.builder()
          .dialect(dialect)
          .parse(file)
          .set("a", "\uD83D\uDE00" + dialect)
          .save(file);

      assertThat(file)
          .hasBinaryContent((head + "a '\uD83D\uDE00" + dialect + "';\r\n").getBytes(charset));
    }
  }

  @Test
  void keepsTheEncodingOfALongFileForAResolver() throws IOException {
    String text = "\uFEFFp = ${d} { a = 1 }\n" + "# \u00e9\n".repeat(20_000);
    Charset charset = Charset.forName("UTF-16LE");

    assertThat(ConflDocument.parse(text.getBytes(charset)).set("p.a", 2).toBytes())
        .isEqualTo(text.replace('1', '2').getBytes(charset));
  }

  @Test
  void escapesOrRefusesWhatTheCharsetLacks() throws IOException {
    ConflDocumentBuilder latin = ConflDocument.builder().charset(ISO_8859_1);
    ConflDocument document = latin.parse("a = \u00e9".getBytes(ISO_8859_1));

    document.set("a", "\u00e9\u20ac").set("\u65e5", "\uD83D\uDE00");

    assertThat(new String(document.toBytes(), ISO_8859_1))
        .isEqualTo("a = \"\u00e9\\u20AC\"\n\"\\u65E5\" = \"\\uD83D\\uDE00\"");
    assertThatThrownBy(() -> document.setComment("a", "\u20ac"))
        .hasMessageContaining("ISO-8859-1 lacks");
    assertThatThrownBy(() -> document.setSource("a", "\u20ac"))
        .hasMessageContaining("ISO-8859-1 lacks");
    assertThatThrownBy(() -> latin.dialect(Dialect.NGINX).parse("a b;").set("a", "\u20ac"))
        .hasMessageContaining("ISO-8859-1 lacks");
  }

  @Test
  void escapesACharacterThatTheCharsetWouldTurnIntoAnother() throws IOException {
    ConflDocument document =
        ConflDocument.builder().charset(Charset.forName("Shift_JIS")).parse("a = x");

    assertThat(document.set("a", "\u00a5n").toBytes())
        .isEqualTo("a = \"\\u00A5n\"".getBytes(US_ASCII));
  }

  @Test
  void printsBackACharacterThatHasTwoSpellings() throws IOException {
    byte[] bytes = {'#', (byte) 0xED, 0x40};

    assertThat(
            ConflDocument.builder().charset(Charset.forName("windows-31j")).parse(bytes).toBytes())
        .isEqualTo(bytes);
  }

  @Test
  void keepsPermissionsAndFollowsALink() throws IOException {
    assumeTrue(FileSystems.getDefault().supportedFileAttributeViews().contains("posix"));
    Path file =
        Files.writeString(
            Files.createDirectory(folder.resolve("real")).resolve("app.conf"), "a = 1");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.conf"), Path.of("real", "app.conf"));

    ConflDocument.parse(link).set("a", 2).save(link);

    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("a = 2");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
    try (Stream<Path> files = Files.list(file.getParent())) {
      assertThat(files).containsExactly(file);
    }
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoTemporaryOne() throws IOException {
    Path file = Files.writeString(folder.resolve("app.conf"), "a = 1");
    ConflDocument document = ConflDocument.parse("a = 2");

    // An interrupt closes the temporary file's channel at its first write.
    Thread.currentThread().interrupt();
    Throwable failure = catchThrowable(() -> document.save(file));
    Thread.interrupted();

    assertThat(failure).isInstanceOf(ClosedByInterruptException.class);
    assertThat(file).hasContent("a = 1");
    assertThat(folder.toFile().list()).containsExactly("app.conf");
  }

  @Test
  void aFailedRenameLeavesNoTemporaryFile() {
    Path tooLong = folder.resolve("x".repeat(300));

    assertThatThrownBy(() -> ConflDocument.parse("a = 1").save(tooLong))
        .isInstanceOfSatisfying(
            FileSystemException.class, e -> assertThat(e.getFile()).endsWith(".tmp"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void createsAFile() throws IOException {
    ConflDocument.parse("a = 1").save(folder.resolve("new.conf"));

    assertThat(folder.resolve("new.conf")).hasContent("a = 1");
  }

  @Test
  void aFailureLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("app.conf"), "a = 1");
    ConflDocument unsavable = ConflDocument.builder().charset(US_ASCII).parse("a = \u00e9");

    assertThatThrownBy(() -> unsavable.save(file)).hasMessageContaining("US-ASCII lacks");
    assertThatThrownBy(() -> ConflDocument.parse("").save(folder))
        .hasMessageContaining("not a regular file");
    assertThatThrownBy(() -> ConflDocument.parse("").save(folder.resolve("no/app.conf")))
        .hasMessageContaining("folder does not exist");

    assertThat(file).hasContent("a = 1");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
  }
}
