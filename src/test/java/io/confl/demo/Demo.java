package io.confl.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.confl.document.ConflDocument;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflWriteFeature;
import io.confl.jackson.bind.ByteSize;
import io.confl.jackson.bind.ConflComment;
import io.confl.jackson.bind.Decoded;
import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The README's run command: binds docs/shop.conf, or reads any file and writes it back. */
public final class Demo {
  record Shop(
      String name,
      boolean debug,
      List<Server> server,
      Map<String, Route> route,
      Database database,
      Instant opened,
      String banner) {}

  record Server(String listen, Duration readTimeout, ByteSize maxBody, Tls tls) {}

  record Tls(Path certificate, List<String> protocols) {}

  record Route(URI upstream, int retries) {}

  record Database(
      String url, @ConflComment("Connections kept open.") int poolSize, Path passwordFile) {}

  private Demo() {}

  public static void main(String[] args) {
    String file = System.getProperty("confl.file", "");
    try {
      new PrintStream(System.out, true, UTF_8)
          .print(file.isEmpty() ? bindSample() : rewrite(new File(file)));
    } catch (IOException e) {
      System.err.println(
          e instanceof NoSuchFileException ? file + ": no such file" : e.getMessage());
      System.exit(1);
    }
  }

  static String bindSample() throws IOException {
    ConflMapper mapper = new ConflMapper();
    Decoded<Shop> shop = mapper.decode(Path.of("docs", "shop.conf"), Shop.class);
    StringBuilder out = new StringBuilder("# Bound to records\n").append(shop.value());
    out.append("\n\n# Typos\n");
    shop.unknownKeys().forEach(typo -> out.append(typo).append('\n'));
    return out
        + "\n# Written back\n"
        + mapper.writer().with(ConflWriteFeature.REPEATED_BLOCKS).writeValueAsString(shop.value());
  }

  /** A tree would keep only the last of the blocks that repeat, and none of the comments. */
  static String rewrite(File file) throws IOException {
    List<Problem> problems = ConflDocument.check(file.toPath());
    if (problems.stream().anyMatch(problem -> problem.severity() == Problem.Severity.ERROR)) {
      throw new ConflException(problems);
    }
    problems.forEach(warning -> System.err.println("warning: " + warning));
    return ConflDocument.parse(file.toPath()).formatOrThrow().toString();
  }
}
