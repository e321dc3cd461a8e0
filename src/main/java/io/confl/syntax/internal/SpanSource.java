package io.confl.syntax.internal;

/**
 * Events in the order of the text, with their exact spans, for those who edit it.
 *
 * <p>Offsets count the UTF-8 bytes of the text, a byte order mark included. A span holds its
 * quotes. The start and the end of a root without braces are empty spans.
 */
public interface SpanSource extends EventSource {
  /** What stands between events, other than spaces and line ends. */
  enum Trivia {
    /** Without the line end that closes it. */
    LINE_COMMENT,
    BLOCK_COMMENT,
    /** The {@code =} or {@code :} after a key. */
    SEPARATOR,
    /** The {@code ,} or {@code ;} after a value. */
    TERMINATOR,
    /** An instruction to the reader, such as UCL's {@code .include}, which gives no event. */
    MACRO
  }

  /** Hears of each piece of trivia once, in order, during the call that gives the next event. */
  interface TriviaListener {
    void trivia(Trivia kind, long start, long end);
  }

  void listen(TriviaListener listener);

  long start();

  long end();
}
