package io.confl.benchmark;

import io.confl.jackson3.ConflFactory;
import io.confl.jackson3.ConflMapper;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Binds and writes the texts of {@link FormatBenchmark} with Jackson 3. */
@State(Scope.Benchmark)
public class Jackson3Benchmark {
  @Param({"JSON", "CONFL", "CONFL_MAPPER"})
  public Format format;

  @Param public Shape shape;

  @Param("1000000")
  public int size;

  private ObjectMapper mapper;
  private Fleet fleet;
  private byte[] text;

  @Setup
  public void prepare() {
    fleet = shape.fleet(size);
    text = format.text(fleet, shape);
    mapper =
        switch (format) {
          case JSON ->
              JsonMapper.builder()
                  .enable(SerializationFeature.INDENT_OUTPUT)
                  .configure(JsonReadFeature.ALLOW_YAML_COMMENTS, shape == Shape.COMMENTS)
                  .build();
          case CONFL -> new ObjectMapper(new ConflFactory());
          case CONFL_MAPPER -> new ConflMapper();
          default -> throw new IllegalArgumentException(format + " is measured on Jackson 2");
        };
    if (!records().equals(fleet)) {
      throw new IllegalStateException(format + " does not read its own text back");
    }
  }

  @Benchmark
  public Fleet records() {
    return mapper.readValue(text, Fleet.class);
  }

  @Benchmark
  public byte[] writeRecords() {
    return mapper.writeValueAsBytes(fleet);
  }
}
