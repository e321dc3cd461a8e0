package io.confl.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.typesafe.config.ConfigFactory;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The operations measured, from and to bytes. {@link Benchmarks} chooses the parameters. */
@State(Scope.Benchmark)
public class FormatBenchmark {
  @Param public Format format;
  @Param public Shape shape;

  @Param("1000000")
  public int size;

  private ObjectMapper mapper;
  private Fleet fleet;
  private byte[] text;
  private JsonNode tree;

  @Setup
  public void prepare() throws IOException {
    fleet = shape.fleet(size);
    mapper = format.mapper(shape);
    text = format.text(fleet, shape);
    tree = new ObjectMapper().valueToTree(fleet);
    if (format != Format.HOCON && !records().equals(fleet)) {
      throw new IllegalStateException(format + " does not read its own text back");
    }
  }

  @Benchmark
  public int scan() throws IOException {
    int tokens = 0;
    try (JsonParser parser = mapper.createParser(text)) {
      while (parser.nextToken() != null) {
        tokens++;
      }
    }
    return tokens;
  }

  @Benchmark
  public Object tree() throws IOException {
    return format == Format.HOCON
        ? ConfigFactory.parseString(new String(text, UTF_8))
        : mapper.readTree(text);
  }

  @Benchmark
  public Fleet records() throws IOException {
    return mapper.readValue(text, Fleet.class);
  }

  @Benchmark
  public byte[] writeTree() throws IOException {
    return mapper.writeValueAsBytes(tree);
  }

  @Benchmark
  public byte[] writeRecords() throws IOException {
    return mapper.writeValueAsBytes(fleet);
  }
}
