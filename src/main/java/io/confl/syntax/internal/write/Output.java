package io.confl.syntax.internal.write;

import java.io.IOException;

/** A buffer in front of a stream of UTF-8 bytes or of chars. */
public abstract sealed class Output permits ByteOutput, CharOutput {
  private static final int LONGEST_LONG = 20;
  private static final int MILLION = 1_000_000;
  private static final int FIRST_STRETCH = 64;

  /** How much of the buffer is used. */
  int size;

  int capacity;

  Output(int capacity) {
    this.capacity = capacity;
  }

  /** Stores an ASCII character at an index of the buffer. */
  abstract void set(int index, int ascii);

  abstract void send() throws IOException;

  /** Writes up to eight ASCII characters; see {@link Snippet}. */
  abstract void putPacked(long packed, int count) throws IOException;

  /** Copies plain ASCII past what is buffered, and returns how much there was. */
  abstract int copyPlain(String text, int from, int length);

  /** Writes part of a text as it is. */
  public abstract void put(String text, int from, int to) throws IOException;

  /** Writes text in double quotes, or writes nothing if it is not plain or might not fit. */
  abstract boolean tryQuoted(String text) throws IOException;

  /** Writes ASCII letters, digits and {@code _-.}, or writes nothing if there is anything else. */
  public abstract boolean tryName(String name) throws IOException;

  public final void put(String text) throws IOException {
    put(text, 0, text.length());
  }

  public final void put(char ascii) throws IOException {
    reserve(1);
    set(size++, ascii);
  }

  /** Writes on from an index while the text is plain ASCII, and returns where it stopped. */
  final int putPlain(String text, int from) throws IOException {
    for (int i = from; ; ) {
      reserve(1);
      // The stretches grow, so that little is copied in vain where escapes are close together.
      int length = Math.min(Math.min(text.length() - i, capacity - size), FIRST_STRETCH + i - from);
      int copied = copyPlain(text, i, length);
      size += copied;
      i += copied;
      if (copied < length || i == text.length()) {
        return i;
      }
    }
  }

  final void put(Snippet snippet) throws IOException {
    if (snippet.length() <= Long.BYTES) {
      putPacked(snippet.packed(), snippet.length());
    } else {
      put(snippet.text());
    }
  }

  public final void put(long number) throws IOException {
    reserve(LONGEST_LONG);
    int end = size + width(number);
    // Negative, as that range holds every long.
    long rest = number < 0 ? number : -number;
    int i = end;
    do {
      long tens = rest / 10;
      set(--i, '0' + (int) (tens * 10 - rest));
      rest = tens;
    } while (rest != 0);
    if (number < 0) {
      set(size, '-');
    }
    size = end;
  }

  /** Writes a count of millionths as a decimal number, with at least one decimal. */
  final void putMillionths(long number) throws IOException {
    if (number < 0) {
      put('-');
    }
    long magnitude = Math.abs(number);
    put(magnitude / MILLION);
    put('.');
    int rest = (int) (magnitude % MILLION);
    do {
      put((char) ('0' + rest / (MILLION / 10)));
      rest = rest % (MILLION / 10) * 10;
    } while (rest != 0);
  }

  static int widthOfMillionths(long number) {
    int decimals = 6;
    for (long rest = number; decimals > 1 && rest % 10 == 0; rest /= 10) {
      decimals--;
    }
    return (number < 0 ? 1 : 0) + width(Math.abs(number) / MILLION) + 1 + decimals;
  }

  static int width(long number) {
    int width = number < 0 ? 2 : 1;
    long negative = number < 0 ? number : -number;
    for (long bound = -10; negative <= bound; bound *= 10) {
      width++;
      if (bound < Long.MIN_VALUE / 10) {
        break;
      }
    }
    return width;
  }

  /** Makes room, if the buffer can have that much. */
  final void reserve(int room) throws IOException {
    if (capacity - size < room) {
      drain();
    }
  }

  /** Passes on what is buffered, without flushing the stream. */
  public final void drain() throws IOException {
    if (capacity == 0) {
      throw new IOException("the output is closed");
    } else if (size > 0) {
      try {
        send();
      } finally {
        size = 0;
      }
    }
  }

  public final int buffered() {
    return size;
  }

  /** Gives the buffer up for others to use; every later write fails. */
  public final void abandon() {
    size = 0;
    capacity = 0;
  }
}
