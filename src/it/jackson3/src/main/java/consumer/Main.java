package consumer;

import io.confl.document.ConflDocument;
import io.confl.jackson.bind.ByteSize;
import io.confl.jackson.bind.ConflComment;
import io.confl.jackson3.ConflBindException;
import io.confl.jackson3.ConflFactory;
import io.confl.jackson3.ConflMapper;
import io.confl.jackson3.Decoded;
import io.confl.jackson3.Primitive;
import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.ObjectMapper;

/** Uses the library as a user of Jackson 3 does. */
public final class Main {
  record Server(@ConflComment("Where to listen.") int port, Duration idleTime, ByteSize limit) {}

  record Plugin(Primitive options) {}

  private Main() {}

  public static void main(String[] args) {
    expect(
        List.of("annotations", "core-3", "databind-3", "dataformat-confl"),
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getName())
            .filter(name -> !name.equals("classes"))
            .map(name -> name.replaceAll("^jackson-|(-[02])?\\..*", ""))
            .sorted()
            .toList());
    expect(
        true,
        ServiceLoader.load(TokenStreamFactory.class).stream()
            .anyMatch(provider -> provider.get() instanceof ConflFactory));
    expect("{\"a\":[1]}", new ObjectMapper(new ConflFactory()).readTree("a [1]").toString());

    ConflMapper mapper = new ConflMapper();
    Decoded<Server> read = mapper.decode("port 80; idle_time 1m; limit 1k; prot 1", Server.class);
    expect(new Server(80, Duration.ofMinutes(1), new ByteSize(1024)), read.value());
    expect(80, read.get("port", Integer.class));
    expect(List.of(80), read.get("port", new TypeReference<List<Integer>>() {}));
    expect("prot", read.unknownKeys().get(0).path());
    reflectOn(read, read.unknownKeys().get(0), read.value().limit(), mapper);

    Primitive options = mapper.readValue("options { port 1 }", Plugin.class).options();
    expect(1, options.as(Server.class).port());
    reflectOn(options);

    try {
      mapper.readValue("port x; limit y", Server.class);
      throw new AssertionError("two wrong values were bound");
    } catch (ConflBindException e) {
      expect(2, e.problems().size());
      reflectOn(e);
    }

    expect(true, mapper.writeValueAsString(read.value()).startsWith("# Where to listen.\n"));
    expect("port = 443 # web", updated(mapper, "port = 80 # web", new Server(443, null, null)));
  }

  private static String updated(ConflMapper mapper, String text, Server server) {
    try {
      return mapper.update(ConflDocument.parse(text), server).toString();
    } catch (java.io.IOException e) {
      throw new AssertionError(e);
    }
  }

  /** Reflection loads every type in a signature, as frameworks and debuggers do. */
  private static void reflectOn(Object... values) {
    for (Object value : values) {
      expect(true, value.getClass().getMethods().length > 0);
      Stream.of(value.getClass().getDeclaredMethods()).forEach(each -> each.toGenericString());
      Stream.of(value.getClass().getDeclaredFields()).forEach(each -> each.toGenericString());
    }
  }

  private static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("expected " + expected + " but got " + actual);
    }
  }
}
