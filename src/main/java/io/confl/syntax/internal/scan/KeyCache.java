package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.input.Words;
import org.jspecify.annotations.Nullable;

/**
 * Gives the string of a key that was seen before, without making a new one.
 *
 * <p>A key has two slots and evicts what is there, so colliding keys cost no more than new ones.
 * Threads share it without locks: entries are immutable, and a lost update is only a miss.
 */
public final class KeyCache {
  private static final int LONGEST_KEY = 4 * Long.BYTES;
  private static final int MOST_SLOTS = 1 << 14;

  /** Text holds no NUL, so the zero-padded words tell the length too. */
  private record Entry(long first, long second, long third, long fourth, String key) {}

  private final boolean interns;
  private @Nullable Entry[] slots = new Entry[256];
  private int misses;

  public KeyCache(boolean interns) {
    this.interns = interns;
  }

  String get(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length > LONGEST_KEY) {
      return make(bytes, from, to);
    }
    long first = word(bytes, from, to);
    long second = length > 8 ? word(bytes, from + 8, to) : 0;
    long third = length > 16 ? word(bytes, from + 16, to) : 0;
    long fourth = length > 24 ? word(bytes, from + 24, to) : 0;
    long mixed = first + second * 31 + third * 961 + fourth * 29791;
    @Nullable Entry[] table = slots;
    int slot = (int) (((mixed ^ (mixed >>> 29)) * 0x9E3779B97F4A7C15L) >>> 48) & (table.length - 1);
    for (int way = 0; way < 2; way++) {
      Entry entry = table[slot ^ way];
      if (entry != null
          && entry.first == first
          && entry.second == second
          && entry.third == third
          && entry.fourth == fourth) {
        return entry.key;
      }
    }
    return add(table, slot, new Entry(first, second, third, fourth, make(bytes, from, to)));
  }

  private String add(@Nullable Entry[] table, int slot, Entry entry) {
    if (table[slot] != null) {
      table[slot ^ 1] = table[slot];
    }
    table[slot] = entry;
    if (table.length < MOST_SLOTS && ++misses > table.length / 2) {
      slots = new Entry[table.length * 4];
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

  private static long word(byte[] bytes, int from, int to) {
    if (from <= bytes.length - Long.BYTES) {
      long word = Words.read(bytes, from);
      return to - from >= Long.BYTES ? word : word & ((1L << ((to - from) << 3)) - 1);
    }
    long word = 0;
    for (int i = to - 1; i >= from; i--) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
  }
}
