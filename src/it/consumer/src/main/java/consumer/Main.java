package consumer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Uses the library as its users do. The argument names the property that holds the path. */
public final class Main {
  record Server(String host, int port) {}

  record Limits(Duration idleTime, Optional<LocalDate> since) {}

  private Main() {}

  public static void main(String[] args) throws IOException {
    expect(args[0].equals("jdk.module.path"), ConflFactory.class.getModule().isNamed());
    expect(
        List.of(),
        Stream.of(System.getProperty(args[0]).split(File.pathSeparator))
            .map(entry -> new File(entry).getName())
            .filter(name -> !name.equals("classes") && !name.startsWith("jackson-"))
            .toList());
    expect(
        true,
        ServiceLoader.load(JsonFactory.class).stream()
            .anyMatch(provider -> provider.type() == ConflFactory.class));
    expect(
        new Server("a.example", 80),
        new ObjectMapper(new ConflFactory()).readValue("host a.example; port 80", Server.class));
    expect(
        new Limits(Duration.ofSeconds(90), Optional.of(LocalDate.of(2026, 1, 2))),
        new ConflMapper().readValue("idle_time 1m30s; since 2026-01-02", Limits.class));
    expect("port = 443 # web", ConflDocument.parse("port = 80 # web").set("port", 443).toString());
  }

  private static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("expected " + expected + " but got " + actual);
    }
  }
}
