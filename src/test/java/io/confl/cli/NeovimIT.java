package io.confl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.ConflComment;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Has a real editor use the command's jar. */
class NeovimIT {
  enum Level {
    DEBUG,
    INFO
  }

  record App(
      String name,
      @ConflComment("Where to listen") int port,
      Level level,
      Map<String, String> env) {}

  @Test
  void checksFixesCompletesAndFormats(@TempDir Path folder) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(each -> new File(each, "nvim").canExecute()),
        "Neovim is not installed");
    Files.writeString(folder.resolve("app.json"), new ConflMapper().schema(App.class).toString());
    Path config =
        Files.writeString(
            folder.resolve("app.conf"),
            "#:schema app.json\r\nname = \"\uD83D\uDE00\"; prot = 80\r\nenv {\r\na = b\r\n}\r\nlevel = info\r\n");
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(
                "nvim",
                "--headless",
                "--clean",
                "-n",
                config.toString(),
                "-c",
                "luafile src/test/resources/editor/session.lua")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Stream.of("CACHE", "STATE", "DATA")
        .forEach(each -> builder.environment().put("XDG_" + each + "_HOME", folder.toString()));
    builder
        .environment()
        .put("CONFL_JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.environment().put("CONFL_JAR", System.getProperty("confl.cli"));
    Process neovim = builder.start();
    try {
      assertThat(neovim.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      neovim.destroyForcibly();
    }

    // Neovim counts columns in bytes, so 15 shows that it took the server's 13 as UTF-16.
    assertThat(Files.readString(log).lines().filter(line -> line.startsWith("> ")))
        .as(Files.readString(log))
        .containsExactly(
            "> 1:15 unknown key prot; did you mean port?",
            "> Change prot to port",
            "> no diagnostics",
            "> Where to listen",
            "> DEBUG INFO",
            "> name port env level",
            "> fold 2-3",
            "> exit 0");
    assertThat(Files.readString(config))
        .contains("name = \"\uD83D\uDE00\"", "port = 80", "env {\r\n  a = b\r\n}\r\n");
  }
}
