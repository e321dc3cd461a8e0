package io.confl.bind.internal;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.Units;
import io.confl.syntax.ConflException;
import io.confl.syntax.ConflFailure;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.RepeatedValues;
import io.confl.syntax.internal.tree.Tree;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One read: a cursor over the buffered value, and all that is found out on the way.
 *
 * <p>The outermost of this module's deserializers buffers the value. Each one below regroups its
 * own level and hands it to Jackson's, and the outermost then reports.
 */
public final class Binding {
  /** The read whose deserializers may be starting reads of their own on this thread. */
  private static final ThreadLocal<@Nullable Binding> OUTER = new ThreadLocal<>();

  private final Binder binder;
  private final Tree tree;
  private final @Nullable Dialect dialect;
  private final KeyPath path;
  private final TreeCursor cursor;
  private final BindErrors errors = new BindErrors(this);
  private final UnknownKeyLog unknownKeys = new UnknownKeyLog(this);
  private @Nullable Runnable parser;
  private @Nullable Copies copies;
  private @Nullable OpenBlock open;
  private boolean outlived;
  private boolean running;
  private boolean isOuter;
  private @Nullable Binding formerOuter;

  /** The level that last showed only some of its block's members. */
  private @Nullable Level narrowed;

  private Set<Level> handedOver = Set.of();

  @Nullable KeyUsage usage;

  /**
   * Starts at the first event of a tree.
   *
   * @param dialect null for confl and for other formats
   * @param usage where to note what became of each key, if that is wanted
   */
  public Binding(
      Binder binder, Tree tree, KeyPath path, @Nullable Dialect dialect, @Nullable KeyUsage usage) {
    this.binder = binder;
    this.tree = tree;
    this.path = path;
    this.dialect = dialect;
    this.usage = usage;
    cursor = new TreeCursor(new Level(path, tree.root()), tree.repeats()).useRanks(tree.ranks());
    cursor.start();
  }

  /** Does the read, and fails with all its errors; if strict, also for unknown keys alone. */
  public @Nullable Object run(boolean strict, BindStep read) throws IOException {
    running = true;
    try {
      return errors.reportAll(strict, read);
    } finally {
      if (outlived) {
        tree.keep();
      }
      running = false;
      if (isOuter) {
        OUTER.set(formerOuter);
      }
    }
  }

  /** Takes the reads that start on this thread for parts of this one. They share nothing else. */
  public void expectInnerReads() {
    if (running && !isOuter) {
      isOuter = true;
      formerOuter = outerRead();
      OUTER.set(this);
    }
  }

  /** The read that a new one would be part of, if any. */
  public static @Nullable Binding outerRead() {
    Binding outer = OUTER.get();
    return outer != null && outer.running ? outer : null;
  }

  /** Binds the whole value to a type. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // As readValue is.
  <T> T bind(Type type, boolean strict, boolean isDocument) throws IOException {
    return (T) run(strict, () -> binder.deserialize(this, type, isDocument));
  }

  /** Binds a part by itself; null if it does not fit, which this read reports. */
  public @Nullable Object tryAlone(Node part, Type type) throws IOException {
    try {
      return new Binding(binder, Tree.of(part, tree.repeats()), path, dialect, null)
          .bind(type, false, false);
    } catch (IOException | RuntimeException e) {
      if (e instanceof ConflFailure) {
        return null;
      }
      throw e;
    }
  }

  public Node root() {
    return tree.root();
  }

  public KeyPath rootPath() {
    return path;
  }

  public Binder binder() {
    return binder;
  }

  public TreeCursor cursor() {
    return cursor;
  }

  /** The value that the cursor is at. */
  public Node value() {
    return cursor.node();
  }

  /** Where the current value starts, or its key if the cursor is at that. */
  public Location location() {
    return cursor.event() == Event.KEY ? cursor.keyLocation() : value().location();
  }

  public UnknownKeyLog unknownKeys() {
    return unknownKeys;
  }

  public BindErrors errors() {
    return errors;
  }

  public Copies copies() {
    if (copies == null) {
      copies = new Copies(this);
    }
    return copies;
  }

  /** Where to note what became of each key; null unless the read was asked for that. */
  public @Nullable KeyUsage usage() {
    return usage;
  }

  @Nullable Dialect dialect() {
    return dialect;
  }

  public Units units() {
    return dialect == null ? Units.DEFAULT : Dialects.of(dialect).units();
  }

  /** Whether a member is a name and some words, as in nginx. */
  public boolean hasDirectives() {
    return dialect != null && Dialects.of(dialect).hasDirectives();
  }

  /** What the current value is, as a failure would say it: "a block". */
  public String found() {
    return Wording.found(value(), hasDirectives());
  }

  /** Warns of the repeats that the current value loses, as it is read with no type. */
  public void warnOfLostRepeats() throws ConflException {
    if (usage != null) {
      RepeatedValues.warnUntyped(value(), cursor.path(), cursor.repeats(), usage.warnings());
    }
  }

  /** Notes that a part of the tree is needed after the read has returned. */
  public void outlive() {
    outlived = true;
  }

  /** The innermost block of which Jackson may hand on a copy. */
  public @Nullable OpenBlock openBlock() {
    return open;
  }

  public void setOpenBlock(@Nullable OpenBlock block) {
    open = block;
  }

  /** The members, as they were written, of the block that the cursor has just opened. */
  public List<Node> members() {
    Level block = cursor.level();
    return block == narrowed ? block.members() : block.container().children();
  }

  /** Whether the block that the cursor has just opened shows its members as they were written. */
  public boolean showsMembersAsWritten() {
    Level block = cursor.level();
    return block == narrowed || block.isAsWritten();
  }

  /** Takes the parser over the cursor, which is run whenever the cursor is moved from here. */
  public void attach(Runnable follower) {
    parser = follower;
  }

  public @Nullable Runnable parser() {
    return parser;
  }

  private void moved() {
    if (parser != null) {
      parser.run();
    }
  }

  /** At a value's first event: shows another value in its place. */
  public void replace(Node value) {
    cursor.replace(value);
    moved();
  }

  /** If Jackson has read into a block for its type id: starts it again with what is left. */
  public void reopenIfInside() {
    if (cursor.event() == Event.KEY) {
      Level block = cursor.level();
      if (block.attachment() != null) {
        handedOver = handedOver.isEmpty() ? new HashSet<>() : handedOver;
        handedOver.add(block);
      }
      List<Node> rest = written(block, IntStream.range(block.index(), block.size()).toArray());
      cursor.reopen();
      narrow(rest);
    } else if (cursor.event() == Event.END_BLOCK) {
      cursor.reopen();
      narrow(List.of());
    }
  }

  /** Whether a subclass has taken over the rest of a bean's block. */
  public boolean isHandedOver(Level block) {
    return handedOver.contains(block);
  }

  /** The members behind some of those that a level shows. */
  List<Node> written(Level block, int[] shown) {
    boolean regrouped = open != null && open.level == block && open.known != null;
    if (regrouped || block.isAsWritten()) {
      return Arrays.stream(shown)
          .mapToObj((regrouped ? block.values() : block.members())::get)
          .toList();
    }
    Set<String> keys = Arrays.stream(shown).mapToObj(block::key).collect(Collectors.toSet());
    return block.container().children().stream().filter(each -> keys.contains(each.key())).toList();
  }

  private void narrow(List<Node> members) {
    narrowed = cursor.level();
    narrowed.show(members, null, members);
    moved();
  }

  /** Reads a child of any level, and comes back. A failure is explained before that. */
  public @Nullable Object detour(Level holder, int index, Node value, BindStep read)
      throws IOException {
    Result result = cursor.detour(holder, index, value, () -> attempt(read));
    moved();
    if (result.failure() != null) {
      throw BindErrors.checked(result.failure());
    }
    return result.value();
  }

  private record Result(@Nullable Object value, @Nullable Exception failure) {}

  private Result attempt(BindStep read) {
    moved();
    try {
      return new Result(errors.explaining(read), null);
    } catch (IOException | RuntimeException e) {
      return new Result(null, e);
    }
  }

  /** Reads a block again, with these of its members. */
  public @Nullable Object revisit(Level block, List<Node> members, BindStep read)
      throws IOException {
    return detour(
        Objects.requireNonNull(block.parent()),
        block.position(),
        block.container(),
        () -> {
          narrow(members);
          return read.run();
        });
  }
}
