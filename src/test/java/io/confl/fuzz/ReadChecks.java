package io.confl.fuzz;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflWriteFeature;
import io.confl.resolve.Resolver;
import io.confl.testing.Input;
import io.confl.testing.Tokens;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The promises about any input: how it may fail, and what must hold if it does not. */
final class ReadChecks {
  private static final Set<Dialect> WRITABLE =
      Set.of(Dialect.CONFL, Dialect.NGINX, Dialect.UCL, Dialect.NATS);
  private static final Map<List<Object>, ObjectMapper> MAPPERS = new HashMap<>();

  private ReadChecks() {}

  static void check(byte[] input, Dialect dialect, Resolver resolver) throws IOException {
    ObjectMapper mapper = mapper(dialect, resolver);
    List<String> tokens = outcome(mapper.createParser(input));
    require(
        tokens.equals(outcome(mapper.createParser(Input.trickle(input, 1 + input.length % 3)))),
        "the buffer's end matters");
    if (tokens.get(0).equals("refused")) {
      return;
    }
    JsonNode value = mapper.readTree(input);
    if (isFinite(value)) {
      survivesWriting(value, mapper(Dialect.CONFL, resolver), input.length % 2 == 0);
      if (dialect != Dialect.CONFL && WRITABLE.contains(dialect)) {
        survivesItsOwnDialect(value, mapper, dialect == Dialect.NGINX);
      }
    }
    if (WRITABLE.contains(dialect) && (resolver == null || dialect == Dialect.CONFL)) {
      printsBackAndFormats(input, value, dialect, mapper);
    }
  }

  static ObjectMapper mapper(Dialect dialect, Resolver resolver) {
    return MAPPERS.computeIfAbsent(
        Arrays.asList(dialect, resolver),
        key ->
            new ObjectMapper(
                ConflFactory.builder()
                    .dialect(dialect)
                    .resolver(resolver)
                    .enable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION)
                    .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(100).build())
                    .build()));
  }

  private static List<String> outcome(JsonParser parser) throws IOException {
    try {
      return Tokens.trace(parser);
    } catch (JsonParseException | StreamConstraintsException e) {
      require(e.getLocation() != null && e.getLocation().getLineNr() > 0, "a failure has no place");
      return List.of("refused", e.getLocation().offsetDescription());
    }
  }

  /** An infinity is written as a string, as Jackson does it. */
  static boolean isFinite(JsonNode value) {
    for (JsonNode child : value) {
      if (!isFinite(child)) {
        return false;
      }
    }
    return !value.isDouble() || Double.isFinite(value.doubleValue());
  }

  private static void survivesWriting(JsonNode value, ObjectMapper confl, boolean terse)
      throws IOException {
    byte[] written =
        (terse ? confl.writer().with(ConflWriteFeature.MINIMAL_QUOTES) : confl.writer())
            .writeValueAsBytes(value);
    require(confl.readTree(written).equals(value), "written as confl, it reads differently");
  }

  private static void survivesItsOwnDialect(JsonNode value, ObjectMapper mapper, boolean nginx)
      throws IOException {
    byte[] written;
    try {
      written = mapper.writeValueAsBytes(value);
    } catch (JsonGenerationException | JsonMappingException refusedByName) {
      return;
    }
    // nginx wants "on" after a switch, where other directives stand alone for true.
    Comparator<JsonNode> same =
        (read, given) ->
            read.equals(given) || (nginx && given.booleanValue() && "on".equals(read.textValue()))
                ? 0
                : 1;
    require(
        mapper.readTree(written).equals(same, value),
        "written in its dialect, it reads differently");
  }

  private static void printsBackAndFormats(
      byte[] input, JsonNode value, Dialect dialect, ObjectMapper mapper) throws IOException {
    ConflDocument document = ConflDocument.builder().dialect(dialect).parse(input);
    require(Arrays.equals(document.toBytes(), input), "it prints back differently");
    String formatted = document.format().toString();
    require(mapper.readTree(formatted).equals(value), "formatting changes the value");
    require(
        ConflDocument.builder()
            .dialect(dialect)
            .parse(formatted)
            .format()
            .toString()
            .equals(formatted),
        "formatting twice changes it");
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
