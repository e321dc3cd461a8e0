package consumer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.jackson.ConflFactory;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Uses the library as its users do. The argument names the property that holds the path. */
public final class Main {
  record Server(String host, int port) {}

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
  }

  private static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("expected " + expected + " but got " + actual);
    }
  }
}
