package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonValue;
import io.confl.jackson.ConflMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  enum Mode {
    READ_ONLY,
    OFF,
    @JsonProperty("rw")
    READ_WRITE
  }

  record Box<T>(T value) {}

  private static <T> T read(String text, Class<T> type) throws IOException {
    Box<T> box =
        MAPPER.readValue(
            "value = " + text, MAPPER.getTypeFactory().constructParametricType(Box.class, type));
    return box.value();
  }

  private static String write(Object value) throws IOException {
    return MAPPER.writeValueAsString(new Box<>(value)).replace("value = ", "").strip();
  }

  @Test
  void aNumberNeverBecomesInfiniteUnasked() throws IOException {
    assertThatThrownBy(() -> read("1e60", float.class)).hasMessageContaining("too large");
    assertThatThrownBy(() -> read("-1e400", Double.class)).hasMessageContaining("too large");
    assertThat(read("1e60", double.class)).isEqualTo(1e60);
    assertThat(read("Infinity", float.class)).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({
    "on, boolean, true",
    "Off, boolean, false",
    "YES, java.lang.Boolean, true",
    "no, boolean, false",
    "0xff, int, 255",
    "-0x10, long, -16",
    "1_000, int, 1000",
    "007, int, 7",
    "0o17, short, 15",
    "0b11, byte, 3",
    "1e3, int, 1000",
    "0, int, 0",
    "-0, int, 0",
    "9223372036854775807, long, 9223372036854775807",
    "0xffffffffffffffffff, java.math.BigInteger, 4722366482869645213695",
    "1_000.5, double, 1000.5",
    "1.10, java.math.BigDecimal, 1.10",
    "0.1, float, 0.1",
    "NaN, double, NaN",
    "0x10, java.util.OptionalInt, OptionalInt[16]",
    "1.10, java.lang.String, 1.10",
    "True, java.lang.String, True",
    "-0, java.lang.String, -0",
    "4m49s, java.time.Duration, PT4M49S",
    "250ms, java.time.Duration, PT0.25S",
    "1.5h, java.time.Duration, PT1H30M",
    "7d, java.time.Duration, PT168H",
    "PT5M, java.time.Duration, PT5M",
    "0, java.time.Duration, PT0S",
    "-1h 30min, java.time.Duration, PT-1H-30M",
    "10 seconds, java.time.Duration, PT10S",
    "64kb, io.confl.jackson.bind.ByteSize, 64KiB",
    "10MiB, io.confl.jackson.bind.ByteSize, 10MiB",
    "1.5 g, io.confl.jackson.bind.ByteSize, 1536MiB",
    "1000, io.confl.jackson.bind.ByteSize, 1000B",
    "2030-01-31 08:00:00Z, java.time.Instant, 2030-01-31T08:00:00Z",
    "2030-01-31 08:00:00+02:00, java.time.OffsetDateTime, 2030-01-31T08:00+02:00",
    "2030-01-31 08:00, java.time.LocalDateTime, 2030-01-31T08:00",
    "2030-01-31, java.time.LocalDate, 2030-01-31",
    "logs/a:b.log, java.nio.file.Path, logs/a:b.log",
    "2030, java.nio.file.Path, 2030",
    "5, char, 5",
    "2030-01-31 08:00:00 +02:00, java.time.Instant, 2030-01-31T06:00:00Z"
  })
  void readsHumanSpellings(String text, Class<?> type, String expected) throws IOException {
    assertThat((Object) read(text, type)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1.5, int, with a fraction",
    "1.5, java.lang.Long, with a fraction",
    "200, byte, from -128 to 127",
    "3000000000, int, to 2147483647",
    "1e999, long, to 9223372036854775807",
    "true, int, found a boolean",
    "\"\", int, found text",
    "1__0, int, found text",
    "1d, double, expected a number",
    "2, boolean, true or false",
    "30, java.time.Duration, needs a unit",
    "1M, java.time.Duration, the units are",
    "1h30, java.time.Duration, the units are",
    "99999999999999999999d, java.time.Duration, too long",
    "-1k, io.confl.jackson.bind.ByteSize, a size",
    "8eb, io.confl.jackson.bind.ByteSize, below 8eb",
    "0.3k, io.confl.jackson.bind.ByteSize, whole number of bytes",
    "[1.5], int[], with a fraction",
    "20300131, java.time.LocalDate, expected a date"
  })
  void refusesWhatWouldBeMisread(String text, Class<?> type, String reason) {
    assertThatThrownBy(() -> read(text, type))
        .isInstanceOf(ConflBindException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void enumsMatchLikeKeysAndNeverByPosition() throws IOException {
    assertThat(read("[read-only, Off, RW]", Mode[].class))
        .containsExactly(Mode.READ_ONLY, Mode.OFF, Mode.READ_WRITE);
    assertThatThrownBy(() -> read("1", Mode.class))
        .hasMessageContaining("one of READ_ONLY, OFF, rw");
  }

  @Test
  void anArrayAmongTextsIsRefusedAndNeverCutsTheListShort() {
    assertThatThrownBy(() -> MAPPER.readerForListOf(String.class).readValue("[[a, b], c]"))
        .hasMessageContaining("expected text, but found an array (at [0])");
  }

  @Test
  void emptyTextIsNullForAWrapperButNoZeroAndNoList() throws IOException {
    assertThat(read("''", Integer.class)).isNull();
    assertThatThrownBy(() -> read("''", int.class)).hasMessageContaining("expected a whole number");
    assertThatThrownBy(() -> read("''", Integer[].class)).hasMessageContaining("expected an array");
  }

  record Version(@JsonValue String text) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Version {}
  }

  @Test
  void aTypeMadeFromTextGetsANumberAsTyped() throws IOException {
    assertThat(read("1.10", Version.class)).isEqualTo(new Version("1.10"));
  }

  @Test
  void aFormatOfItsOwnGoesFirst() throws IOException {
    record Formatted(
        @JsonFormat(pattern = "yyyy-MM-dd HH:mm") LocalDateTime at,
        @JsonFormat(shape = JsonFormat.Shape.NUMBER_INT, pattern = "MINUTES") Duration every) {}
    String text = "at = \"2030-01-31 08:00\"\nevery = 5\n";
    Formatted value = MAPPER.readValue(text, Formatted.class);
    assertThat(value.every()).hasMinutes(5);
    assertThat(MAPPER.writeValueAsString(value)).isEqualTo(text);
  }

  @Test
  void writesHumanSpellings() throws IOException {
    assertThat(write(Duration.ofSeconds(289))).isEqualTo("4m49s");
    assertThat(write(Duration.ofMillis(-1500))).isEqualTo("-1s500ms");
    assertThat(write(ByteSize.parse("10mb"))).isEqualTo("10MiB");
    assertThat(write(Instant.EPOCH)).isEqualTo("1970-01-01T00:00:00Z");
    assertThat(write(Instant.ofEpochMilli(5))).isEqualTo("\"1970-01-01T00:00:00.005Z\"");
    assertThat(write(Path.of("a.log"))).isEqualTo("\"a.log\"");
    assertThat(write(new File("a.log"))).isEqualTo("\"a.log\"");
    assertThat(write(null)).isEmpty();
    assertThat(write(Optional.of(3))).isEqualTo("3");
  }

  @Property(seed = "3", tries = 200)
  void durationsAndSizesReadBack(@ForAll long amount, @ForAll int nanos) throws IOException {
    Duration duration = Duration.ofSeconds(amount, Math.floorMod(nanos, 1_000_000_000));
    assertThat(read(write(duration), Duration.class)).isEqualTo(duration);
    ByteSize size = new ByteSize((amount << nanos) & Long.MAX_VALUE);
    assertThat(read(write(size), ByteSize.class)).isEqualTo(size);
  }

  record Template(
      @ConflComment("Where to listen.\nZero picks a port.") int port,
      @ConflComment("Not written.") String unset,
      @ConflComment("Nor this.") Optional<String> absent,
      @JsonPropertyDescription("How long to wait.") Duration timeout) {}

  @Test
  void aDefaultObjectGivesADocumentedTemplate() throws IOException {
    Template defaults = new Template(80, null, Optional.empty(), Duration.ofSeconds(30));
    String text = MAPPER.writeValueAsString(defaults);
    assertThat(text)
        .isEqualTo(
            "# Where to listen.\n# Zero picks a port.\nport = 80\n# How long to wait.\ntimeout = 30s\n");
    assertThat(MAPPER.readValue(text, Template.class)).isEqualTo(defaults);
  }
}
