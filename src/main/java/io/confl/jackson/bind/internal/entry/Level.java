package io.confl.jackson.bind.internal.entry;

import com.fasterxml.jackson.core.JsonStreamContext;
import io.confl.syntax.internal.KeyPath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block or array as a parser shows it. It knows its path for as long as it is held. */
public final class Level extends JsonStreamContext {
  final @Nullable Level parent;
  final int position;
  final Entry container;
  private final KeyPath base;
  Entry[] values;
  Entry[] members;
  String @Nullable [] names;
  private @Nullable Object bound;

  /** The level around a value that is read by itself. */
  public Level(KeyPath path, Entry value) {
    super(TYPE_ROOT, -1);
    parent = null;
    position = 0;
    container = value;
    base = path;
    values = new Entry[] {value};
    members = values;
  }

  Level(Level parent, int position, Entry container) {
    super(container.isBlock() ? TYPE_OBJECT : TYPE_ARRAY, -1);
    _nestingDepth = parent._nestingDepth + 1;
    this.parent = parent;
    this.position = position;
    this.container = container;
    base = parent.base;
    values = container.children();
    members = values;
  }

  /**
   * Shows other content, before the first child is read.
   *
   * @param members what gives each child its key and the key's place
   * @param names the keys that the parser reports, if not the members' own
   */
  public void show(Entry[] members, String @Nullable [] names, Entry[] values) {
    this.members = members;
    this.names = names;
    this.values = values;
  }

  /** The block or array in the document. */
  public Entry container() {
    return container;
  }

  public Entry[] members() {
    return members;
  }

  public Entry[] values() {
    return values;
  }

  /** The key that the parser reports for a member. */
  public String name(int index) {
    return names == null ? members[index].key() : names[index];
  }

  /** The path of this block or array. */
  public KeyPath path() {
    return parent == null ? base : parent.pathOf(position);
  }

  /** The path of a child. */
  public KeyPath pathOf(int index) {
    Deque<KeyPath.Step> below = new ArrayDeque<>();
    int at = index;
    for (Level level = this; level.parent != null; level = level.parent) {
      below.push(
          level.inObject() ? new KeyPath.Key(level.members[at].key()) : new KeyPath.Index(at));
      at = level.position;
    }
    List<KeyPath.Step> steps = new ArrayList<>(base.steps());
    steps.addAll(below);
    return new KeyPath(steps);
  }

  int index() {
    return _index;
  }

  void moveTo(int index) {
    _index = index;
  }

  @Override
  public @Nullable Level getParent() {
    return parent;
  }

  @Override
  public @Nullable String getCurrentName() {
    return _type == TYPE_OBJECT && _index >= 0 ? name(_index) : null;
  }

  @Override
  public @Nullable Object getCurrentValue() {
    return bound;
  }

  @Override
  public void setCurrentValue(@Nullable Object value) {
    bound = value;
  }
}
