package io.confl.syntax.internal.tree;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Quote;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values of a text as rows of ints, in their order. A {@link Node} is made for a row only when
 * one is asked for, and a place is worked out only then too.
 */
@SuppressWarnings("EnumOrdinal") // A row is made of ints.
final class Tape implements Places {
  // A row starts with its four marks, in the order of Places.
  private static final int KIND = 4;
  private static final int FIRST_CHILD = 5;
  private static final int SIZE = 6;
  private static final int INTS = 7;

  private static final int QUOTE_SHIFT = 4;
  private static final int FLAG_SHIFT = 8;
  private static final Event[] TYPES = Event.values();
  private static final Quote[] QUOTES = Quote.values();

  private int[] ints = new int[16 * INTS];

  /** The key and the text of each row. */
  private @Nullable String[] strings = new String[16 * 2];

  /** The rows of each container's children, side by side. */
  private int[] slots = new int[16];

  private @Nullable Node[] nodes = {};
  private Location[] located = {};
  private Map<Integer, Node> bases = Map.of();
  private int rows;
  private int usedSlots;
  private int locatedCount;

  /** What locates the marks from zero up. A negative mark is an index into the located places. */
  private @Nullable EventSource source;

  Tape(@Nullable EventSource source) {
    this.source = source;
  }

  int mark(Location place) {
    if (locatedCount == located.length) {
      located = Arrays.copyOf(located, Math.max(2 * locatedCount, 64));
    }
    located[locatedCount] = place;
    return ~locatedCount++;
  }

  /** Adds a row. An element has no key, and the marks of its key are its own. */
  int add(Event type, int flags, @Nullable String key, int keyStart, int keyEnd, int start) {
    int row = rows++;
    int at = row * INTS;
    if (at == ints.length) {
      ints = Arrays.copyOf(ints, 2 * at);
      strings = Arrays.copyOf(strings, 4 * row);
      slots = Arrays.copyOf(slots, 2 * row);
    }
    ints[at + KEY] = keyStart;
    ints[at + KEY_END] = keyEnd;
    ints[at + START] = start;
    ints[at + KIND] = type.ordinal() | flags << FLAG_SHIFT;
    strings[2 * row] = key;
    return row;
  }

  /** Ends a scalar. A number's bits take the place of a container's children. */
  void endScalar(int row, int end, Quote quote, @Nullable String text, long bits) {
    int at = row * INTS;
    ints[at + END] = end;
    ints[at + KIND] |= quote.ordinal() << QUOTE_SHIFT;
    ints[at + FIRST_CHILD] = (int) bits;
    ints[at + SIZE] = (int) (bits >> Integer.SIZE);
    strings[2 * row + 1] = text;
  }

  void endContainer(int row, int end, int[] children, int from, int to) {
    int at = row * INTS;
    ints[at + END] = end;
    ints[at + FIRST_CHILD] = usedSlots;
    ints[at + SIZE] = to - from;
    System.arraycopy(children, from, slots, usedSlots, to - from);
    usedSlots += to - from;
  }

  void addFlag(int row, int flag) {
    ints[row * INTS + KIND] |= flag << FLAG_SHIFT;
  }

  void setBase(int row, Node base) {
    bases = bases.isEmpty() ? new HashMap<>() : bases;
    bases.put(row, base);
  }

  Event type(int row) {
    return TYPES[ints[row * INTS + KIND] & ((1 << QUOTE_SHIFT) - 1)];
  }

  Quote quote(int row) {
    return QUOTES[(ints[row * INTS + KIND] & ((1 << FLAG_SHIFT) - 1)) >> QUOTE_SHIFT];
  }

  int flags(int row) {
    return ints[row * INTS + KIND] >> FLAG_SHIFT;
  }

  @Nullable String key(int row) {
    return strings[2 * row];
  }

  String text(int row) {
    String text = strings[2 * row + 1];
    return text != null ? text : type(row) == Event.INTEGER ? Long.toString(bits(row)) : "";
  }

  long smallInteger(int row) {
    return bits(row);
  }

  double quickDouble(int row) {
    return type(row) == Event.FLOAT ? Double.longBitsToDouble(bits(row)) : Double.NaN;
  }

  private long bits(int row) {
    int at = row * INTS;
    return (long) ints[at + SIZE] << Integer.SIZE | Integer.toUnsignedLong(ints[at + FIRST_CHILD]);
  }

  int size(int row) {
    Event type = type(row);
    return type == Event.START_BLOCK || type == Event.START_ARRAY ? ints[row * INTS + SIZE] : 0;
  }

  /** The slot of a container's first child. */
  int firstSlot(int row) {
    return ints[row * INTS + FIRST_CHILD];
  }

  int rowAt(int slot) {
    return slots[slot];
  }

  @Nullable Node base(int row) {
    return bases.get(row);
  }

  Node node(int row) {
    if (nodes.length == 0) {
      nodes = new Node[rows];
    }
    Node node = nodes[row];
    if (node == null) {
      node = new Node(this, row);
      nodes[row] = node;
    }
    return node;
  }

  List<Node> children(int row) {
    Node[] children = new Node[size(row)];
    for (int i = 0; i < children.length; i++) {
      children[i] = node(rowAt(firstSlot(row) + i));
    }
    return Arrays.asList(children);
  }

  @Override
  public Location locate(int row, int which) {
    int mark = ints[row * INTS + which];
    return mark < 0 ? located[~mark] : Objects.requireNonNull(source).locate(mark);
  }

  /** Makes every node and place now. After that nothing changes, so threads may share the tape. */
  void keep() {
    for (int row = 0; row < rows; row++) {
      node(row).children();
    }
    if (source != null && rows > 0) {
      locateInOrder();
    }
  }

  /** The source finds a place by walking from the last one, so a closer waits for its turn. */
  private void locateInOrder() {
    long[] marks = new long[rows * (END + 1)];
    for (int i = 0; i < marks.length; i++) {
      int at = i / (END + 1) * INTS + i % (END + 1);
      marks[i] = (long) ints[at] << Integer.SIZE | at;
    }
    Arrays.sort(marks);
    for (long mark : marks) {
      if (mark >= 0) {
        ints[(int) mark] = mark(Objects.requireNonNull(source).locate(ints[(int) mark]));
      }
    }
  }

  /** Lets the source discard what it has read. */
  void release() {
    if (source != null) {
      source.holdMarks(false);
      source = null;
    }
  }
}
