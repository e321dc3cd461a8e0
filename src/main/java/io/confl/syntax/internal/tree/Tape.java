package io.confl.syntax.internal.tree;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.scan.Rows;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The values of a text as rows of ints, in their order. A {@link Node}, a string or a place is made
 * only when it is asked for.
 */
@SuppressWarnings("EnumOrdinal") // A row is made of ints.
final class Tape extends Rows implements Places {
  static final int START_BLOCK = Event.START_BLOCK.ordinal();
  private static final int START_ARRAY = Event.START_ARRAY.ordinal();
  private static final Event[] TYPES = Event.values();
  private static final Quote[] QUOTES = Quote.values();

  private static final int FEW_KEYS = 16;
  private static final int MOST_REUSED = 1 << 23;
  private static final AtomicReferenceArray<@Nullable SoftReference<int[]>> SPARE =
      new AtomicReferenceArray<>(4);
  private static final int[] NO_INTS = {};

  final Marks marks;
  private @Nullable SoftReference<int[]> lent;

  private @Nullable Node[] nodes = {};
  private Map<Integer, Node> bases = Map.of();

  Tape(Marks marks) {
    this.marks = marks;
    lent = SPARE.getAndSet(spareIndex(), null);
    int[] reused = lent == null ? null : lent.get();
    ints = reused == null ? NO_INTS : reused;
  }

  private static int spareIndex() {
    return System.identityHashCode(Thread.currentThread()) & (SPARE.length() - 1);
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
    return marks.text[ints[row * INTS + Rows.START] - marks.shift] == '"'
        ? Quote.DOUBLE
        : Quote.BARE;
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

  /** Whether a value holds a block in which two members have one key. */
  boolean holdsRepeatedKey(int value) {
    for (int row = value, end = next(value); row < end; row++) {
      if (ordinal(row) == START_BLOCK && hasRepeatedKey(row)) {
        return true;
      }
    }
    return false;
  }

  /** Keys mostly differ in their hashes, which a sieve of bits shows without making a set. */
  boolean hasRepeatedKey(int block) {
    int size = size(block);
    int end = next(block);
    if (size <= FEW_KEYS) {
      long sieve = 0;
      for (int row = block + 1; row < end; row = next(row)) {
        long bit = 1L << (hashOfKey(row) >>> 26);
        for (int other = block + 1; (sieve & bit) != 0 && other < row; other = next(other)) {
          if (Objects.equals(key(other), key(row))) {
            return true;
          }
        }
        sieve |= bit;
      }
      return false;
    }
    long[] sieve = new long[Integer.highestOneBit(size)];
    Set<@Nullable String> suspects = new HashSet<>();
    for (int row = block + 1; row < end; row = next(row)) {
      int hash = hashOfKey(row);
      int word = (hash ^ (hash >>> 13)) & (sieve.length - 1);
      long bit = 1L << (hash >>> 26);
      if ((sieve[word] & bit) != 0) {
        suspects.add(key(row));
      }
      sieve[word] |= bit;
    }
    int occurrences = 0;
    for (int row = block + 1; !suspects.isEmpty() && row < end; row = next(row)) {
      occurrences += suspects.contains(key(row)) ? 1 : 0;
    }
    return occurrences > suspects.size();
  }

  private int hashOfKey(int row) {
    return Objects.hashCode(key(row)) * 0x9E3779B9;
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
    int start = ints[at + Rows.START] - marks.shift;
    int quotes = text[start] == '"' ? 1 : 0;
    return Utf8.ascii(text, start + quotes, ints[at + Rows.END] - marks.shift - quotes);
  }

  /** An integer's value if it is short, or else {@code NOT_SMALL}. */
  long smallInteger(int row) {
    int at = row * INTS;
    return isDecoded(row)
        ? Node.smallInteger(text(row))
        : Literals.smallInteger(
            marks.text, ints[at + Rows.START] - marks.shift, ints[at + Rows.END] - marks.shift);
  }

  double quickDouble(int row) {
    int at = row * INTS;
    return type(row) == Event.FLOAT && !isDecoded(row)
        ? Literals.quickDouble(
            marks.text, ints[at + Rows.START] - marks.shift, ints[at + Rows.END] - marks.shift)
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
