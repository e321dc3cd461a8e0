package io.confl.syntax.internal.tree;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.scan.Literals;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The values of a text as rows of ints, in their order. A {@link Node}, a string or a place is made
 * only when it is asked for.
 */
@SuppressWarnings("EnumOrdinal") // A row is made of ints.
final class Tape implements Places {
  // A row starts with its four marks, in the order of Places.
  private static final int KIND = 4;

  /** The row after this one and all below it. While a container is open, the one around it. */
  private static final int NEXT = 5;

  /** A container's size, an integer's value, or the index of a decoded text. */
  private static final int VALUE = 6;

  private static final int INTS = 7;
  private static final int NO_INT = Integer.MIN_VALUE;

  static final int START_BLOCK = Event.START_BLOCK.ordinal();
  private static final int START_ARRAY = Event.START_ARRAY.ordinal();
  private static final int TYPE_MASK = 15;
  private static final int QUOTE_SHIFT = 4;
  private static final int DECODED = 1 << 7;
  private static final int FLAG_SHIFT = 8;
  private static final Event[] TYPES = Event.values();
  private static final Quote[] QUOTES = Quote.values();

  /** Keys go in small new arrays, as a store into a large or old one is slow. */
  private static final int CHUNK_SHIFT = 6;

  private static final int CHUNK = 1 << CHUNK_SHIFT;
  private static final int MOST_REUSED = 1 << 23;
  private static final AtomicReferenceArray<@Nullable SoftReference<int[]>> SPARE =
      new AtomicReferenceArray<>(4);
  private static final int[] NO_INTS = {};

  final Marks marks;
  private @Nullable SoftReference<int[]> lent;
  private int[] ints;
  private @Nullable String[][] keys = new String[4][];
  private @Nullable String[] chunk = {};
  private final List<String> texts = new ArrayList<>(0);
  private @Nullable Node[] nodes = {};
  private Map<Integer, Node> bases = Map.of();
  private int rows;

  Tape(Marks marks) {
    this.marks = marks;
    lent = SPARE.getAndSet(spareIndex(), null);
    int[] reused = lent == null ? null : lent.get();
    ints = reused == null ? new int[CHUNK * INTS] : reused;
  }

  private static int spareIndex() {
    return System.identityHashCode(Thread.currentThread()) & (SPARE.length() - 1);
  }

  /**
   * Adds a scalar that is ASCII in the text, within any quotes. An element has no key, and the
   * marks of its key are its own.
   */
  int add(
      Event type,
      int flags,
      @Nullable String key,
      int keyStart,
      int keyEnd,
      int start,
      int end,
      long value) {
    int row = rows++;
    if ((row & (CHUNK - 1)) == 0) {
      addChunk(row);
    }
    int[] to = ints;
    int at = row * INTS;
    to[at + VALUE] = value == (int) value ? (int) value : NO_INT;
    to[at + KEY] = keyStart;
    to[at + KEY_END] = keyEnd;
    to[at + START] = start;
    to[at + END] = end;
    to[at + KIND] = type.ordinal() | flags << FLAG_SHIFT;
    to[at + NEXT] = row + 1;
    if (key != null) {
      chunk[row & (CHUNK - 1)] = key;
    }
    return row;
  }

  private void addChunk(int row) {
    if (row * INTS == ints.length) {
      ints = Arrays.copyOf(ints, Math.multiplyExact(2, ints.length));
    }
    if (row >> CHUNK_SHIFT == keys.length) {
      keys = Arrays.copyOf(keys, 2 * keys.length);
    }
    chunk = new String[CHUNK];
    keys[row >> CHUNK_SHIFT] = chunk;
  }

  /** Gives a scalar a text of its own. */
  void decode(int row, Quote quote, String text) {
    ints[row * INTS + KIND] |= DECODED | quote.ordinal() << QUOTE_SHIFT;
    ints[row * INTS + VALUE] = texts.size();
    texts.add(text);
  }

  /**
   * Makes the rows that follow the children of a row, and notes how many the outer one has so far.
   */
  void open(int row, int outer, int outerSize) {
    ints[row * INTS + NEXT] = outer;
    ints[row * INTS + VALUE] = outerSize;
  }

  /** For an open container, the size of the outer one. */
  int outerSize(int row) {
    return ints[row * INTS + VALUE];
  }

  /** Returns the container around it. */
  int close(int row, int end, int size) {
    int at = row * INTS;
    int outer = ints[at + NEXT];
    ints[at + VALUE] = size;
    ints[at + NEXT] = rows;
    ints[at + END] = end;
    return outer;
  }

  void addFlag(int row, int flag) {
    ints[row * INTS + KIND] |= flag << FLAG_SHIFT;
  }

  void setBase(int row, Node base) {
    bases = bases.isEmpty() ? new HashMap<>() : bases;
    bases.put(row, base);
  }

  Event type(int row) {
    return TYPES[ordinal(row)];
  }

  int ordinal(int row) {
    return ints[row * INTS + KIND] & TYPE_MASK;
  }

  int flags(int row) {
    return ints[row * INTS + KIND] >> FLAG_SHIFT;
  }

  private boolean isDecoded(int row) {
    return (ints[row * INTS + KIND] & DECODED) != 0;
  }

  private boolean isContainer(int row) {
    return opens(ordinal(row));
  }

  static boolean opens(int ordinal) {
    return ordinal == START_BLOCK || ordinal == START_ARRAY;
  }

  Quote quote(int row) {
    if (isDecoded(row) || isContainer(row)) {
      return QUOTES[(ints[row * INTS + KIND] & (DECODED - 1)) >> QUOTE_SHIFT];
    }
    return marks.text[ints[row * INTS + START] - marks.shift] == '"' ? Quote.DOUBLE : Quote.BARE;
  }

  @Nullable String key(int row) {
    return keys[row >> CHUNK_SHIFT][row & (CHUNK - 1)];
  }

  /** Whether these very strings are the keys of a block's members. */
  @SuppressWarnings("ReferenceEquality")
  boolean hasKeys(int block, String[] expected) {
    int row = block + 1;
    for (String key : expected) {
      if (key != key(row)) {
        return false;
      }
      row = next(row);
    }
    return true;
  }

  String text(int row) {
    int at = row * INTS;
    int kind = ints[at + KIND];
    if ((kind & DECODED) != 0) {
      return texts.get(ints[at + VALUE]);
    } else if (opens(kind & TYPE_MASK)) {
      return "";
    }
    byte[] text = marks.text;
    int start = ints[at + START] - marks.shift;
    int quotes = text[start] == '"' ? 1 : 0;
    return Utf8.ascii(text, start + quotes, ints[at + END] - marks.shift - quotes);
  }

  /** An integer's value if it is short, or else {@code NOT_SMALL}. */
  long smallInteger(int row) {
    int value = ints[row * INTS + VALUE];
    return isDecoded(row) || value == NO_INT ? Node.smallInteger(text(row)) : value;
  }

  double quickDouble(int row) {
    int at = row * INTS;
    return type(row) == Event.FLOAT && !isDecoded(row)
        ? Literals.quickDouble(
            marks.text, ints[at + START] - marks.shift, ints[at + END] - marks.shift)
        : Double.NaN;
  }

  int size(int row) {
    return isContainer(row) ? ints[row * INTS + VALUE] : 0;
  }

  /** The row of the next sibling. A first child is in the row after its parent's. */
  int next(int row) {
    return ints[row * INTS + NEXT];
  }

  @Nullable Node base(int row) {
    return bases.get(row);
  }

  /** Always the same node for a row. */
  synchronized Node node(int row) {
    if (row >= nodes.length) {
      // Many reads ask for the root alone.
      nodes = Arrays.copyOf(nodes, row == 0 ? 1 : rows);
    }
    Node node = nodes[row];
    if (node == null) {
      node = new Node(this, row);
      nodes[row] = node;
    }
    return node;
  }

  synchronized List<Node> children(int row, Node parent) {
    Node[] children = new Node[size(row)];
    for (int i = 0, child = row + 1; i < children.length; i++, child = next(child)) {
      children[i] = node(child);
      children[i].adoptedBy(parent);
    }
    return Arrays.asList(children);
  }

  @Override
  public Location locate(int row, int which) {
    return ints.length == 0 ? Marks.NOWHERE : marks.locate(ints[row * INTS + which]);
  }

  /** Takes copies of all that is borrowed. After that, threads may share the tape. */
  void keep() {
    if (!marks.isKept()) {
      int[] own = Arrays.copyOf(ints, rows * INTS);
      giveBack();
      ints = own;
      marks.keep();
    }
  }

  /** Lets the reader discard its text, and another tape take these ints. */
  void release() {
    if (!marks.isKept() && ints.length > 0) {
      giveBack();
    }
    marks.release();
  }

  private void giveBack() {
    if (ints.length <= MOST_REUSED) {
      SPARE.setRelease(
          spareIndex(), lent != null && lent.get() == ints ? lent : new SoftReference<>(ints));
    }
    ints = NO_INTS;
  }
}
