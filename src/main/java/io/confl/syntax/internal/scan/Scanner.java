package io.confl.syntax.internal.scan;

import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Utf8;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The pull scanner for confl.
 *
 * <p>Each event comes from a shortcut if one applies, else from the {@link ConflGrammar}. Its text
 * is decoded, and its place worked out, only when asked for.
 */
public final class Scanner extends Skimmer implements SpanSource {
  private final ConflGrammar grammar;
  private @Nullable TriviaListener listener;
  private @Nullable RecoveringGrammar recovering;
  private final @Nullable SurprisingReadings warnings;

  public Scanner(Window in) {
    this(in, new KeyCache(false));
  }

  public Scanner(Window in, KeyCache keyCache) {
    super(in, keyCache);
    grammar = new ConflGrammar(in, this, nesting, keyCache);
    earlierKeys = in.warns() ? new EarlierKeys() : null;
    warnings = earlierKeys == null ? null : grammar.newWarnings(earlierKeys);
  }

  @Override
  public Event next() throws IOException {
    Event event = shortcut();
    if (event == null) {
      in.checkedUpTo(end);
      boolean recovers = in.options().problems().recovers();
      event = recovers ? recovering().next() : grammar.step();
      follow(listener == null && !recovers);
      if (warnings != null) {
        warnings.check(event);
      }
    }
    return event;
  }

  private RecoveringGrammar recovering() throws IOException {
    if (recovering == null) {
      recovering = new RecoveringGrammar(in, grammar, this, nesting);
      recovering.survey(listener);
    }
    return recovering;
  }

  /** How many blocks, arrays and labels are open. */
  public int depth() {
    return nesting.depth();
  }

  /** The key that was just read. */
  public String key() {
    return key;
  }

  /** The current key or label at a depth. */
  public String keyAt(int depth) {
    return nesting.keyAt(depth);
  }

  @Override
  public String text() {
    if (form == NAME) {
      return key;
    } else if (form == QUOTED_ASCII) {
      return Utf8.ascii(bytes, start + 1, end - 1);
    } else if (form == DECODED) {
      return decoder.text();
    }
    return form == ASCII ? Utf8.ascii(bytes, start, end) : grammar.texts().scalar();
  }

  @Override
  public Quote quote() {
    return switch (start == end ? 0 : bytes[start]) {
      case '"' -> Quote.DOUBLE;
      case '\'' -> Quote.SINGLE;
      default -> form == BLOCK_STRING ? Quote.BLOCK : Quote.BARE;
    };
  }

  @Override
  public long smallInteger() {
    return Literals.smallInteger(bytes, start, end);
  }

  @Override
  public double quickDouble() {
    return Literals.quickDouble(bytes, start, end);
  }

  @Override
  public boolean isDirective() {
    return bareKey && !separated;
  }

  @Override
  public Location location() {
    return in.location(start);
  }

  @Override
  public Location endLocation() {
    return in.location(end);
  }

  @Override
  public int mark() {
    return start;
  }

  @Override
  public int endMark() {
    return end;
  }

  @Override
  public Location keyLocation() {
    return in.location(keyStart);
  }

  @Override
  public Location openLocation(int depth) {
    return in.pins().get(depth - 1);
  }

  @Override
  public void listen(TriviaListener listener) {
    grammar.listen(listener);
    this.listener = listener;
  }

  @Override
  public long start() {
    return in.offset(start);
  }

  @Override
  public long end() {
    return in.offset(end);
  }
}
