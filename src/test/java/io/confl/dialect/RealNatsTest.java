package io.confl.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.cli.Run;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflWriteFeature;
import io.confl.jackson.bind.ByteSize;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real server as the judge. The tests are skipped where it is not installed. */
@Timeout(60)
class RealNatsTest {
  private static final String PASSWORD = "$top s3cret\\n";
  private static final String SERVER =
      """
      # On a free port of the loopback interface.
      listen: 127.0.0.1:-1
      authorization {
        user: app, password: old   # changed by the test
      }
      """;

  @TempDir Path folder;

  record Permissions(List<String> publish) {}

  record User(String user, String password, Permissions permissions) {}

  record Authorization(List<User> users, double timeout) {}

  record Options(
      String listen,
      String serverName,
      ByteSize maxPayload,
      Duration pingInterval,
      Duration writeDeadline,
      boolean debug,
      Authorization authorization) {}

  private static ProcessBuilder server(Path config, String... options) {
    String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
    Optional<Path> binary =
        Stream.of(folders.split(File.pathSeparator))
            .map(name -> Path.of(name, "nats-server"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(binary.isPresent(), "nats-server is not installed");
    List<String> command =
        new ArrayList<>(List.of(binary.orElseThrow().toString(), "-c", config.toString()));
    command.addAll(List.of(options));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  private void assertAccepted(Object text) throws IOException, InterruptedException {
    Process check =
        server(Files.writeString(folder.resolve("check.conf"), text.toString()), "-t").start();
    String said = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(check.waitFor()).as("%s%n%s", said, text).isZero();
  }

  @Test
  void acceptsWhatIsWrittenEditedAndFormatted() throws Exception {
    Files.writeString(folder.resolve("limits.conf"), "max_connections: 1K\n");
    ConflMapper mapper = new ConflMapper(ConflFactory.builder().dialect(Dialect.NATS).build());
    List<User> users =
        List.of(
            new User("on", PASSWORD, new Permissions(List.of("a.>", "/b", "1"))),
            new User("2m", "it's \"\u00e9\"", new Permissions(List.of("*"))));
    Options options =
        new Options(
            "127.0.0.1:-1",
            "yes",
            new ByteSize(1 << 19),
            Duration.ofSeconds(150),
            Duration.ofDays(1),
            true,
            new Authorization(users, 1e-4));

    assertAccepted(mapper.writeValueAsString(options));
    String terse =
        mapper
            .writer()
            .with(ConflWriteFeature.MINIMAL_QUOTES)
            .with(ConflWriteFeature.SEMICOLONS)
            .writeValueAsString(options);
    assertAccepted(terse);
    ConflDocument document =
        ConflDocument.builder().dialect(Dialect.NATS).parse("include limits.conf\n" + terse);
    document
        .set("server_name", "10")
        .append("authorization.users", Map.of("user", "$SYS", "password", "-1"));
    document.setComment("debug", "Loud.").rename("debug", "trace").setSource("max_pending", "64MB");
    assertAccepted(document);
    assertAccepted(document.formatOrThrow());
  }

  @Test
  void acceptsAPasswordThatWasSet() throws Exception {
    Path config = Files.writeString(folder.resolve("server.conf"), SERVER);
    Run set =
        Run.confl("set", "--from", "nats", "--string", config, "authorization.password", PASSWORD);
    assertThat(set.status()).as(set.err()).isZero();

    Process server = server(config).start();
    try {
      int port = portOf(server);
      assertThat(logIn(port, PASSWORD)).isEqualTo("PONG");
      assertThat(logIn(port, "old")).contains("Authorization Violation");
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  private static int portOf(Process server) throws IOException {
    Pattern listening = Pattern.compile("client connections on 127\\.0\\.0\\.1:(\\d+)");
    BufferedReader log = server.inputReader(StandardCharsets.UTF_8);
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      Matcher found = listening.matcher(line);
      if (found.find()) {
        return Integer.parseInt(found.group(1));
      }
    }
    throw new AssertionError("the server did not start");
  }

  private static String logIn(int port, String password) throws IOException {
    String connect =
        new ObjectMapper()
            .writeValueAsString(Map.of("verbose", false, "user", "app", "pass", password));
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setSoTimeout(30_000);
      BufferedReader in =
          new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
      assertThat(in.readLine()).startsWith("INFO");
      socket
          .getOutputStream()
          .write(("CONNECT " + connect + "\r\nPING\r\n").getBytes(StandardCharsets.UTF_8));
      return in.readLine();
    }
  }
}
