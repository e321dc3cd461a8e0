package io.confl.resolve.internal.eval;

import io.confl.resolve.internal.GrantHolder;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.files.Include;
import io.confl.resolve.internal.files.Includes;
import io.confl.resolve.internal.value.Budget;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One read of a config that is evaluated.
 *
 * <p>A front end parses the text to an {@link Expr}; the machine computes its lazy values; the
 * {@link Renderer} turns them into nodes that keep their places.
 */
public final class Evaluation {
  /** Finding a file asks the system several times, which is worth many steps. */
  private static final int STEPS_PER_FILE = 100;

  /** Parses the main text or an included one. */
  public interface Syntax {
    Expr parse(Window in, ConfigFile file) throws IOException;
  }

  private final DuplicateKeys policy;
  private final Grants grants;
  private final ProblemSink problems;
  private final List<Reference> references = new ArrayList<>();

  private final Budget budget;
  private final Map<String, Step<Value>> imported = new HashMap<>();

  private final Map<Location, Location> ends = new HashMap<>();
  private final SecretValues secrets = new SecretValues();
  private @Nullable Includes includes;

  public Evaluation(@Nullable GrantHolder resolver, ReadOptions options) {
    policy = options.duplicateKeys();
    problems = options.problems();
    grants = Grants.of(resolver);
    budget = new Budget(grants.bounds(), options.limits());
  }

  /** Parses and evaluates one text. */
  public static Node read(
      Window in, @Nullable GrantHolder resolver, Function<Evaluation, Syntax> syntax)
      throws IOException {
    Evaluation evaluation = new Evaluation(resolver, in.options());
    return evaluation.result(evaluation.parse(in, resolver, syntax.apply(evaluation)));
  }

  public Grants grants() {
    return grants;
  }

  public SecretValues secrets() {
    return secrets;
  }

  public Budget budget() {
    return budget;
  }

  public DuplicateKeys policy() {
    return policy;
  }

  /** Notes where something that is written ends, for its node and for a failure at its start. */
  public void noteEnd(Location start, Location end) {
    ends.put(start, end);
  }

  /** Notes a reference from the root, to warn if it misses a key that is spelled another way. */
  public Reference checked(Reference reference) {
    if (problems.wantsWarnings() && reference.reach() == Reference.Reach.EVERYWHERE) {
      references.add(reference);
    }
    return reference;
  }

  private ConflException withEnd(ConflException failure) {
    Problem old = failure.problems().get(0);
    Location end = ends.get(old.location());
    if (end == null
        || failure instanceof LimitException
        || failure.problems().size() > 1
        || !old.end().equals(old.location())) {
      return failure;
    }
    ConflException spanned =
        new ConflException(List.of(new Problem(old.code(), old.severity(), old.diagnostic(), end)));
    spanned.initCause(failure.getCause());
    return spanned;
  }

  /** Parses a main text, which may include what a resolver grants. */
  public Expr parse(Window in, @Nullable GrantHolder resolver, Syntax syntax) throws IOException {
    includes = new Includes(resolver, in);
    try {
      return syntax.parse(in, includes.main());
    } catch (ConflException e) {
      throw withEnd(e);
    }
  }

  private Includes includes() {
    return Objects.requireNonNull(includes);
  }

  public Node result(Expr root) throws IOException {
    try {
      Node result = Renderer.document(Scope.valueOfFile(this, root), this, ends);
      SpellingCheck spellings = new SpellingCheck(result);
      for (Reference reference : references) {
        Location at = reference.at();
        Problem warning = spellings.check(reference.keys(), at, ends.getOrDefault(at, at));
        if (warning != null) {
          problems.report(warning);
        }
      }
      return result;
    } catch (ConflException e) {
      throw withEnd(e);
    }
  }

  /** Parses the files whose members are to be spliced into a block. */
  public List<Block> splice(Include include, Syntax syntax) throws IOException {
    List<Block> blocks = new ArrayList<>();
    for (ConfigFile file : find(include)) {
      Expr content = parse(file, syntax);
      if (!(content instanceof Block block)) {
        throw ResolveCode.BAD_INCLUDE.failure(
            include.at(),
            "cannot include " + file.name() + ": it holds one value and no members",
            "give the value a key in that file");
      }
      blocks.add(block);
    }
    return blocks;
  }

  /** The value of another file, which is its own root and is evaluated once. */
  public Step<Value> valueOf(Include include, Syntax syntax) throws IOException {
    ConfigFile file = find(include).get(0);
    includes().checkChain(file);
    Step<Value> value = imported.get(file.identity());
    if (value == null) {
      value = Scope.valueOfFile(this, parse(file, syntax));
      imported.put(file.identity(), value);
    }
    return value;
  }

  private List<ConfigFile> find(Include include) throws IOException {
    budget.spend(STEPS_PER_FILE, include.at());
    return includes().find(include);
  }

  private Expr parse(ConfigFile file, Syntax syntax) throws IOException {
    boolean before = budget.rereading(includes().hasRead(file));
    try {
      return includes().read(file, window -> syntax.parse(window, file));
    } finally {
      budget.rereading(before);
    }
  }
}
