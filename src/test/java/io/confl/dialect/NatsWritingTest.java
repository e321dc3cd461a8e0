package io.confl.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import io.confl.cli.Run;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflWriteFeature;
import io.confl.jackson.bind.ByteSize;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NatsWritingTest {
  private static final ConflMapper NATS =
      new ConflMapper(ConflFactory.builder().dialect(Dialect.NATS).build());

  record User(String user) {}

  record Options(ByteSize maxPayload, Duration pingInterval, Duration maxAge, List<User> users) {}

  private static ConflDocument document(String text) throws IOException {
    return ConflDocument.builder().dialect(Dialect.NATS).parse(text);
  }

  @Test
  void writesTheServersUnitsAndNoRepeats() throws IOException {
    Options options =
        new Options(
            new ByteSize(1 << 20),
            Duration.ofMinutes(2),
            Duration.ofDays(2),
            List.of(new User("a"), new User("b")));

    String text = NATS.writer().with(ConflWriteFeature.REPEATED_BLOCKS).writeValueAsString(options);

    assertThat(text)
        .startsWith("max_payload = 1MB\nping_interval = \"2m\"\nmax_age = \"48h\"\nusers = [\n");
    assertThat(NATS.readValue(text, Options.class)).isEqualTo(options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$X",
        "on",
        "No",
        "2m",
        "1",
        "-",
        "a b",
        "a\\b",
        "it's \"x\"",
        "/p",
        "#",
        "(",
        "",
        "a\r\nb",
        "\u0001\u00e9\ud83d\ude00",
        "include",
        "${x}"
      })
  void textStaysText(String text) throws IOException {
    Map<String, Object> value = Map.of("a", text, "l", List.of(text));
    String terse =
        NATS.writer()
            .with(ConflWriteFeature.MINIMAL_QUOTES)
            .with(JsonWriteFeature.ESCAPE_NON_ASCII)
            .writeValueAsString(value);

    assertThat(NATS.readValue(terse, Object.class)).isEqualTo(value);
    for (String old : List.of("x", "'x'", "\"x\"", "1", "$X")) {
      ConflDocument edited =
          document("a: " + old + ", l: [" + old + " ]").set("a", text).set("l[0]", text);
      assertThat(NATS.readValue(edited.toString(), Object.class)).isEqualTo(value);
    }
  }

  @Test
  void numbersAndKeys() throws IOException {
    assertThat(NATS.writeValueAsString(Map.of("Include", List.of(1e10, 2))))
        .isEqualTo("\"Include\" = [10000000000.0, 2 ]\n");
    assertThat(NATS.writeValueAsString(Map.of("a\"\\", 1))).isEqualTo("'a\"\\' = 1\n");
  }

  @Test
  void refusesWhatTheServerCannotRead() {
    assertThatThrownBy(() -> NATS.writeValueAsString(List.of(1)))
        .hasMessageContaining("is a block");
    assertThatThrownBy(() -> NATS.writeValueAsString(Map.of("'\"", 1)))
        .hasMessageContaining("no escapes");
    assertThatThrownBy(() -> NATS.writeValueAsString(Map.of("a", BigInteger.TEN.pow(19))))
        .hasMessageContaining("64 bits");
    assertThatThrownBy(() -> document("a: 1").set("a", null)).hasMessageContaining("no null");
  }

  @Test
  void editsKeepVariablesAndIncludes() throws IOException {
    assertThat(
            document("a: $X # c\nb: on\nh: 0.0.0.0:1")
                .set("b", false)
                .set("h", "10.0.0.1:2")
                .setSource("c", "$Y"))
        .hasToString("a: $X # c\nb: off\nh: 10.0.0.1:2\nc: $Y");
    assertThat(document("A { include b.conf }").set("A.x", 1))
        .hasToString("A { include b.conf; x = 1 }");
    assertThat(document("l: [a]").append("l", 1)).hasToString("l: [a, 1 ]");
    assertThat(document("a: \"x\"# c").set("a", 1)).hasToString("a: 1 # c");
    ConflDocument shorter = document("l: [1, a]");
    shorter.remove("l[1]");
    assertThat(shorter).hasToString("l: [1 ]");
  }

  @Test
  void formats() throws IOException {
    assertThat(
            document("include  a.conf\nb: {u: $U, l: [\n1\n2k\n]} // c\nt (\n x\n)\n")
                .formatOrThrow())
        .hasToString("include  a.conf\nb {\n  u = $U\n  l = [1, 2k ]\n} // c\nt = (\n x\n)\n");
  }

  @Test
  void updatesABean() throws IOException {
    ConflDocument document =
        document("U: a\nmax_payload: 1MB # c\nping_interval: 30s\nusers: [{user: $U}]\n");
    Options changed =
        new Options(new ByteSize(2048), Duration.ofMinutes(2), null, List.of(new User("a")));

    ConflMapper.builder(NATS.getFactory().copy())
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .build()
        .update(document, changed);

    assertThat(document)
        .hasToString("U: a\nmax_payload: 2KB # c\nping_interval: \"2m\"\nusers: [{user: $U}]\n");
  }

  @Test
  void theCommandConverts() {
    assertThat(Run.piped("{\"p\": \"$X\", \"l\": [1]}", "convert", "--to", "nats", "-").out())
        .isEqualTo("p = \"$X\"\nl = [1 ]\n");
    assertThat(Run.piped("r: $REGION", "get", "--from", "nats", "--env", "-", "r").out())
        .isEqualTo("eu\n");
  }
}
