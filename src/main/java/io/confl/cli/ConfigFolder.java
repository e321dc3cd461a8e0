package io.confl.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the config files in and below a folder. It skips hidden names and links to folders. */
final class ConfigFolder {
  private ConfigFolder() {}

  /** Returns the files that end in {@code .conf} or in the syntax's name, sorted. */
  static List<String> filesIn(Path folder, String syntax) throws IOException {
    List<String> endings =
        switch (syntax) {
          case "json", "cfg", "toml", "properties" -> List.of("." + syntax);
          case "yaml" -> List.of(".yml", ".yaml");
          case "forge", "conflag" -> List.of(".cfg", "." + syntax);
          default -> List.of(".conf", "." + syntax);
        };
    List<String> files = new ArrayList<>();
    collect(folder, endings, files);
    if (files.isEmpty()) {
      throw new IOException(
          "no file in this folder ends in " + String.join(" or ", endings) + "; name the files");
    }
    return files.stream().sorted().toList();
  }

  private static void collect(Path folder, List<String> endings, List<String> files)
      throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[!.]*")) {
      for (Path entry : entries) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          collect(entry, endings, files);
        } else if (endings.stream().anyMatch(entry.toString()::endsWith)
            && (Files.isRegularFile(entry) || !Files.exists(entry))) {
          files.add(entry.toString());
        }
      }
    }
  }
}
