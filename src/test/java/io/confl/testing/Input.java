package io.confl.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;

/** The ways a text can reach a parser, so that one suite runs against them all. */
public enum Input {
  BYTES,
  STRING,
  STREAM,
  ONE_BYTE_AT_A_TIME,
  ONE_CHAR_AT_A_TIME;

  public JsonParser open(JsonFactory factory, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    return switch (this) {
      case BYTES -> factory.createParser(bytes);
      case STRING -> factory.createParser(text);
      case STREAM -> factory.createParser(new ByteArrayInputStream(bytes));
      case ONE_BYTE_AT_A_TIME -> factory.createParser(trickle(bytes, 1));
      case ONE_CHAR_AT_A_TIME ->
          factory.createParser(
              new StringReader(text) {
                @Override
                public int read(char[] chars, int offset, int length) throws IOException {
                  return super.read(chars, offset, Math.min(length, 1));
                }
              });
    };
  }

  public JsonNode tree(ObjectMapper mapper, String text) throws IOException {
    try (JsonParser parser = open(mapper.getFactory(), text)) {
      return mapper.readTree(parser);
    }
  }

  /** A stream that gives at most so many bytes a call. */
  public static InputStream trickle(byte[] bytes, int most) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, most));
      }
    };
  }
}
