package io.confl.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflParseException;
import io.confl.testing.Input;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final ObjectMapper MAPPER = new ObjectMapper(new ConflFactory());
  private static final String TEXT = "名前 = größe \uD83D\uDE00\r\n" + "n = 1\n".repeat(3000);

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyUnicodeFormGivesTheSameValue(String charset) throws IOException {
    for (String text :
        new String[] {
          TEXT,
          "\uFEFF" + TEXT,
          "a 1",
          "7",
          "имя=значение",
          "# " + "配置一件".repeat(40) + "\na = 1",
          "\uFEFF"
        }) {
      byte[] bytes = text.getBytes(Charset.forName(charset));

      assertThat(MAPPER.readTree(bytes)).isEqualTo(MAPPER.readTree(text));
      assertThat(MAPPER.readTree(Input.trickle(bytes, 1))).isEqualTo(MAPPER.readTree(text));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"e9", "c3", "c080", "e08080", "eda080", "f4908080", "f09f98", "80", "ff"})
  void malformedUtf8IsRefusedEvenInAComment(String hex) {
    byte[] bytes =
        ("a = 1\n# " + new String(HexFormat.of().parseHex(hex), ISO_8859_1)).getBytes(ISO_8859_1);
    String message =
        "line 2, column 3: these bytes are not UTF-8; save the file as UTF-8, or name its encoding with builder().charset(...) or --charset";

    assertThatThrownBy(() -> MAPPER.readTree(bytes))
        .isInstanceOf(ConflParseException.class)
        .hasMessage(message);
    assertThatThrownBy(() -> MAPPER.readTree(Input.trickle(bytes, 1))).hasMessage(message);
  }

  @Property(seed = "1", tries = 3000)
  void refusesExactlyTheBytesThatTheJdkRefuses(@ForAll("pieces") List<String> pieces)
      throws IOException {
    byte[] bytes = HexFormat.of().parseHex("61202778" + String.join("", pieces) + "27");
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      assertThat("a '" + MAPPER.readTree(bytes).get("a").asText() + "'").isEqualTo(text);
    } catch (CharacterCodingException e) {
      int column = new String(bytes, UTF_8).indexOf('\uFFFD') + 1;
      assertThatThrownBy(() -> MAPPER.readTree(bytes))
          .hasMessageStartingWith("line 1, column " + column + ": these bytes are not UTF-8");
    }
  }

  @Provide
  Arbitrary<List<String>> pieces() {
    Arbitrary<String> good =
        Arbitraries.of(
            "78",
            "787878787878787878",
            "c2a9",
            "dfbf",
            "e0a080",
            "ed9fbf",
            "ee8080",
            "f0908080",
            "f48fbfbf");
    Arbitrary<String> bad =
        Arbitraries.of(
            "80", "bf", "c1", "c2", "e0", "e09f80", "eda080", "f08f8080", "f490", "f5", "f09080");
    return Arbitraries.frequencyOf(Tuple.of(20, good), Tuple.of(1, bad)).list().ofMaxSize(30);
  }

  @Test
  void aNamedCharsetIsUsedUnlessTheFileHasAMark() throws IOException {
    Charset windows = Charset.forName("windows-1252");
    ObjectMapper mapper = new ObjectMapper(ConflFactory.builder().charset(windows).build());

    assertThat(mapper.readTree("a = 5 €".getBytes(windows)).get("a").asText()).isEqualTo("5 €");
    assertThat(mapper.readTree("\uFEFFa = 5 €".getBytes(UTF_8)).get("a").asText()).isEqualTo("5 €");
    assertThatThrownBy(() -> mapper.readTree("a = 1\nb = \u0081".getBytes(ISO_8859_1)))
        .hasMessageStartingWith("line 2, column 5: these bytes are not windows-1252");
  }

  @Test
  void cutUtf16IsRefusedWithItsLine() {
    byte[] whole = "\uFEFFa = 1\nb = 22".getBytes(Charset.forName("UTF-16LE"));

    assertThatThrownBy(() -> MAPPER.readTree(Arrays.copyOf(whole, whole.length - 1)))
        .hasMessageStartingWith("line 2, column 6: these bytes are not UTF-16LE");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "89504e470d0a1a0a0000000d49484452",
        "504b0304140000000800",
        "7f454c4602010100000000000000",
        "1f8b0800000000000003",
        "cafebabe0000003d"
      })
  void aBinaryFileIsCalledOne(String hex) {
    assertThatThrownBy(() -> MAPPER.readTree(HexFormat.of().parseHex(hex)))
        .isInstanceOf(ConflParseException.class)
        .hasMessageContaining("looks like a binary file");
  }
}
