package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values as rows of ints, in the order of their text. A row's children follow it. */
@SuppressWarnings("EnumOrdinal") // A row is made of ints.
public abstract class Rows {

  /** A block that has no braces of its own, and ends with its one member. */
  public static final int LABELLED = 2;

  public static final int DIRECTIVE = 4;
  public static final int QUOTED_KEY = 8;

  // A row starts with four marks: the start and the end of its key, and those of its value.
  protected static final int START = 2;
  protected static final int END = 3;
  protected static final int KIND = 4;

  /** The row after this one and all below it. While a container is open, the one around it. */
  protected static final int NEXT = 5;

  /** A container's size, or while it is open that of the outer one; or a decoded text's index. */
  protected static final int VALUE = 6;

  protected static final int INTS = 7;
  protected static final int TYPE_MASK = 15;
  protected static final int QUOTE_SHIFT = 4;
  protected static final int DECODED = 1 << 7;
  private static final int FLAG_SHIFT = 8;

  /** Keys go in small new arrays, as a store into a large or old one is slow. */
  private static final int CHUNK_SHIFT = 6;

  private static final int CHUNK = 1 << CHUNK_SHIFT;

  protected int[] ints = {};
  protected int rows;
  protected final List<String> texts = new ArrayList<>(0);
  private @Nullable String[][] keys = new String[4][];
  private @Nullable String[] chunk = {};
  private int room;

  /** The row of the innermost open container, and how many children it has so far. */
  private int open = -1;

  private int size;

  /** An element has no key, and the marks of its key are its own. */
  public final int add(
      Event type, int flags, @Nullable String key, int keyStart, int keyEnd, int start, int end) {
    makeRoom();
    put(type.ordinal(), flags, key, keyStart, keyEnd, start, end);
    return rows - 1;
  }

  final boolean hasRoom() {
    return rows < room;
  }

  final void makeRoom() {
    if (hasRoom()) {
      return;
    }
    room += CHUNK;
    if (room > ints.length / INTS) {
      ints = Arrays.copyOf(ints, Math.max(CHUNK * INTS, Math.multiplyExact(2, ints.length)));
    }
    if (rows >> CHUNK_SHIFT == keys.length) {
      keys = Arrays.copyOf(keys, 2 * keys.length);
    }
    chunk = new String[CHUNK];
    keys[rows >> CHUNK_SHIFT] = chunk;
  }

  /** As {@link #add}, once there is room. */
  final void put(
      int type, int flags, @Nullable String key, int keyStart, int keyEnd, int start, int end) {
    int row = rows++;
    int[] to = ints;
    int at = row * INTS;
    to[at + NEXT] = row + 1;
    to[at] = keyStart;
    to[at + 1] = keyEnd;
    to[at + START] = start;
    to[at + END] = end;
    to[at + KIND] = type | flags << FLAG_SHIFT;
    size++;
    if (key != null) {
      chunk[row & (CHUNK - 1)] = key;
    }
  }

  /** Gives the last row a text of its own. Any other is ASCII in the source, within any quotes. */
  public final void decode(Quote quote, String text) {
    ints[(rows - 1) * INTS + KIND] |= DECODED | quote.ordinal() << QUOTE_SHIFT;
    ints[(rows - 1) * INTS + VALUE] = texts.size();
    texts.add(text);
  }

  /** Makes the rows that follow the children of the last one. */
  public final void enter() {
    ints[(rows - 1) * INTS + NEXT] = open;
    ints[(rows - 1) * INTS + VALUE] = size;
    open = rows - 1;
    size = 0;
  }

  /** Closes a block or an array, and the labels that led to it. */
  public final void close(int end) {
    do {
      int at = open * INTS;
      int outerSize = ints[at + VALUE];
      open = ints[at + NEXT];
      ints[at + VALUE] = size;
      ints[at + NEXT] = rows;
      ints[at + END] = end;
      size = outerSize;
    } while (isOpen() && (flags(open) & LABELLED) != 0);
  }

  public final boolean isOpen() {
    return open >= 0;
  }

  /** Flags the innermost open container. */
  public final void flagOpen(int flag) {
    ints[open * INTS + KIND] |= flag << FLAG_SHIFT;
  }

  public final int flags(int row) {
    return ints[row * INTS + KIND] >> FLAG_SHIFT;
  }

  public final @Nullable String key(int row) {
    return keys[row >> CHUNK_SHIFT][row & (CHUNK - 1)];
  }
}
