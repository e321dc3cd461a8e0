package io.confl.bind.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * One source that a loader was given. It is read anew for each load.
 *
 * @param name what a failure to read it is placed at
 */
public record ConfigSource(String name, Reader reader) {
  /** Kubernetes nests a secret only as deep as its items' paths say. */
  private static final int DEEPEST_SECRET = 8;

  /** Adds what the source holds to a load. */
  interface Reader {
    void addTo(Load load) throws IOException;
  }

  public static ConfigSource resource(String name) {
    String path = name.startsWith("/") ? name.substring(1) : name;
    ClassLoader loader =
        Objects.requireNonNullElseGet(
            Thread.currentThread().getContextClassLoader(), ClassLoader::getSystemClassLoader);
    return new ConfigSource(
        "classpath:" + path,
        load -> {
          InputStream in = loader.getResourceAsStream(path);
          if (in == null) {
            throw new NoSuchFileException(path);
          }
          load.addResource(in, path, loader);
        });
  }

  public static ConfigSource file(Path file, boolean optional) {
    return new ConfigSource(
        file.toString(),
        load -> {
          load.visit(file);
          if (!optional || !Files.notExists(file)) {
            load.addFile(file);
          }
        });
  }

  public static ConfigSource directory(Path folder) {
    return new ConfigSource(
        folder.toString(),
        load -> {
          for (Path file : list(folder, "[!.]*.{conf,confl}", load)) {
            if (!Files.isDirectory(file)) {
              load.add(file(file, false));
            }
          }
        });
  }

  public static ConfigSource environment(String prefix, Supplier<Map<String, String>> values) {
    return variables(Variable.Style.ENVIRONMENT, "environment variable ", prefix, values);
  }

  public static ConfigSource properties(String prefix, Supplier<Properties> properties) {
    return variables(
        Variable.Style.PROPERTY,
        "property ",
        prefix,
        () -> {
          Properties given = properties.get();
          Map<String, String> values = new TreeMap<>();
          given.stringPropertyNames().forEach(name -> values.put(name, given.getProperty(name)));
          // The names above leave out what was put as a number or a boolean.
          given.forEach((name, value) -> values.put(name.toString(), value.toString()));
          return values;
        });
  }

  private static ConfigSource variables(
      Variable.Style style, String kind, String prefix, Supplier<Map<String, String>> values) {
    Objects.requireNonNull(prefix, "prefix");
    return new ConfigSource(
        kind + prefix + "*",
        load -> {
          List<Variable> variables = new ArrayList<>();
          new TreeMap<>(values.get())
              .forEach(
                  (name, value) -> {
                    if (name.startsWith(prefix)) {
                      String rest = name.substring(prefix.length());
                      variables.add(new Variable(style, kind + name, prefix, rest, value));
                    }
                  });
          load.addVariables(variables);
        });
  }

  public static ConfigSource secrets(Path folder) {
    return new ConfigSource(
        folder.toString(),
        load -> {
          List<Variable> variables = new ArrayList<>();
          collectSecrets(folder, "", 0, load, variables);
          load.addVariables(variables);
        });
  }

  /** Hidden names are Kubernetes' own: the links to each file lead through {@code ..data}. */
  private static void collectSecrets(
      Path folder, String prefix, int depth, Load load, List<Variable> variables)
      throws IOException {
    if (depth > DEEPEST_SECRET) {
      throw new FileSystemLoopException(folder.toString());
    }
    for (Path file : list(folder, "[!.]*", load)) {
      String name = prefix + file.getFileName();
      load.visit(file);
      if (Files.isDirectory(file)) {
        collectSecrets(file, name + "/", depth + 1, load, variables);
      } else {
        load.add(new ConfigSource(file.toString(), unused -> variables.add(secret(file, name))));
      }
    }
  }

  /** An editor or {@code echo} leaves a line end, which is no part of the value. */
  private static Variable secret(Path file, String name) throws IOException {
    Load.requirePlainFile(file);
    String value =
        Files.readString(file).replaceFirst("\\A\uFEFF", "").replaceFirst("\r?\n\\z", "");
    return new Variable(Variable.Style.SECRET, file.toString(), "", name, value);
  }

  private static List<Path> list(Path folder, String glob, Load load) throws IOException {
    load.visit(folder);
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
      stream.forEach(entries::add);
    }
    entries.sort(null);
    return entries;
  }
}
