package io.confl.bind.internal;

import io.confl.dialect.Dialect;
import io.confl.jackson.bind.UnknownKey;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import io.confl.syntax.internal.tree.Tree;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that was set aside with its places, to be bound when its type is known. */
public final class DeferredValue {
  private record Bound(List<UnknownKey> unknownKeys, KeyUsage usage) {}

  private final Binder binder;
  private final boolean strict;
  private final Repeats repeats;
  private final @Nullable Dialect dialect;
  private final KeyPath path;
  private final boolean reported;
  private final boolean failsOnWarnings;
  private final Node written;

  /** The value for a type that says nothing, with its labels folded. */
  private final Node untyped;

  private volatile @Nullable Bound lastBound;

  /** Takes the value that a binding is at; if strict, binding it fails on unknown keys. */
  public DeferredValue(Binding at, Binder binder, boolean strict) throws ConflException {
    this.binder = binder;
    this.strict = strict;
    repeats = at.cursor().repeats();
    dialect = at.dialect();
    path = at.cursor().path();
    written = at.value();
    untyped = resolve(Repeats.Target.LIST);
    reported = at.usage != null;
    failsOnWarnings = at.usage != null && at.usage.problems != null && at.usage.problems.isStrict();
    if (at.usage != null) {
      at.usage.deferred.add(this);
    }
    at.outlive();
  }

  private Node resolve(Repeats.Target target) throws ConflException {
    return written.isRepeats() ? repeats.resolve(target, List.of(written)).value() : written;
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // The callers hold the type.
  public <T> T as(Type type) throws IOException {
    Repeats.Target target = binder.describe(type).target();
    KeyUsage usage = reported ? new KeyUsage(new ProblemList(failsOnWarnings)) : null;
    Binding binding = binding(target == Repeats.Target.UNTYPED ? untyped : resolve(target), usage);
    if (!strict) {
      binding.copies().reportInnerKeys();
    }
    T value = binding.bind(type, strict, false);
    if (usage != null) {
      lastBound = new Bound(binding.unknownKeys().report().unknownKeys(), usage);
    }
    return value;
  }

  /** A binding that plays the value back as it was read. */
  public Binding replay() {
    return binding(untyped, null);
  }

  private Binding binding(Node value, @Nullable KeyUsage usage) {
    return new Binding(binder, Tree.of(value, repeats), path, dialect, usage);
  }

  /** All the keys at its top until it is bound; then those that its type did not know. */
  List<UnknownKey> undecodedKeys() {
    List<UnknownKey> keys = new ArrayList<>();
    Bound bound = lastBound;
    if (bound != null) {
      keys.addAll(bound.unknownKeys());
      keys.addAll(bound.usage().undecodedKeys());
    } else if (untyped.isArray()) {
      for (int i = 0; i < untyped.size(); i++) {
        addKeys(untyped.children().get(i), path.index(i), keys);
      }
    } else {
      addKeys(untyped, path, keys);
    }
    return keys;
  }

  /** The warnings of a read, and of those of its deferred values that have been bound since. */
  static List<Problem> warningsOf(KeyUsage usage) {
    List<Problem> warnings = new ArrayList<>();
    if (usage.problems != null) {
      warnings.addAll(usage.problems.only(Problem.Severity.WARNING));
    }
    for (DeferredValue part : usage.deferred) {
      Bound bound = part.lastBound;
      warnings.addAll(bound == null ? List.of() : warningsOf(bound.usage()));
    }
    return warnings;
  }

  private void addKeys(Node block, KeyPath at, List<UnknownKey> keys) {
    for (Node member : block.isBlock() ? repeats.members(block) : List.<Node>of()) {
      keys.add(new UnknownKey(at.key(member.key()).abbreviated(), member.keyLocation(), null));
    }
  }

  public String path() {
    return path.toString();
  }

  public Location location() {
    return written.location();
  }

  /** Equal if keys and values are written alike, wherever they stand. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DeferredValue deferred && content().equals(deferred.content());
  }

  @Override
  public int hashCode() {
    return content().hashCode();
  }

  private List<String> content() {
    List<String> content = new ArrayList<>();
    TreeCursor cursor = new TreeCursor(untyped, repeats);
    try {
      for (Event event = cursor.start(); event != Event.END; event = cursor.next()) {
        boolean hasText =
            event == Event.KEY
                || event == Event.STRING
                || event == Event.INTEGER
                || event == Event.FLOAT;
        content.add(event + (hasText ? " " + cursor.text() : ""));
      }
    } catch (ConflException e) {
      throw new UncheckedIOException(e);
    }
    return content;
  }

  /** Names the place only, as the value may be a secret. */
  @Override
  public String toString() {
    return "Primitive[" + path + "]";
  }
}
