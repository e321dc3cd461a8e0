package io.confl.syntax.internal.write;

import java.util.Arrays;

/** The first scalars of an array, kept until it is known whether the array fits on one line. */
final class HeldElements {
  private static final int FIRST_CAPACITY = 4;

  private String[] texts = new String[FIRST_CAPACITY];

  /** The kind of each element, then its number. */
  private long[] numbers = new long[2 * FIRST_CAPACITY];

  private int count;
  private int room;

  /** Starts an array that has this many columns for its elements, each with its comma and space. */
  void start(int columns) {
    count = 0;
    room = columns;
  }

  /** Keeps an element, unless the line would be too long with it. */
  boolean offer(int kind, String text, long number, int width) {
    if (width > room - 2) {
      return false;
    }
    room -= width + 2;
    if (count == texts.length) {
      texts = Arrays.copyOf(texts, 2 * count);
      numbers = Arrays.copyOf(numbers, 4 * count);
    }
    texts[count] = text;
    numbers[2 * count] = kind;
    numbers[2 * count + 1] = number;
    count++;
    return true;
  }

  int count() {
    return count;
  }

  int kind(int i) {
    return (int) numbers[2 * i];
  }

  String text(int i) {
    return texts[i];
  }

  long number(int i) {
    return numbers[2 * i + 1];
  }
}
