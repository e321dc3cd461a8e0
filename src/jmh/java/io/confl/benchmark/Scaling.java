package io.confl.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Inputs made to find time that is not linear, at a tenth of their size and in full. */
@State(Scope.Benchmark)
public class Scaling {
  /** Each is a line of 10 MB, or 100,000 members. */
  public enum Input {
    COMMAS,
    QUOTES,
    BRACKETS,
    WORDS,
    LABELLED_BLOCKS,
    UNKNOWN_KEYS,
    COLLIDING_KEYS;

    boolean hasMembers() {
      return compareTo(LABELLED_BLOCKS) >= 0;
    }
  }

  private final ObjectMapper plain = new ObjectMapper(new ConflFactory());
  private final ObjectMapper jsonMapper =
      new ObjectMapper(
          JsonFactory.builder().disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW).build());
  private final ConflMapper reporting = new ConflMapper();

  @Param public Input input;

  @Param({"1", "10"})
  public int tenths;

  /** JSON's tree of the same members shows how much of the growth is the collector's. */
  @Param("false")
  public boolean json;

  private byte[] text;

  @Setup
  public void prepare() throws IOException {
    String made =
        switch (input) {
          case COMMAS -> line("x,");
          case QUOTES -> line(" \"q\"");
          case BRACKETS -> line("[{}]");
          case WORDS -> line(" word");
          case LABELLED_BLOCKS -> members(i -> "route r" + i + " { to x }");
          case UNKNOWN_KEYS -> members(i -> "mod" + i + " = 1");
          // "Aa" and "BB" have the same String.hashCode.
          case COLLIDING_KEYS ->
              members(
                  i ->
                      Integer.toBinaryString(1 << 17 | i).replace("0", "Aa").replace("1", "BB")
                          + " = 1");
        };
    text = json ? jsonMapper.writeValueAsBytes(plain.readTree(made)) : made.getBytes(UTF_8);
  }

  private String line(String piece) {
    return "key x" + piece.repeat(tenths * 1_000_000 / piece.length());
  }

  private String members(IntFunction<String> member) {
    return IntStream.range(0, tenths * 10_000).mapToObj(member).collect(Collectors.joining("\n"));
  }

  @Benchmark
  public Object read() throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(text);
    if (json) {
      return jsonMapper.readTree(in);
    }
    return input == Input.UNKNOWN_KEYS
        ? reporting.decode(in, Fleet.Pool.class).unknownKeys()
        : plain.readTree(in);
  }
}
