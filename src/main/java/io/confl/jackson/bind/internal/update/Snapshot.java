package io.confl.jackson.bind.internal.update;

import com.fasterxml.jackson.core.Base64Variants;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an object would be written as: maps, lists and scalars that compare by value. */
final class Snapshot extends TokenBuffer {
  /** A block whose keys are property names, and so may be spelled in the document's style. */
  static final class Bean extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    /** The bean's class; null once the block holds only a part of it. */
    final @Nullable Class<?> type;

    Bean(@Nullable Class<?> type) {
      this.type = type;
    }
  }

  /** A decimal that is written with its scale, and compared without. */
  record Decimal(BigDecimal written) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Decimal decimal && written.compareTo(decimal.written) == 0;
    }

    @Override
    public int hashCode() {
      return written.stripTrailingZeros().hashCode();
    }

    @Override
    public String toString() {
      return written.toString();
    }
  }

  /** The first key of a bean's block, which no property can have. */
  private static final String BEAN = "\0bean";

  private Snapshot() {
    super(null, false);
  }

  static @Nullable Object of(ObjectWriter writer, @Nullable Object value) throws IOException {
    try (Snapshot tokens = new Snapshot()) {
      writer.writeValue(tokens, value);
      try (JsonParser parser = tokens.asParserOnFirstToken()) {
        return read(parser);
      }
    }
  }

  @Override
  public void writeStartObject(@Nullable Object value) throws IOException {
    super.writeStartObject(value);
    if (value != null && !(value instanceof Map || value instanceof JsonSerializable)) {
      writeFieldName(BEAN);
      writeEmbeddedObject(value.getClass());
    }
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> block(parser);
      case START_ARRAY -> array(parser);
      case VALUE_NUMBER_INT -> parser.getBigIntegerValue();
      case VALUE_NUMBER_FLOAT -> parser.isNaN() ? parser.getText() : decimal(parser);
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      case VALUE_EMBEDDED_OBJECT ->
          parser.getEmbeddedObject() instanceof byte[] bytes
              ? Base64Variants.getDefaultVariant().encode(bytes)
              : parser.getEmbeddedObject();
      default -> parser.getText();
    };
  }

  /** A double is written in its shortest form that still has a fraction. */
  private static Decimal decimal(JsonParser parser) throws IOException {
    if (parser.getNumberType() == JsonParser.NumberType.BIG_DECIMAL) {
      return new Decimal(parser.getDecimalValue());
    }
    BigDecimal number = new BigDecimal(parser.getText()).stripTrailingZeros();
    return new Decimal(number.scale() <= 0 && number.scale() > -20 ? number.setScale(1) : number);
  }

  private static Map<String, @Nullable Object> block(JsonParser parser) throws IOException {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      if (members.isEmpty() && key.equals(BEAN) && parser.getEmbeddedObject() != null) {
        members = new Bean((Class<?>) parser.getEmbeddedObject());
      } else {
        members.put(key, read(parser));
      }
    }
    return members;
  }

  private static List<@Nullable Object> array(JsonParser parser) throws IOException {
    List<@Nullable Object> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      elements.add(read(parser));
    }
    return elements;
  }
}
