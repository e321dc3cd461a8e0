package io.confl.syntax.internal.write;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.scan.Literals;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lays out blocks and arrays as a person would: a member a line, short arrays of scalars on one.
 *
 * <p>It streams. Only a key is held back, until its value shows what follows it, and an array,
 * while it may still fit on its line.
 */
public final class Layout implements Emitter {
  private static final int COLUMNS = 80;
  private static final Snippet SPACE = Snippet.of(" ");
  private static final Snippet EQUALS = Snippet.of(" = ");
  private static final Snippet COMMA = Snippet.of(", ");

  // The kinds of scalars. Ints, as a held array stores them beside its numbers.
  private static final int VERBATIM = 0;
  private static final int QUOTED = 1;
  private static final int INTEGER = 2;
  private static final int MILLIONTHS = 3;

  private final Spelling spelling;
  private final Output out;
  private final LineWriter lines;

  private final HeldElements held = new HeldElements();

  /** For each open level, whether it is an array. */
  private boolean[] arrays = new boolean[8];

  private Style style;
  private Snippet separator;
  private int depth;
  private boolean inArray;
  private boolean holding;

  /** Whether nothing has followed the last opening brace. */
  private boolean empty;

  private @Nullable String key;

  /** The arrays that are written as repeats of their keys, the innermost first. */
  private @Nullable RepeatedKey repeated;

  /** An array with no brackets and no level of its own. */
  private static final class RepeatedKey {
    final String name;
    final int depth;
    final @Nullable RepeatedKey outer;
    boolean hasBlocks;

    RepeatedKey(String name, int depth, @Nullable RepeatedKey outer) {
      this.name = name;
      this.depth = depth;
      this.outer = outer;
    }
  }

  private Layout(Spelling spelling, Style style, Output out) {
    this.spelling = spelling;
    this.style = style;
    separator = Snippet.of(style.separator());
    this.out = out;

    lines = new LineWriter(out, style);
  }

  /** For a whole file: a root block has no braces, and the last line ends. */
  public static Layout document(Spelling spelling, Style style, Output out) {
    return new Layout(spelling, style, out);
  }

  @Override
  public void style(Style style) {
    this.style = style;
    separator = Snippet.of(style.separator());
  }

  @Override
  public void key(String name) throws IOException {
    spelling.checkKey(name, style.escapes());
    key = name;
  }

  @Override
  public void startBlock() throws IOException {
    if (repeated != null && repeated.depth == depth) {
      key = repeated.name;
      repeated.hasBlocks = true;
    }
    if (depth > 0) {
      startValue(SPACE);
      out.put('{');
      lines.indent();
      empty = true;
    }
    push(false);
  }

  @Override
  public void endBlock() throws IOException {
    key = null;
    pop();
    if (depth > 0) {
      lines.outdent();
      if (!empty) {
        lines.start();
      }
      out.put('}');
      empty = false;
    }
    endValue(false);
  }

  @Override
  public void startRepeats() throws IOException {
    if (!spelling.repeatsKeys()) {
      startArray();
      return;
    }
    repeated = new RepeatedKey(Objects.requireNonNull(key), depth, repeated);
    key = null;
  }

  /** From the first element that is no block, the rest is one array, which adds to the blocks. */
  private void stopRepeating() throws IOException {
    if (repeated != null && repeated.depth == depth) {
      key = repeated.name;
      repeated = repeated.outer;
      startArray();
    }
  }

  @Override
  public void startArray() throws IOException {
    stopRepeating();
    if (depth == 0) {
      spelling.checkRootArray();
    }
    int column = startValue(separator);
    out.put('[');
    lines.indent();
    push(true);
    held.start(COLUMNS - column);
    holding = true;
  }

  @Override
  public void endArray() throws IOException {
    if (repeated != null && repeated.depth == depth && repeated.hasBlocks) {
      repeated = repeated.outer;
      return;
    }
    stopRepeating();
    lines.outdent();
    if (holding) {
      holding = false;
      for (int i = 0; i < held.count(); i++) {
        if (i > 0) {
          out.put(COMMA);
        }
        put(held.kind(i), held.text(i), held.number(i));
      }
      int last = held.count() - 1;
      if (spelling.padsNumbers()
          && last >= 0
          && (held.kind(last) == INTEGER
              || (held.kind(last) == VERBATIM
                  && Literals.typeOf(held.text(last)) == Event.INTEGER))) {
        out.put(' ');
      }
    } else {
      lines.dropTerminator();
      lines.start();
    }
    out.put(']');
    pop();
    endValue(true);
  }

  private void push(boolean array) {
    if (++depth == arrays.length) {
      arrays = Arrays.copyOf(arrays, 2 * depth);
    }
    arrays[depth] = array;
    inArray = array;
  }

  private void pop() {
    inArray = arrays[--depth];
  }

  @Override
  public void string(String text, boolean preferBare) throws IOException {
    stopRepeating();
    Escapes escapes = style.escapes();
    if (depth == 0) {
      lines.start();
      spelling.root(text, escapes, out);
      endValue(true);
    } else if ((preferBare || style.minimalQuotes()) && spelling.isBare(text, escapes)) {
      scalar(VERBATIM, text, 0);
    } else if (holding && text.length() < COLUMNS && !spelling.isBlock(text, style)) {
      spelling.check(text, escapes);
      scalar(QUOTED, text, 0);
    } else {
      startValue(separator);
      if (!escapes.areMinimal() || !out.tryQuoted(text)) {
        unusualString(text);
      }
      endValue(true);
    }
  }

  private void unusualString(String text) throws IOException {
    if (spelling.isBlock(text, style)) {
      spelling.block(text, lines.indentation(), style, out);
    } else {
      spelling.check(text, style.escapes());
      spelling.quoted(text, style.escapes(), out);
    }
  }

  @Override
  public void literal(String text) throws IOException {
    scalar(VERBATIM, spelling.literal(text), 0);
  }

  @Override
  public void integer(long value) throws IOException {
    scalar(INTEGER, "", value);
  }

  /** Takes the numbers of up to six decimals in the range that Java prints with no exponent. */
  @Override
  public boolean tryDecimal(double value) throws IOException {
    double magnitude = Math.abs(value);
    double millionths = Math.rint(value * 1e6);
    // Both operands are exact, so the division rounds as a reader of the decimal text does.
    if (magnitude >= 1e-3 && magnitude < 1e7 && millionths / 1e6 == value) {
      scalar(MILLIONTHS, "", (long) millionths);
      return true;
    }
    return false;
  }

  private void scalar(int kind, String text, long number) throws IOException {
    stopRepeating();
    if (depth == 0) {
      spelling.checkRootScalar();
    }
    if (!holding || !held.offer(kind, text, number, width(kind, text, number))) {
      startValue(separator);
      put(kind, text, number);
      endValue(true);
    }
  }

  private static int width(int kind, String text, long number) {
    return switch (kind) {
      case VERBATIM -> text.length();
      case QUOTED -> text.length() + 2;
      case INTEGER -> Output.width(number);
      default -> Output.widthOfMillionths(number);
    };
  }

  private void put(int kind, String text, long number) throws IOException {
    switch (kind) {
      case VERBATIM -> out.put(text);
      case QUOTED -> {
        if (!style.escapes().areMinimal() || !out.tryQuoted(text)) {
          spelling.quoted(text, style.escapes(), out);
        }
      }
      case INTEGER -> out.put(number);
      default -> out.putMillionths(number);
    }
  }

  /** Starts a value's line, with its key. Returns about how many columns that takes. */
  private int startValue(Snippet separator) throws IOException {
    startLine();
    String name = key;
    if (name == null) {
      return lines.column();
    }
    key = null;
    spelling.key(name, style.escapes(), out);
    out.put(separator.isSpace() && spelling.needsSeparator(name) ? EQUALS : separator);
    return lines.column() + name.length() + separator.length();
  }

  private void startLine() throws IOException {
    release();
    empty = false;
    lines.start();
  }

  /** Gives up on one line for the array that is held. */
  private void release() throws IOException {
    if (holding) {
      holding = false;
      for (int i = 0; i < held.count(); i++) {
        lines.start();
        put(held.kind(i), held.text(i), held.number(i));
        lines.terminate(',');
      }
    }
  }

  private void endValue(boolean takesSemicolon) throws IOException {
    if (inArray) {
      lines.terminate(',');
    } else if (depth > 0) {
      if (takesSemicolon && style.semicolons()) {
        lines.terminate(';');
      }
    } else {
      lines.end();
    }
  }

  @Override
  public void comment(String text) throws IOException {
    if (holding && held.count() == 0 && !spelling.indentsAfterOpeningComment()) {
      lines.unindent();
    }
    release();
    empty = false;
    lines.comment(text, style.escapes());
    if (depth == 0) {
      lines.end();
    }
  }

  @Override
  public void rawValue(String text) throws IOException {
    stopRepeating();
    startValue(separator);
    out.put(text);
    endValue(true);
  }

  @Override
  public void raw(String text) throws IOException {
    release();
    empty = false;
    out.put(text);
  }

  @Override
  public void finish() throws IOException {
    release();
    lines.end();
  }
}
