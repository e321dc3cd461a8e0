package io.confl.bind.internal.load;

import io.confl.bind.internal.TypeModel;
import io.confl.dialect.internal.Dialects;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.SourceStack;
import io.confl.stream.internal.ReadSettings;
import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads sources in turn into one tree. A source that fails is reported, and the rest are read. */
final class Load {
  private final ReadSettings settings;
  private final ReadOptions options;
  private final TypeModel type;
  private final ProblemList problems;
  private final Consumer<Path> observer;
  private final SourceStack stack;

  Load(
      ReadSettings settings,
      ReadOptions options,
      TypeModel type,
      ProblemList problems,
      Consumer<Path> observer) {
    this.settings = settings;
    this.options = options.withReferences().withProblems(problems);
    this.type = type;
    this.problems = problems;
    this.observer = observer;
    stack = new SourceStack(grants().build(), this.options);
  }

  /** Whether every source could be read to its end. */
  boolean isWhole() {
    return problems.only(Problem.Severity.ERROR).stream()
        .allMatch(
            p -> LoadCode.AMBIGUOUS_VARIABLE.matches(p) || LoadCode.MISSING_ELEMENT.matches(p));
  }

  Node result() throws IOException {
    return stack.result();
  }

  void add(ConfigSource source) {
    try {
      source.reader().addTo(this);
    } catch (ConflException e) {
      problems.stoppedBy(e);
    } catch (IOException e) {
      Location whole = new Location(source.name(), 1, 0, -1, -1, null);
      Diagnostic text = new Diagnostic(whole, "", "this cannot be read: " + reason(e), "");
      problems.addAll(List.of(LoadCode.UNREADABLE_SOURCE.error(text)));
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "it does not exist";
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (failure instanceof NotDirectoryException) {
      return "it is not a folder";
    } else if (failure instanceof CharacterCodingException) {
      return "it is not UTF-8";
    }
    return failure instanceof FileSystemException known && known.getReason() != null
        ? known.getReason()
        : failure.toString();
  }

  void visit(Path path) {
    observer.accept(path);
  }

  /** Reading a pipe or a device might never end. */
  static void requirePlainFile(Path file) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new FileSystemException(file.toString(), null, "it is not a plain file");
    }
  }

  void addFile(Path file) throws IOException {
    requirePlainFile(file);
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    addText(Source.open(file), grants().includeRoot(folder));
  }

  void addResource(InputStream in, String name, ClassLoader loader) throws IOException {
    String folder = name.substring(0, Math.max(name.lastIndexOf('/'), 0));
    addText(Source.of(in).named("classpath:" + name, null), grants().classPath(loader, folder));
  }

  private void addText(Source source, Resolver.Builder includes) throws IOException {
    try (source) {
      Window in = new Window(source.observedBy(observer), options);
      if (settings.dialect() == null) {
        stack.addText(in, includes.build());
      } else {
        stack.addData(Dialects.of(settings.dialectOrConfl()).read(in, includes.build()));
      }
    }
  }

  void addVariables(List<Variable> variables) throws IOException {
    VariableLayers layers = new VariableLayers(problems);
    for (Node layer : layers.of(variables, type, WrittenKeys.of(stack.keys()))) {
      stack.addData(layer);
    }
  }

  /** Starts from what the mapper's own resolver grants, if it has one. */
  private Resolver.Builder grants() {
    Grants given = Grants.of(settings.resolver());
    Resolver.Builder copy =
        Resolver.builder()
            .maxIncludeDepth(given.bounds().includeDepth())
            .maxIncludes(given.bounds().includes())
            .maxSteps(given.bounds().steps())
            .maxOutputValues(given.bounds().values())
            .maxOutputCharacters(given.bounds().characters());
    given.folders().roots().forEach(copy::includeRoot);
    given.folders().searched().forEach(copy::searchFolder);
    for (Grants.ClassPath path : given.classPaths()) {
      ClassLoader loader = path.loader();
      copy = loader == null ? copy.classPath(path.folder()) : copy.classPath(loader, path.folder());
    }
    copy = given.variables() == null ? copy : copy.variables(given.variables());
    copy = given.environment() == null ? copy : copy.environment(given.environment());
    return given.converter() == null ? copy : copy.backtickConverter(given.converter());
  }
}
