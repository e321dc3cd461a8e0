package io.confl.bind.internal.load;

import io.confl.bind.internal.Binder;
import io.confl.bind.internal.BoundDocument;
import io.confl.jackson.bind.ConflWatch;
import io.confl.stream.internal.ReadSettings;
import io.confl.syntax.ConflException;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Binds an application's sources, later ones over earlier ones.
 *
 * @param strict whether the warnings about a file's text are errors
 * @param failsOnUnknown whether a file's unknown keys are
 */
public record Loader(
    List<ConfigSource> sources,
    Binder binder,
    ReadSettings settings,
    Limits limits,
    boolean strict,
    boolean failsOnUnknown) {

  public Loader {
    sources = List.copyOf(sources);
    strict |= (settings.features() & ReadSettings.STRICT) != 0;
  }

  public <T> BoundDocument<T> load(Type type) throws IOException {
    return load(type, path -> {});
  }

  public <T> ConflWatch<T> watch(Type type, ConflWatch.Listener<? super T> listener)
      throws IOException {
    return Watcher.<T>start(observer -> load(type, observer), listener);
  }

  private <T> BoundDocument<T> load(Type type, Consumer<Path> observer) throws IOException {
    ProblemList problems = new ProblemList(false);
    Load load =
        new Load(
            settings,
            settings.options(settings.features(), false, limits),
            binder.describe(type),
            problems,
            observer);
    sources.forEach(load::add);
    BoundDocument<T> document = null;
    Throwable cause = null;
    try {
      // With a source in pieces, what is missing or wrong would only follow from that.
      if (load.isWhole()) {
        Node root = load.result();
        Tree tree = Tree.of(root, new Repeats(settings.policy()));
        document = BoundDocument.read(binder, tree, settings.dialect(), type, problems);
        problems.addAll(failsOnUnknown ? document.unknownKeyReport().problems() : List.of());
      }
    } catch (IOException | RuntimeException e) {
      if (!(e instanceof ConflFailure failure)) {
        throw e;
      }
      problems.addAll(failure.problems());
      cause = e.getCause();
    }
    List<Problem> errors = errorsOf(problems);
    if (document == null || !errors.isEmpty()) {
      throw failure(errors, cause);
    }
    return document;
  }

  /** A name that fits nothing stays a warning, as the environment is not this program's alone. */
  private List<Problem> errorsOf(ProblemList problems) {
    List<Problem> errors = new ArrayList<>();
    for (Problem problem : problems.all()) {
      if (problem.severity() == Problem.Severity.ERROR
          || (strict && !LoadCode.UNKNOWN_VARIABLE.matches(problem))) {
        errors.add(Failures.asError(problem));
      }
    }
    return errors;
  }

  private static ConflException failure(List<Problem> errors, @Nullable Throwable cause) {
    ConflException failure = new ConflException(errors);
    failure.initCause(cause);
    return failure;
  }
}
