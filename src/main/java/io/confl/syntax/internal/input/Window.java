package io.confl.syntax.internal.input;

import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ProblemCode;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.SyntaxCode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of a source that a scanner can see, as well-formed UTF-8 without NUL.
 *
 * <p>A scanner starts at {@link #open}, looks ahead with {@link #at} as far as it needs, and calls
 * {@link #release} between tokens. Only that call moves bytes, so indexes hold within a token.
 */
public final class Window {
  /** What {@link #at} gives past the last byte. */
  public static final int END = -1;

  private static final String BINARY = "this looks like a binary file";

  private static final int DEFAULT_SIZE = 8000;

  /** Few, as a scanner's shortcuts check the bytes that they read themselves. */
  private static final int CHECKED_AT_ONCE = 256;

  private final Source source;
  private final ReadOptions options;
  private final Feed feed;
  private final LocationStack pins = new LocationStack(this);
  private final @Nullable Excerpts excerpts;
  private final LineCounter cursor = new LineCounter();
  private byte[] bytes;
  private int limit;
  private int loaded;
  private int released;
  private int compactFrom = Integer.MAX_VALUE;
  private long offsetOfZero;
  private boolean keepsAll;
  private boolean warns;
  private boolean stuck;
  private int textStart = -1;
  private @Nullable IOException readFailure;

  public Window(Source source, ReadOptions options) {
    this(source, options, null);
  }

  /** Starts with the given buffer, unless the source is an array. */
  public Window(Source source, ReadOptions options, byte @Nullable [] buffer) {
    this.source = source;
    this.options = options;
    feed = new Feed(source);
    excerpts = options.showSource() ? new Excerpts() : null;
    bytes = source.array != null ? source.array : buffer != null ? buffer : new byte[DEFAULT_SIZE];
    loaded = source.to;
    keepsAll = options.problems().recovers();
    warns = options.problems().wantsWarnings();
  }

  /** Never discards a byte, for an editor. Call it before {@link #open}. */
  public Window keepAll() {
    hold(true);
    return this;
  }

  /** While on, no byte is discarded and so no index changes. */
  public void hold(boolean on) {
    keepsAll = on || options.problems().recovers();
    planCompaction();
  }

  /**
   * Detects the encoding and returns the index of the first byte after any byte order mark. A
   * window that keeps all may be opened again, to start over.
   */
  public int open() throws IOException {
    if (textStart >= 0) {
      stuck = false;
      return release(textStart);
    }
    int from = source.from;
    sample();
    Charset charset =
        feed.isChars()
            ? StandardCharsets.UTF_8
            : Encodings.detect(bytes, from, loaded, options.charset());
    if (!charset.equals(StandardCharsets.UTF_8)) {
      feed.decodeAs(charset, bytes, from, loaded);
      bytes = new byte[DEFAULT_SIZE];
      from = 0;
      loaded = 0;
      sample();
    }
    offsetOfZero = -from;
    // The JDK's UTF-32 decoders have dropped the mark already.
    boolean marked =
        !charset.name().startsWith("UTF-32") && Encodings.hasUtf8Mark(bytes, from, loaded);
    released = marked ? from + 3 : from;
    limit = textStart = released;
    cursor.startAt(released, feed.isChars(), marked ? 1 : 0);
    planCompaction();
    checkLength();
    return released;
  }

  private void sample() throws IOException {
    while (loaded < Encodings.SAMPLE && !feed.isDrained()) {
      read();
    }
  }

  /** The byte at an index, from 0 to 255, or {@link #END}. */
  public int at(int index) throws IOException {
    return index < limit ? bytes[index] & 0xFF : load(index);
  }

  /** The buffer, for tight loops up to {@link #limit}. Any call that loads may replace it. */
  public byte[] bytes() {
    return bytes;
  }

  /** The end of the bytes that are ready; never inside a character. */
  public int limit() {
    return limit;
  }

  /**
   * The end of the bytes that are loaded but perhaps not checked, short of where a {@link #release}
   * is due to move them.
   */
  public int uncheckedLimit() {
    return Math.min(loaded, compactFrom);
  }

  /** Takes a scanner's word that it has checked the bytes before an index. */
  public void checkedUpTo(int index) {
    limit = Math.max(limit, index);
  }

  /** Gives up the bytes before an index, and returns what that index now is. */
  public int release(int index) {
    released = index < compactFrom ? index : compact(index);
    return released;
  }

  /** The offset in the text of an index. */
  public long offset(int index) {
    return offsetOfZero + index;
  }

  public String text(int from, int to) {
    return Utf8.decode(bytes, from, to);
  }

  /** The text that is still held around the current token, to guess the format from. */
  String recentText(int reach) {
    lookAhead(released + reach);
    int from = Math.max(cursor.floor(), released - reach);
    int to = Math.min(limit, released + reach);
    return new String(bytes, from, Math.max(to - from, 0), StandardCharsets.UTF_8);
  }

  /** After {@link #open}: the encoding that gives the source's bytes back from the whole text. */
  public Charset charset() {
    return feed.charset();
  }

  public Source source() {
    return source;
  }

  public ReadOptions options() {
    return options;
  }

  public Limits limits() {
    return options.limits();
  }

  public LocationStack pins() {
    return pins;
  }

  /** How many spaces start the line that holds an index. */
  public int indentOfLine(int index) {
    return cursor.indentOfLine(bytes, index, limit);
  }

  /** Whether only spaces stand before an index on its line. */
  public boolean startsLine(int index) {
    return cursor.startsLine(bytes, index);
  }

  /** The place of an index that has not been released. */
  public Location location(int index) {
    Location.SourceLine line = null;
    if (excerpts != null) {
      lookAhead(index + Excerpts.REACH);
      line = excerpts.around(bytes, index, offset(index), cursor.floor(), limit);
    }
    cursor.moveTo(bytes, index);
    boolean chars = feed.isChars();
    return new Location(
        source.name(),
        cursor.line(),
        cursor.column(),
        chars ? -1 : offset(index),
        chars ? cursor.chars() : -1,
        line);
  }

  /** Whether a failure has shown that the bytes ahead are not text. */
  public boolean isStuck() {
    return stuck;
  }

  /** Whether a scanner should look for warnings. */
  public boolean warns() {
    return warns;
  }

  public void muteWarnings(boolean muted) {
    warns = !muted && options.problems().wantsWarnings();
  }

  /** A failure that spans the word or the mark at an index. */
  public ConflException failure(ProblemCode code, int index, String cause, String hint) {
    lookAhead(index + Excerpts.LONGEST_SPAN);
    return failure(code, index, Excerpts.wordEnd(bytes, index, limit), cause, hint);
  }

  public ConflException failure(ProblemCode code, int from, int to, String cause, String hint) {
    boolean binary = looksBinary(from);
    stuck |= binary;
    return (binary ? SyntaxCode.BAD_CHARACTER : code)
        .failure(location(from), location(to), cause, binary ? BINARY : hint);
  }

  private boolean looksBinary(int index) {
    lookAhead(index + Encodings.SAMPLE);
    try {
      // That stops at a bad byte, and a NUL behind it counts wherever the buffer ends.
      while (readFailure == null && loaded < index + Encodings.SAMPLE && !feed.isDrained()) {
        read();
      }
    } catch (IOException e) {
      readFailure = e;
    }
    for (int i = limit; i < loaded && i - index < Encodings.SAMPLE; i++) {
      if (bytes[i] == 0) {
        return true;
      }
    }
    return false;
  }

  private int load(int index) throws IOException {
    if (readFailure != null) {
      throw readFailure;
    }
    while (index >= limit) {
      if (isFull() && WindowGrowth.isOverLong(bytes, released, limit, limits())) {
        throw limits().stringTooLong(location(released));
      }
      boolean more = advance();
      checkLength();
      if (!more) {
        if (limit < loaded || feed.isUndecodable()) {
          throw notText();
        }
        return END;
      }
    }
    return bytes[index] & 0xFF;
  }

  /** Loads for a message's sake. Any fault waits until the scanner gets there. */
  private void lookAhead(int index) {
    try {
      boolean more = readFailure == null;
      while (more && index >= limit) {
        more = advance();
      }
    } catch (IOException e) {
      readFailure = e;
    }
  }

  /** Checks or reads more bytes. Returns false at the end of the source or of its good text. */
  private boolean advance() throws IOException {
    int checked =
        Utf8Check.goodEnd(
            bytes, limit, limit + Math.min(loaded - limit, CHECKED_AT_ONCE), feed.isChars());
    if (checked > limit) {
      limit = checked;
      return true;
    } else if (feed.isDrained() || loaded - limit >= Utf8Check.LONGEST_SEQUENCE) {
      return false;
    }
    read();
    return true;
  }

  private boolean isFull() {
    return limit > loaded - Utf8Check.LONGEST_SEQUENCE
        && (feed.isDrained() || bytes.length - loaded < Transcoder.LEAST_ROOM);
  }

  private void read() throws IOException {
    if (bytes.length - loaded < Transcoder.LEAST_ROOM) {
      bytes = Arrays.copyOf(bytes, WindowGrowth.nextSize(bytes.length, released, limits()));
      planCompaction();
    }
    loaded = feed.read(bytes, loaded, bytes.length);
  }

  private void checkLength() throws ConflException {
    if (feed.length() > limits().documentLength()) {
      throw limits().documentTooLong(location(released));
    }
  }

  private ConflException notText() {
    stuck = true;
    if (limit < loaded && bytes[limit] == 0) {
      return failure(SyntaxCode.BAD_CHARACTER, limit, "a NUL byte is not text", BINARY);
    }
    return failure(
        SyntaxCode.BAD_ENCODING,
        limit,
        "these bytes are not " + feed.charset().name(),
        "save the file as UTF-8, or name its encoding with builder().charset(...) or --charset");
  }

  private void planCompaction() {
    compactFrom =
        keepsAll || source.array == bytes
            ? Integer.MAX_VALUE
            : Math.max(bytes.length / 4 * 3, 2 * Excerpts.REACH);
  }

  private int compact(int index) {
    pins.locateAll();
    int from = index - Excerpts.REACH;
    while (Utf8.isTrail(bytes[from]) || (bytes[from] == '\n' && bytes[from - 1] == '\r')) {
      from--;
    }
    cursor.discardBefore(bytes, from, limit);
    System.arraycopy(bytes, from, bytes, 0, loaded - from);
    loaded -= from;
    limit -= from;
    offsetOfZero += from;
    return index - from;
  }
}
