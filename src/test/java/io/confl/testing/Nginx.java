package io.confl.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The real nginx, run under a test's own folder. Each method skips the test where it is absent. */
public final class Nginx {
  private static final Path STOCK = Path.of("/etc/nginx");
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  /** What {@code nginx -t} said. */
  public record Verdict(boolean accepted, String output) {}

  private Nginx() {}

  public static Path binary() {
    String folders = System.getenv().getOrDefault("PATH", "") + File.pathSeparator + "/usr/sbin";
    Optional<Path> found =
        Stream.of(folders.split(File.pathSeparator))
            .map(folder -> Path.of(folder, "nginx"))
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
            .findFirst();
    assumeTrue(found.isPresent(), "nginx is not installed");
    return found.orElseThrow();
  }

  /** The folder of Debian's stock configuration, for reading only. */
  public static Path stockFolder() {
    assumeTrue(Files.isReadable(STOCK.resolve("sites-enabled/default")), "no stock configuration");
    return STOCK;
  }

  /**
   * Copies the stock configuration and returns the copy's nginx.conf. Its files are moved into the
   * folder and its ports become sockets there, so that checking it needs no rights and no port.
   */
  public static Path copyStock(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(stockFolder())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(STOCK.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.writeString(
            copy,
            Files.readString(file)
                .replaceAll("/etc/nginx/|/var/log/nginx/|/run/", folder + "/")
                .replace("listen 80 ", "listen unix:" + folder + "/4.sock ")
                .replace("listen [::]:80 ", "listen unix:" + folder + "/6.sock ")
                .replaceFirst("(?m)^http \\{\n", "$0" + temporaryPaths()));
      }
    }
    return folder.resolve("nginx.conf");
  }

  /** Directives for an {@code http} block that keep nginx's working folders under the prefix. */
  public static String temporaryPaths() {
    StringBuilder lines = new StringBuilder();
    for (String kind : List.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")) {
      lines.append("\t").append(kind).append("_temp_path tmp;\n");
    }
    return lines.toString();
  }

  /**
   * The command that runs nginx on a config, with that file's folder as the prefix. The config
   * should set {@code pid}, {@code access_log} and the {@link #temporaryPaths} to relative paths.
   */
  public static ProcessBuilder command(Path config, String... options) {
    Path file = config.toAbsolutePath();
    List<String> command = new ArrayList<>(List.of(binary().toString(), "-e", "stderr"));
    command.addAll(List.of("-p", file.getParent() + "/", "-c", file.toString()));
    command.addAll(List.of(options));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** Runs {@code nginx -t}. */
  public static Verdict check(Path config) throws IOException, InterruptedException {
    Path log = config.resolveSibling("nginx-t.log");
    Process process = command(config, "-t").redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(30, TimeUnit.SECONDS)).as("nginx -t ends").isTrue();
      return new Verdict(process.exitValue() == 0, Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  /** A running nginx that listens on one loopback port. */
  public record Server(Process process, int port) implements AutoCloseable {
    /** Starts nginx on a config that has {@code daemon off} and {@code master_process off}. */
    public static Server start(Path config, int port) throws IOException, InterruptedException {
      Path log = config.resolveSibling("log");
      Server server = new Server(command(config).redirectOutput(log.toFile()).start(), port);
      while (true) {
        try {
          new Socket(InetAddress.getByAddress(LOOPBACK), port).close();
          return server;
        } catch (ConnectException e) {
          assertThat(server.process.isAlive()).as(Files.readString(log)).isTrue();
          Thread.sleep(20);
        }
      }
    }

    /** The whole response. */
    public String get(String host, String path) throws IOException {
      try (Socket socket = new Socket(InetAddress.getByAddress(LOOPBACK), port)) {
        socket.setSoTimeout(10_000);
        String request = "GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n";
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      }
    }

    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
    }
  }

  public static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByAddress(LOOPBACK))) {
      return free.getLocalPort();
    }
  }

  public static void assertAccepts(Path config) throws IOException, InterruptedException {
    Verdict verdict = check(config);
    assertThat(verdict.accepted()).as(verdict.output()).isTrue();
  }
}
