package io.confl.jackson;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.Base64Variants;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import io.confl.dialect.Dialect;
import io.confl.resolve.Resolver;
import io.confl.testing.Input;
import io.confl.testing.Tokens;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParserContractTest {
  private static final ConflFactory FACTORY = new ConflFactory();

  @ParameterizedTest
  @EnumSource
  void bufferedLabelsKeepTheirPlacesAndPointers(Input input) throws IOException {
    assertThat(Tokens.trace(input.open(FACTORY, "a x { n 1 }\nb é\na y {}")))
        .containsExactly(
            "START_OBJECT | { |  | null |  | 0/1 | 1:1",
            "FIELD_NAME | a |  | a | /a | 1/1 | 1:1",
            "START_OBJECT | { |  | a | /a | 0/2 | 1:3",
            "FIELD_NAME | x |  | x | /a/x | 1/2 | 1:3",
            "START_OBJECT | { |  | x | /a/x | 0/3 | 1:5",
            "FIELD_NAME | n |  | n | /a/x/n | 1/3 | 1:7",
            "VALUE_NUMBER_INT | 1 | INT 1 1.0 | n | /a/x/n | 1/3 | 1:9",
            "END_OBJECT | } |  | x | /a/x | 1/2 | 1:11",
            "FIELD_NAME | y |  | y | /a/y | 2/2 | 3:3",
            "START_OBJECT | { |  | y | /a/y | 0/3 | 3:5",
            "END_OBJECT | } |  | y | /a/y | 2/2 | 3:6",
            "END_OBJECT | } |  | a | /a | 1/1 | 1:3",
            "FIELD_NAME | b |  | b | /b | 2/1 | 2:1",
            "VALUE_STRING | é |  | b | /b | 2/1 | 2:3",
            "END_OBJECT | } |  | null |  | 1/0 | 3:7");
  }

  @Test
  void offsetsCountBytesForBytesAndCharsForChars() throws IOException {
    String text = "é = 1\n".repeat(4000) + "last = value";
    byte[] framed = ("xx" + text + "yy").getBytes(UTF_8);
    try (JsonParser bytes = FACTORY.createParser(framed, 2, framed.length - 4);
        JsonParser stream = Input.STREAM.open(FACTORY, text);
        JsonParser chars = FACTORY.createParser(text)) {
      assertThat(span(bytes)).isEqualTo("28007-28012 bytes, -1--1 chars");
      assertThat(span(stream)).isEqualTo("28007-28012 bytes, -1--1 chars");
      assertThat(span(chars)).isEqualTo("-1--1 bytes, 24007-24012 chars");
    }
  }

  private static String span(JsonParser parser) throws IOException {
    while (parser.nextToken() != JsonToken.VALUE_STRING) {
      assertThat(parser.currentToken()).isNotNull();
    }
    JsonLocation end = parser.currentLocation();
    JsonLocation start = parser.currentTokenLocation();
    return start.getByteOffset()
        + "-"
        + end.getByteOffset()
        + " bytes, "
        + start.getCharOffset()
        + "-"
        + end.getCharOffset()
        + " chars";
  }

  @Test
  void aContextKnowsWhereItOpened() throws IOException {
    try (JsonParser parser = FACTORY.createParser("\na {\n  b x {\n  }\n}")) {
      while (!"x".equals(parser.nextFieldName())) {
        assertThat(parser.currentToken()).isNotNull();
      }
      parser.nextToken();

      assertThat(
              parser
                  .getParsingContext()
                  .startLocation(ContentReference.unknown())
                  .offsetDescription())
          .isEqualTo("line: 3, column: 7");
      assertThat(
              parser
                  .getParsingContext()
                  .getParent()
                  .getParent()
                  .startLocation(ContentReference.unknown())
                  .offsetDescription())
          .isEqualTo("line: 2, column: 3");
    }
  }

  @Test
  void skipsChildrenAndOverridesNames() throws IOException {
    try (JsonParser parser = at("a { b [1, { c 2 }] }\nd 3")) {
      parser.overrideCurrentName("renamed");

      assertThat(parser.skipChildren().currentToken()).isEqualTo(JsonToken.END_OBJECT);
      assertThat(parser.currentName()).isEqualTo("renamed");
      assertThat(parser.nextFieldName()).isEqualTo("d");
      assertThat(parser.nextIntValue(-1)).isEqualTo(3);
    }
  }

  @Test
  void givesTextInEveryForm() throws IOException {
    try (JsonParser parser = at("a = \"x\\ty\"")) {
      StringWriter copy = new StringWriter();

      assertThat(
              new String(
                  parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength()))
          .isEqualTo("x\ty");
      assertThat(parser.getText(copy)).isEqualTo(3);
      assertThat(copy).hasToString("x\ty");
    }
  }

  @Test
  void textIsNoNumber() {
    assertThatThrownBy(() -> at("a = x").getIntValue()).isInstanceOf(ConflParseException.class);
  }

  @Test
  void numbersAreExactAndKeepTheirSpelling() throws IOException {
    assertThat(at("a 1.10").getText()).isEqualTo("1.10");
    assertThat(at("a 1.10").getNumberValueExact()).isEqualTo(new BigDecimal("1.10"));
    assertThat(at("a 1e400").getDecimalValue()).isEqualTo(new BigDecimal("1e400"));
    assertThat(at("a " + "9".repeat(60)).getNumberValue())
        .isEqualTo(new BigInteger("9".repeat(60)));
    assertThat(at("a -9223372036854775808").getNumberValue()).isEqualTo(Long.MIN_VALUE);
    assertThat(at("a 2.9").getNumberTypeFP()).isEqualTo(JsonParser.NumberTypeFP.UNKNOWN);
    assertThat(at("a 2.9").getIntValue()).isEqualTo(2);
    assertThat(at("a 0.1").getFloatValue()).isEqualTo(0.1f);
  }

  @Test
  void numbersThatDoNotFitAreRefused() {
    assertThatThrownBy(() -> at("a 2147483648").getIntValue())
        .isInstanceOf(InputCoercionException.class);
    assertThatThrownBy(() -> at("a 9223372036854775808").getLongValue())
        .isInstanceOf(InputCoercionException.class);
    assertThatThrownBy(() -> at("a 1e30").getLongValue())
        .isInstanceOf(InputCoercionException.class);
    assertThatThrownBy(() -> at("a 1e999999").getBigIntegerValue())
        .isInstanceOf(StreamConstraintsException.class);
    assertThatThrownBy(() -> at("a 1e99999999999").getDecimalValue())
        .isInstanceOf(ConflParseException.class);
  }

  @Test
  void readsBase64() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    assertThat(at("a = aGk=").getBinaryValue()).asString(UTF_8).isEqualTo("hi");
    assertThat(at("a = 1234").getBinaryValue()).isEqualTo(Base64Variants.MIME.decode("1234"));
    assertThat(at("a (\n  aGVs\n  bG8=\n)").readBinaryValue(out)).isEqualTo(5);
    assertThat(out.toString(UTF_8)).isEqualTo("hello");
    assertThatThrownBy(() -> at("a = %%%%").getBinaryValue())
        .isInstanceOf(ConflParseException.class)
        .hasMessageContaining("not base64");
  }

  @Test
  void closesItsSourceAtTheEndOnlyIfAsked() throws IOException {
    assertThat(timesClosed(FACTORY, "a 1".getBytes(UTF_8))).isEqualTo(1);
    ConflFactory leavesOpen =
        ConflFactory.builder().disable(StreamReadFeature.AUTO_CLOSE_SOURCE).build();
    assertThat(timesClosed(leavesOpen, "a 1".getBytes(UTF_8))).isZero();
    assertThat(timesClosed(leavesOpen, "a 1\n".repeat(99).getBytes(UTF_16))).isZero();
  }

  private static int timesClosed(ConflFactory factory, byte[] text) throws IOException {
    AtomicInteger closes = new AtomicInteger();
    InputStream in =
        new ByteArrayInputStream(text) {
          @Override
          public void close() {
            closes.incrementAndGet();
          }
        };
    JsonParser parser = factory.createParser(in);
    parser.nextToken();
    parser.skipChildren();
    assertThat(parser.nextToken()).isNull();
    assertThat(parser.isClosed()).isTrue();
    parser.close();
    return closes.get();
  }

  @Test
  void aClosedParserGivesNoMoreTokensAndNoOneElsesText() throws IOException {
    ConflFactoryBuilder keepsToken = ConflFactory.builder();
    clearsOnClose().forEach(keepsToken::disable);
    JsonParser parser = keepsToken.build().createParser("a = mine\nb = 2");
    parser.nextToken();
    parser.nextValue();
    parser.close();
    at("c = else").close();

    assertThat(parser.getText()).isEqualTo("mine");
    assertThat(parser.nextToken()).isNull();
  }

  /** The oldest Jackson lacks the feature, and keeps the token. */
  private static Stream<StreamReadFeature> clearsOnClose() {
    return Stream.of(StreamReadFeature.values())
        .filter(feature -> feature.name().equals("CLEAR_CURRENT_TOKEN_ON_CLOSE"));
  }

  @Test
  void closingClearsTheTokenAsInJson() throws IOException {
    JsonParser parser = at("a = 1");
    parser.close();
    assertThat(parser.hasCurrentToken()).isEqualTo(clearsOnClose().findAny().isEmpty());
  }

  @Test
  void namesItsSource() throws IOException {
    InputStream in = new ByteArrayInputStream(new byte[0]);
    assertThat(FACTORY.createParser(in).getInputSource()).isSameAs(in);
    assertThat(FACTORY.createParser(new byte[0]).getInputSource()).isNull();
  }

  @ParameterizedTest
  @EnumSource(names = {"CONFL", "NGINX", "UCL"})
  void aTextWithNoValueIsNoSequence(Dialect dialect) throws IOException {
    for (Resolver resolver : Arrays.asList(null, Resolver.builder().build())) {
      ConflFactory factory = ConflFactory.builder().dialect(dialect).resolver(resolver).build();
      for (ObjectMapper mapper : List.of(new ObjectMapper(factory), new ConflMapper(factory))) {
        ObjectReader reader = mapper.readerFor(Map.class);
        for (String text : List.of("", "\n# Nothing yet.\n")) {
          assertThat(reader.readValues(text).readAll()).isEmpty();
          assertThat(reader.readValues(text.getBytes(UTF_8)).readAll()).isEmpty();
          assertThat(reader.<Object>readValue(text)).isEqualTo(Map.of());
        }
        assertThat(reader.readValues("a 1;").readAll()).hasSize(1);
        if (dialect != Dialect.NGINX) {
          assertThat(reader.readValues("{}").readAll()).containsExactly(Map.of());
        }
      }
    }
  }

  @Test
  void aFailureIsFinal() throws IOException {
    try (JsonParser parser = at("a = 1\n}\nb = 2")) {
      assertThatThrownBy(parser::nextToken).hasMessageContaining("closes nothing");
      assertThatThrownBy(parser::nextToken).hasMessageContaining("closes nothing");
    }
  }

  @Test
  void textAfterTheRootFailsBeforeItsLastToken() throws IOException {
    try (JsonParser parser = at("{ a 1 } b")) {
      assertThatThrownBy(parser::nextToken).hasMessageContaining("text after the root value");
    }
  }

  /** A parser at the first member's value. */
  private static JsonParser at(String text) throws IOException {
    JsonParser parser = FACTORY.createParser(text);
    parser.nextToken();
    parser.nextValue();
    return parser;
  }
}
