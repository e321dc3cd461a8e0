package io.confl.syntax.internal.tree;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.scan.Rows;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One occurrence of a value, with its key if it is a member. Nodes are compared by identity.
 *
 * <p>A block holds its members as they were written: keys repeat, and <code>a b { }</code> is a
 * {@linkplain #isLabelled labelled} block {@code a} whose one member is {@code b}. {@link Repeats}
 * says what that means. Nodes are shared, so every change gives a copy.
 */
public final class Node {
  static final int REPEATS = 1;
  static final int LABELLED = Rows.LABELLED;
  static final int DIRECTIVE = Rows.DIRECTIVE;
  static final int QUOTED_KEY = Rows.QUOTED_KEY;

  /** A block with labels, layers or a failed member, which even a plain read must settle. */
  static final int MIXED = 16;

  private static final int SECRET = 1024;

  /** A member that a reference gave, or that lies in a block which one gave. */
  static final int COMPUTED = 2048;

  /** A block that replaced a computed value, and so merges with nothing that lay under that. */
  static final int REPLACING = 4096;

  /** A block or an array with a failed value somewhere below it. */
  private static final int HOLDS_FAILURE = 8192;

  private final Event type;
  private Quote quote = Quote.BARE;
  private @Nullable String key;
  private @Nullable String text;
  private @Nullable List<Node> children;
  private @Nullable Object payload;
  private int flags;
  private Layer layer = Layer.OWN;
  private Places places;
  private int row;

  /** The block that a member was written in. */
  private @Nullable Object writtenIn;

  private Node(Event type, Places places, int row) {
    this.type = type;
    this.places = places;
    this.row = row;
  }

  /** Shows a row of a tape. Its text and its children stay there until they are asked for. */
  Node(Tape tape, int row) {
    this(tape.type(row), tape, row);
    key = tape.key(row);
    quote = tape.quote(row);
    flags = tape.flags(row);
  }

  public static Node scalar(Event type, String text, Quote quote, Location at, Location end) {
    Node scalar = new Node(type, new Places.Known(at, at, at, end), 0);
    scalar.text = text;
    scalar.quote = quote;
    scalar.children = List.of();
    return scalar;
  }

  public static Node block(List<Node> members, Location at, Location end) {
    Node block = scalar(Event.NULL, "", Quote.BARE, at, end).asBlock(members);
    members.forEach(member -> member.adoptedBy(block));
    return block;
  }

  public static Node array(List<Node> elements, Location at, Location end) {
    return scalar(Event.NULL, "", Quote.BARE, at, end).asArray(elements);
  }

  /** A scalar's event, or the one that starts a block or an array. */
  public Event type() {
    return type;
  }

  public boolean isBlock() {
    return type == Event.START_BLOCK;
  }

  public boolean isArray() {
    return type == Event.START_ARRAY;
  }

  public boolean isScalar() {
    return !isBlock() && !isArray();
  }

  /** Whether this is an array of the occurrences of a repeated key. */
  public boolean isRepeats() {
    return has(REPEATS);
  }

  /** Whether this block has no braces of its own, and its members' keys were labels. */
  public boolean isLabelled() {
    return has(LABELLED);
  }

  /** Whether the key was bare and had no separator, as in {@code include "x"}. */
  public boolean isDirective() {
    return has(DIRECTIVE);
  }

  public boolean isKeyQuoted() {
    return has(QUOTED_KEY);
  }

  /** Whether a scalar is from the environment or a secret, or was computed from such a one. */
  public boolean isSecret() {
    return has(SECRET);
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public boolean hasKey() {
    return key != null;
  }

  /** The key as the document spells it; for members only. */
  public String key() {
    return Objects.requireNonNull(key);
  }

  /** A string decoded, any other scalar as it was typed; empty for a block or an array. */
  public String text() {
    return text != null ? text : ((Tape) places).text(row);
  }

  public Quote quote() {
    return quote;
  }

  /** An integer's value if it is short and has no payload, or else {@code NOT_SMALL}. */
  public long smallInteger() {
    if (type != Event.INTEGER || payload != null) {
      return EventSource.NOT_SMALL;
    } else if (text == null) {
      return ((Tape) places).smallInteger(row);
    }
    return smallInteger(text);
  }

  static long smallInteger(String text) {
    return text.length() <= EventSource.SMALL_LENGTH ? Long.parseLong(text) : EventSource.NOT_SMALL;
  }

  /** A float's value if that is known without parsing its text, or else NaN. */
  public double quickDouble() {
    return text == null ? ((Tape) places).quickDouble(row) : Double.NaN;
  }

  /**
   * What a foreign parser gave beside a scalar's text. From a resolver it is a {@link
   * Repeats.Alone}, or the failure of a reference that only some targets need.
   */
  public @Nullable Object payload() {
    return payload;
  }

  /** This node, unless it stands for a reference that failed. */
  Node orFail() throws ConflException {
    if (payload instanceof ConflException failure) {
      throw failure;
    }
    return this;
  }

  boolean holdsFailure() {
    return hasFailed() || has(HOLDS_FAILURE);
  }

  boolean hasFailed() {
    return payload instanceof ConflException;
  }

  /** The members or elements, not to be changed. */
  public List<Node> children() {
    if (children == null) {
      children = ((Tape) places).children(row, this);
    }
    return children;
  }

  /** Whether two nodes are one value under one key, whatever their layers. */
  public boolean isCopyOf(Node other) {
    return places == other.places
        && row == other.row
        && type == other.type
        && Objects.equals(key, other.key)
        && text().equals(other.text())
        && children().equals(other.children());
  }

  void adoptedBy(Node block) {
    writtenIn = writtenIn == null ? block : writtenIn;
  }

  boolean sharesBlock(Node other) {
    return writtenIn == other.writtenIn;
  }

  /** How many children there are. Unlike {@link #children}, it makes no node. */
  public int size() {
    return children != null ? children.size() : ((Tape) places).size(row);
  }

  /** The tape whose rows are this node's children, unless they were given as nodes. */
  @Nullable Tape tape() {
    return text == null ? (Tape) places : null;
  }

  /** False if no block in this value has a key twice. It makes no node, and so may not know. */
  public boolean mayRepeatKeys() {
    Tape tape = tape();
    return tape == null || tape.holdsRepeatedKey(row);
  }

  int row() {
    return row;
  }

  /** The reference in <code>${base} { }</code>, until a resolver has merged it. */
  public @Nullable Node base() {
    return text == null ? ((Tape) places).base(row) : null;
  }

  /** The include or source that this came from. Of two layers the one that stands later wins. */
  public Layer layer() {
    return layer;
  }

  boolean sharesLayer(Node other) {
    return layer.path().isEmpty()
        ? other.layer.path().isEmpty()
        : layer.path().equals(other.layer.path());
  }

  /** Where the value starts. */
  public Location location() {
    return places.locate(row, Places.START);
  }

  /** Just past a scalar; the closing bracket of a block or an array. */
  public Location end() {
    return places.locate(row, Places.END);
  }

  /** Where a member's key starts; for an element, where it does. */
  public Location keyLocation() {
    return places.locate(row, Places.KEY);
  }

  /** Just past a member's key. */
  public Location keyEnd() {
    return places.locate(row, Places.KEY_END);
  }

  /** A scalar under this node's key and in its place. */
  public Node asScalar(Event scalarType, String newText) {
    Node scalar = inPlace(scalarType, List.of());
    scalar.text = newText;
    scalar.quote = quote;
    return scalar;
  }

  public Node asBlock(List<Node> members) {
    Node block = inPlace(Event.START_BLOCK, members);
    for (Node member : members) {
      block.flags |= member.isLabelled() || !member.sharesLayer(members.get(0)) ? MIXED : 0;
      block.flags |= member.holdsFailure() ? MIXED | HOLDS_FAILURE : 0;
    }
    return block;
  }

  public Node asArray(List<Node> elements) {
    Node array = inPlace(Event.START_ARRAY, elements);
    for (Node element : elements) {
      array.flags |= element.holdsFailure() ? HOLDS_FAILURE : 0;
    }
    return array;
  }

  public Node asRepeats(List<Node> occurrences) {
    return asArray(occurrences).with(REPEATS, true);
  }

  private Node inPlace(Event newType, List<Node> content) {
    Node other = new Node(newType, places, row);
    other.key = key;
    other.layer = layer;
    other.writtenIn = writtenIn;
    other.flags = flags & (DIRECTIVE | QUOTED_KEY);
    other.text = "";
    other.children = content;
    return other;
  }

  /** This value as a member. */
  public Node withKey(String name, Location at, Location keyEnd) {
    Node member = placed(new Places.Known(at, keyEnd, location(), end()), 0);
    member.key = name;
    member.writtenIn = null;
    return member;
  }

  /** This value under another key, which stands where its own does. */
  public Node withKey(String name) {
    Node member = copy();
    member.key = name;
    return member;
  }

  /** This value as a member whose key is the text of a scalar, and stands where that does. */
  public Node under(Node keyWord) {
    return withKey(keyWord.text(), keyWord.location(), keyWord.end());
  }

  /** This node with the places of another. */
  public Node placedAt(Node other) {
    return placed(other.places, other.row);
  }

  public Node withPayload(@Nullable Object value) {
    Node other = copy();
    other.payload = value;
    return other;
  }

  public Node inLayer(Layer newLayer) {
    if (newLayer.path().isEmpty() && layer.path().isEmpty()) {
      return this;
    }
    Node other = copy();
    other.layer = newLayer;
    return other;
  }

  public Node withDirective(boolean on) {
    return on == isDirective() ? this : copy().with(DIRECTIVE, on);
  }

  public Node withQuotedKey(boolean on) {
    return on == isKeyQuoted() ? this : copy().with(QUOTED_KEY, on);
  }

  public Node withLabelled(boolean on) {
    return on == isLabelled() ? this : copy().with(LABELLED, on);
  }

  public Node withSecret(boolean on) {
    return on == isSecret() ? this : copy().with(SECRET, on);
  }

  public Node withComputed(boolean on) {
    return on == has(COMPUTED) ? this : copy().with(COMPUTED, on);
  }

  public Node withReplacing(boolean on) {
    return on == has(REPLACING) ? this : copy().with(REPLACING, on);
  }

  /** Whether this is a block that merges with one under it. */
  boolean merges() {
    return isBlock() && !has(REPLACING);
  }

  private Node with(int flag, boolean on) {
    flags = on ? flags | flag : flags & ~flag;
    return this;
  }

  private Node placed(Places newPlaces, int newRow) {
    Node other = copy();
    other.text = text();
    other.places = newPlaces;
    other.row = newRow;
    return other;
  }

  /** A copy in which no node stands twice, as a binding tells places apart by their nodes. */
  public Node unshared() {
    Node root = copy();
    Deque<Node> pending = new ArrayDeque<>(List.of(root));
    for (Node node = pending.poll(); node != null; node = pending.poll()) {
      node.text = node.text();
      node.children = node.children().stream().map(Node::copy).toList();
      pending.addAll(node.children);
    }
    return root;
  }

  private Node copy() {
    Node other = inPlace(type, children());
    other.text = text;
    other.quote = quote;
    other.flags = flags;
    other.payload = payload;
    return other;
  }
}
