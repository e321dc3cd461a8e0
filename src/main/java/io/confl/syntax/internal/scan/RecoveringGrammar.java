package io.confl.syntax.internal.scan;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.SpanSource.TriviaListener;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.recovery.Patch;
import io.confl.syntax.internal.recovery.Recoverable;
import io.confl.syntax.internal.recovery.Recovery;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Puts the confl grammar under {@link Recovery}. It holds no rule of its own. */
final class RecoveringGrammar implements Recoverable {
  private final ConflGrammar grammar;
  private final ScanState state;
  private final Nesting nesting;
  private final Recovery recovery;
  private @Nullable Event event;

  RecoveringGrammar(Window in, ConflGrammar grammar, ScanState state, Nesting nesting)
      throws IOException {
    this.grammar = grammar;
    this.state = state;
    this.nesting = nesting;
    recovery = new Recovery(in, this);
  }

  /** Makes the silent run, of which the listener hears nothing. */
  void survey(@Nullable TriviaListener listener) throws IOException {
    grammar.listen(null);
    recovery.survey();
    grammar.listen(listener);
  }

  Event next() throws IOException {
    event = null;
    while (event == null) {
      recovery.advance();
    }
    return event;
  }

  @Override
  public int skipGap() throws IOException {
    state.end = grammar.nextItem(nesting.kind() == Nesting.ARRAY ? Whitespace.ELEMENT : 0);
    return state.end;
  }

  @Override
  public void step() throws IOException {
    give(grammar.read());
  }

  @Override
  public void apply(Patch patch) throws IOException {
    Event made = patch.event();
    if (made == Event.KEY) {
      state.key(patch.text(), patch.start(), patch.end(), false);
    } else if (made == Event.START_BLOCK && nesting.depth() == 0) {
      grammar.openBareRoot(patch.start());
    } else if (made == Event.START_BLOCK || made == Event.START_ARRAY) {
      nesting.open(patch.start(), made == Event.START_BLOCK);
    } else if (made == Event.END_BLOCK || made == Event.END_ARRAY) {
      grammar.closeLevel(patch.start(), patch.end());
    } else {
      state.scalar(Event.NULL, ScanState.ASCII, patch.start(), patch.end());
      state.endValue(nesting.kind() == Nesting.ARRAY);
    }
    state.end = patch.end();
    if (made != null) {
      give(made);
    }
  }

  private void give(Event found) throws IOException {
    event = found;
    recovery.follow(found, state.start, state.end);
  }

  @Override
  public void reset() {
    nesting.clear();
    grammar.forget();
    state.expected = ScanState.ROOT;
    state.mayTerminate = false;
  }

  @Override
  public KeyPath path() {
    return grammar.path();
  }

  @Override
  public boolean suggestsDialects() {
    return true;
  }
}
