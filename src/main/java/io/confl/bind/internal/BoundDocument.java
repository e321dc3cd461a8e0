package io.confl.bind.internal;

import io.confl.dialect.Dialect;
import io.confl.jackson.bind.OverriddenKey;
import io.confl.jackson.bind.UnknownKey;
import io.confl.jackson.bind.ValueType;
import io.confl.syntax.ConflException;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.TextOrder;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.PathLookup;
import io.confl.syntax.internal.tree.RepeatedValues;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bound value with its document. It lists unknown keys where another read would fail on them. */
public final class BoundDocument<T> {
  private final Binder binder;
  private final Tree tree;
  private final Type rootType;
  private final @Nullable Dialect dialect;
  private final KeyUsage usage;
  private final BoundPaths paths;
  private final T value;
  private final BindReport unknown;

  private BoundDocument(
      Binder binder,
      Tree tree,
      @Nullable Dialect dialect,
      Type type,
      @Nullable ProblemList problems,
      boolean again)
      throws IOException {
    this.binder = binder;
    this.tree = tree;
    rootType = type;
    this.dialect = dialect;
    usage = new KeyUsage(problems);
    if (problems != null && binder.describe(type).kind() == TypeModel.Kind.UNTYPED) {
      RepeatedValues.warnUntyped(tree.root(), KeyPath.ROOT, tree.repeats(), usage.warnings());
    }
    paths = new BoundPaths(usage, tree.repeats());
    Binding binding = new Binding(binder, tree, KeyPath.ROOT, dialect, usage);
    if (again) {
      binding.copies().reportInnerKeys();
    }
    value = binding.bind(type, false, true);
    unknown = binding.unknownKeys().report();
  }

  /**
   * Binds a tree whose nodes do not depend on a reader that is still open.
   *
   * @param binder one that does not fail on unknown keys
   * @param dialect null for confl
   */
  public static <T> BoundDocument<T> read(
      Binder binder, Tree tree, @Nullable Dialect dialect, Type type) throws IOException {
    return read(binder, tree, dialect, type, null);
  }

  /**
   * Also validates the value, and adds the warnings to a list. Errors in that list, as a strict one
   * makes of warnings, fail with those of the read.
   */
  public static <T> BoundDocument<T> read(
      Binder binder,
      Tree tree,
      @Nullable Dialect dialect,
      Type type,
      @Nullable ProblemList problems)
      throws IOException {
    try {
      return new BoundDocument<>(binder, tree, dialect, type, problems, false);
    } catch (IOException | RuntimeException e) {
      // Only a read that a deserializer starts can fail on unknown keys alone. It must, as some
      // deserializers catch that to try another type; this one did not, and the caller wants a
      // value.
      if (e instanceof ConflFailure failure
          && failure.problems().stream()
              .allMatch(p -> p.code().equals(BindCode.UNKNOWN_KEY.id()))) {
        return new BoundDocument<>(binder, tree, dialect, type, problems, true);
      }
      throw e;
    }
  }

  public T value() {
    return value;
  }

  public Node root() {
    return tree.root();
  }

  public Repeats repeats() {
    return tree.repeats();
  }

  public KeyUsage usage() {
    return usage;
  }

  /** The members of a block by the document's spelling, and by their properties' names. */
  public Map<String, BoundMember> membersOf(Node block) throws ConflException {
    return paths.membersOf(block);
  }

  /** Binds a part of the document by itself. */
  public @Nullable Object bindAlone(Node part, Type type) throws IOException {
    return bind(part, KeyPath.ROOT, type);
  }

  private @Nullable Object bind(Node part, KeyPath path, Type type) throws IOException {
    Binding binding = new Binding(binder, Tree.of(part, tree.repeats()), path, dialect, null);
    binding.copies().reportInnerKeys();
    return binding.bind(type, false, false);
  }

  public List<UnknownKey> unknownKeys() {
    List<UnknownKey> all = new ArrayList<>(unknown.unknownKeys());
    all.addAll(usage.undecodedKeys());
    return TextOrder.sort(all, UnknownKey::location);
  }

  /**
   * The unknown keys as the failure of a strict read has them, without those of deferred values.
   */
  public BindReport unknownKeyReport() {
    return new BindReport().add(unknown);
  }

  public List<Problem> warnings() {
    return TextOrder.sort(DeferredValue.warningsOf(usage), Problem::location);
  }

  public String explain() {
    try {
      return Explanation.of(this, binder.describe(rootType));
    } catch (ConflException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<OverriddenKey> overriddenKeys() {
    return usage.overridden();
  }

  public List<String> keys() {
    try {
      return paths.keys(tree.root());
    } catch (ConflException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes one path, or a key for each level; null if there is no such value. */
  public @Nullable BoundMember find(String... path) {
    BoundMember root = BoundMember.element(tree.root());
    try {
      PathLookup.Found<BoundMember> found =
          path.length == 1
              ? paths.find(root, path[0])
              : paths.walk(
                  root, new KeyPath(Stream.of(path).<KeyPath.Step>map(KeyPath.Key::new).toList()));
      return found.missing() == null ? found.value() : null;
    } catch (IllegalArgumentException notAPath) {
      return null;
    } catch (ConflException e) {
      throw new UncheckedIOException(e);
    }
  }

  public @Nullable ValueType type(String... path) {
    BoundMember member = find(path);
    if (member == null) {
      return null;
    }
    return switch (member.value().type()) {
      case START_BLOCK -> ValueType.BLOCK;
      case START_ARRAY -> ValueType.ARRAY;
      case INTEGER -> ValueType.INTEGER;
      case FLOAT -> ValueType.FLOAT;
      case TRUE, FALSE -> ValueType.BOOLEAN;
      case NULL -> ValueType.NULL;
      default -> ValueType.STRING;
    };
  }

  public @Nullable Location location(String... path) {
    BoundMember member = find(path);
    return member == null ? null : member.last().keyLocation();
  }

  /** Binds the value at a path, and fails if there is none. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // As readValue is.
  public <V> V get(String path, Type type) throws IOException {
    PathLookup.Found<BoundMember> found = paths.find(BoundMember.element(tree.root()), path);
    TypeModel model = binder.describe(type);
    List<Node> dotted = dottedMembers(path, model);
    if (!dotted.isEmpty()) {
      return (V)
          bind(
              tree.repeats().resolve(Repeats.Target.SINGLE, dotted).value(),
              KeyPath.parse(path),
              type);
    } else if (found.missing() != null) {
      throw undefined(found, found.missing());
    }
    BoundMember member = found.value();
    Repeats.Target target = model.target();
    Node node =
        target != Repeats.Target.UNTYPED
            ? tree.repeats().resolve(target, member.members()).value()
            : member.value().isRepeats() ? member.listed() : member.value();
    return (V) bind(node, found.path(), type);
  }

  /** Binds the value at a path, or returns the default if there is none. */
  public <V> @Nullable V get(String path, Class<V> type, @Nullable V defaultValue)
      throws IOException {
    boolean defined = paths.find(BoundMember.element(tree.root()), path).missing() == null;
    return defined || !dottedMembers(path, binder.describe(type)).isEmpty()
        ? get(path, type)
        : defaultValue;
  }

  /** An untyped value stays as the document has it. */
  private List<Node> dottedMembers(String path, TypeModel type) throws ConflException {
    boolean isLiteral =
        tree.root().isBlock() && path.indexOf('.') >= 0 && membersOf(tree.root()).containsKey(path);
    return isLiteral
            || type.kind() == TypeModel.Kind.UNTYPED
            || !DottedKeys.leadsInto(type)
            || !path.matches("[^.\\[\\]\"']+(\\.[^.\\[\\]\"']+)*")
        ? List.of()
        : paths.withDottedKeys(tree.root(), KeyPath.parse(path));
  }

  private IOException undefined(PathLookup.Found<BoundMember> found, KeyPath.Step step)
      throws ConflException {
    Node reached = found.value().value();
    String hint = "";
    if (reached.isBlock() && step instanceof KeyPath.Key key) {
      hint = Wording.didYouMean(new KeyNames(membersOf(reached).keySet()).suggest(key.name()));
    } else if (reached.isArray()) {
      hint = "the array's length is " + found.value().listed().size();
    }
    String cause = found.path().then(step).abbreviated() + " is not defined";
    Diagnostic text = new Diagnostic(found.value().last().keyLocation(), "", cause, hint);
    return BindErrors.checked(
        binder.exception(new BindReport().add(BindCode.UNDEFINED_PATH.error(text))));
  }
}
