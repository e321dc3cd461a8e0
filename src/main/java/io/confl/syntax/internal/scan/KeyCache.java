package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.input.ByteMasks;
import io.confl.syntax.internal.input.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Gives the string of a key that was seen before, without making a new one.
 *
 * <p>A key has two slots and evicts what is there, so colliding keys cost no more than new ones.
 * Threads share it without locks: entries are immutable, and a lost update is only a miss.
 */
public final class KeyCache {
  static final int LONGEST_KEY = 4 * Long.BYTES;
  private static final int MOST_SLOTS = 1 << 15;

  /** Text holds no NUL, so the zero-padded words tell the length too. */
  private record Entry(
      long first, long second, long third, long fourth, String key, boolean plain) {
    boolean is(long a, long b, long c, long d) {
      return ((first ^ a) | (second ^ b) | (third ^ c) | (fourth ^ d)) == 0;
    }
  }

  private final boolean interns;
  private @Nullable Entry[] slots = new Entry[512];
  private int misses;

  public KeyCache(boolean interns) {
    this.interns = interns;
  }

  String get(byte[] bytes, int from, int to) {
    if (to - from > LONGEST_KEY) {
      return make(bytes, from, to);
    }
    Entry entry =
        from <= bytes.length - LONGEST_KEY
            ? find(bytes, from, to)
            : find(padded(bytes, from, to), 0, to - from);
    return entry == null ? add(bytes, from, to) : entry.key;
  }

  /**
   * The key, if it was seen before and is bare ASCII. A hit vouches for its characters, so they
   * need no look of their own.
   */
  @Nullable String plainKey(byte[] bytes, int from, int to) {
    Entry entry = find(bytes, from, to);
    return entry != null && entry.plain ? entry.key : null;
  }

  /** The same for a key of up to seven bytes, given as a zero-padded word. */
  @Nullable String plainKey(long word) {
    @Nullable Entry[] table = slots;
    int slot = hash(word, 0, 0, 0) >>> Integer.numberOfLeadingZeros(table.length - 1);
    Entry entry = table[slot];
    if (entry != null && entry.first != word) {
      entry = table[slot ^ 1];
    }
    return entry != null && entry.first == word && entry.plain ? entry.key : null;
  }

  private @Nullable Entry find(byte[] bytes, int from, int to) {
    int length = to - from;
    long first = word(bytes, from, length);
    long second = length > 8 ? word(bytes, from + 8, length - 8) : 0;
    long third = length > 16 ? word(bytes, from + 16, length - 16) : 0;
    long fourth = length > 24 ? word(bytes, from + 24, length - 24) : 0;
    @Nullable Entry[] table = slots;
    int slot =
        hash(first, second, third, fourth) >>> Integer.numberOfLeadingZeros(table.length - 1);
    Entry entry = table[slot];
    if (entry == null || entry.is(first, second, third, fourth)) {
      return entry;
    }
    entry = table[slot ^ 1];
    return entry != null && entry.is(first, second, third, fourth) ? entry : null;
  }

  private static int hash(long first, long second, long third, long fourth) {
    long mixed =
        first
            ^ Long.rotateLeft(second, 21)
            ^ Long.rotateLeft(third, 42)
            ^ Long.rotateLeft(fourth, 11);
    return (int) ((mixed * 0x9E3779B97F4A7C15L) >>> 32);
  }

  private String add(byte[] bytes, int from, int to) {
    // What may start a comment or a macro is left to the grammar.
    boolean plain =
        to > from && !Chars.is(bytes[from], Chars.GAP) && ".!-".indexOf(bytes[from]) < 0;
    for (int i = from; i < to; i++) {
      plain &= Chars.is(bytes[i], Chars.KEY);
    }
    byte[] key = padded(bytes, from, to);
    Entry entry =
        new Entry(
            ByteMasks.read(key, 0),
            ByteMasks.read(key, 8),
            ByteMasks.read(key, 16),
            ByteMasks.read(key, 24),
            make(bytes, from, to),
            plain);
    @Nullable Entry[] table = slots;
    int slot =
        hash(entry.first, entry.second, entry.third, entry.fourth)
            >>> Integer.numberOfLeadingZeros(table.length - 1);
    if (table[slot] != null) {
      table[slot ^ 1] = table[slot];
    }
    table[slot] = entry;
    if (table.length < MOST_SLOTS && ++misses > table.length / 4) {
      slots = new Entry[Math.min(table.length * 4, MOST_SLOTS)];
      misses = 0;
    }
    return entry.key;
  }

  String canonical(String key) {
    return interns ? key.intern() : key;
  }

  private String make(byte[] bytes, int from, int to) {
    return canonical(Utf8.decode(bytes, from, to));
  }

  private static byte[] padded(byte[] bytes, int from, int to) {
    byte[] key = new byte[LONGEST_KEY];
    System.arraycopy(bytes, from, key, 0, to - from);
    return key;
  }

  private static long word(byte[] bytes, int from, int length) {
    long word = ByteMasks.read(bytes, from);
    return length >= Long.BYTES ? word : word & ((1L << (length << 3)) - 1);
  }
}
