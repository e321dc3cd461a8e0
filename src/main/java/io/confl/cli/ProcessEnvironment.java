package io.confl.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Help.Ansi;

/**
 * What the process was started with.
 *
 * <p>The JVM decodes arguments and the environment by the locale, so under {@code LANG=C}, as in
 * cron and most containers, all but ASCII is lost. Linux keeps the bytes, which are read as UTF-8.
 */
final class ProcessEnvironment {
  private static final Path PROCESS = Path.of("/proc/self");

  private ProcessEnvironment() {}

  /** Whether decoding put a replacement character in place of some bytes. */
  static boolean isGarbled(String text) {
    return text.indexOf('\uFFFD') >= 0;
  }

  static String[] arguments(String[] decoded) {
    List<String> original = entries("cmdline");
    int launcherArguments = original.size() - decoded.length;
    String[] arguments = decoded.clone();
    for (int i = 0; i < decoded.length && launcherArguments > 0; i++) {
      String text = original.get(launcherArguments + i);
      // The two lists differ where the launcher has expanded a file of arguments.
      if (!isGarbled(text) && ascii(text).equals(ascii(decoded[i]))) {
        arguments[i] = text;
      }
    }
    return arguments;
  }

  static Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    for (String entry : entries("environ")) {
      String[] nameAndValue = entry.split("=", 2);
      if (nameAndValue.length == 2 && !isGarbled(entry)) {
        environment.put(nameAndValue[0], nameAndValue[1]);
      }
    }
    return environment;
  }

  /** Java can only tell whether standard output is a terminal, so Linux is asked directly. */
  static boolean colorsStandardError() {
    try {
      String device = Files.readSymbolicLink(PROCESS.resolve("fd/2")).toString();
      return (device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"))
          && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
          && !"dumb".equals(System.getenv("TERM"));
    } catch (IOException | UnsupportedOperationException notLinux) {
      return Ansi.AUTO.enabled() && !Files.isRegularFile(Path.of("/dev/fd/2"));
    }
  }

  private static List<String> entries(String file) {
    try {
      List<String> parts =
          List.of(new String(Files.readAllBytes(PROCESS.resolve(file)), UTF_8).split("\0", -1));
      return parts.subList(0, parts.size() - 1);
    } catch (IOException notLinux) {
      return List.of();
    }
  }

  private static String ascii(String text) {
    return text.replaceAll("\\P{ASCII}", "");
  }
}
