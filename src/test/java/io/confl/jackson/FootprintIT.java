package io.confl.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.resolve.Resolver;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.testing.Jvm;
import io.confl.testing.Repeating;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs a JVM of its own to show: a small heap, and which classes are loaded. */
class FootprintIT {
  @TempDir Path folder;

  @Test
  void aGigabyteStreamsThroughASmallHeap() throws Exception {
    assertThat(Jvm.run(folder, "-Xmx32m", Gigabyte.class.getName()))
        .isEqualTo(String.valueOf(Gigabyte.BLOCKS * 13 + 2));
  }

  @Test
  void whatIsOverALimitIsRefusedInASmallHeap() throws Exception {
    List<String> outcomes = Jvm.run(folder, "-Xmx64m", OverLimits.class.getName()).lines().toList();

    assertThat(outcomes)
        .hasSize(24)
        .allMatch(line -> line.matches(".*raise \\S*max(NestingDepth|StringLength).*"));
  }

  @Test
  void thePlainPathLoadsNoResolverDialectOrEditor() throws Exception {
    List<String> loaded =
        Jvm.run(folder, "-verbose:class", Plain.class.getName())
            .lines()
            .filter(line -> line.contains(" io.confl."))
            .toList();

    assertThat(loaded)
        .anyMatch(line -> line.contains(".Scanner "))
        .noneMatch(
            line -> line.matches(".* io\\.confl\\.(resolve|dialect|document|jackson\\.bind)\\..*"));
  }

  static final class Gigabyte {
    static final String BLOCK =
        "service {\n  host = a.example.com # note\n  port = 80\n  tags = [\"é\", b, 1.5]\n}\n";
    static final long BLOCK_BYTES = BLOCK.length() + 1L;
    static final long BLOCKS = (1L << 30) / BLOCK_BYTES + 1;

    public static void main(String[] args) throws IOException {
      long tokens = 0;
      try (JsonParser parser =
          new ConflFactory().createParser(new Repeating("", BLOCK, BLOCKS * BLOCK_BYTES))) {
        while (parser.nextToken() != null) {
          tokens++;
        }
      }
      System.out.print(tokens);
    }
  }

  static final class OverLimits {
    interface Read {
      void from(InputStream in) throws IOException;
    }

    public static void main(String[] args) throws IOException {
      List<Read> confl =
          List.of(
              new ObjectMapper(new ConflFactory())::readTree,
              new ObjectMapper(ConflFactory.builder().duplicateKeys(DuplicateKeys.MERGE).build())
                  ::readTree,
              new ObjectMapper(ConflFactory.builder().resolver(Resolver.builder().build()).build())
                  ::readTree,
              ConflDocument.builder()::parse);
      for (Read read : confl) {
        attempt(read, "a = ", "[", 1_000_000);
        attempt(read, "a = \"", "x", 30_000_000);
        attempt(read, "a " + "b ".repeat(1_000_000), "{", 2_000_003);
      }
      attempt(in -> new ConflMapper().decode(in, Object.class), "a = \"", "x", 30_000_000);
      attempt(in -> new ConflMapper().decode(in, Object.class), "a = ", "[", 1_000_000);
      Map<Dialect, String> heads =
          Map.of(
              Dialect.NGINX,
              "a ",
              Dialect.UCL,
              "a = ",
              Dialect.FORGE,
              "a = ",
              Dialect.CFG,
              "a = ",
              Dialect.CONFLAG,
              "");
      for (Map.Entry<Dialect, String> head : heads.entrySet()) {
        Read read =
            new ObjectMapper(ConflFactory.builder().dialect(head.getKey()).build())::readTree;
        attempt(read, head.getValue(), head.getKey() == Dialect.NGINX ? "{ a " : "[", 1_000_000);
        attempt(read, head.getValue() + '"', "x", 30_000_000);
      }
    }

    private static void attempt(Read read, String head, String body, long length)
        throws IOException {
      try {
        read.from(new Repeating(head, body, length));
        System.out.println("accepted");
      } catch (StreamConstraintsException | ConflException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  static final class Plain {
    public static void main(String[] args) throws IOException {
      ObjectMapper mapper = new ObjectMapper(new ConflFactory());
      System.out.print(mapper.writeValueAsString(mapper.readTree("a b { c [1, x] }")));
    }
  }
}
