package io.confl.dialect.internal.scan;

import io.confl.resolve.internal.Grants;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Limits;

/** Counts what a read takes in, so that includes, copies and variables cannot multiply it. */
public final class ExpansionCounter {
  private final Limits limits;
  private final Grants.Bounds bounds;
  private long tokens;
  private long values;
  private long characters;

  public ExpansionCounter(Limits limits, Grants.Bounds bounds) {
    this.limits = limits;
    this.bounds = bounds;
  }

  /** Counts an event of any file. The main text answers to the stream's limits alone. */
  public void count(ScannedToken token, boolean included) throws LimitException {
    if (++tokens > limits.tokens()) {
      throw limits.tooManyTokens(token.location());
    }
    if (included) {
      switch (token.event()) {
        case KEY, END_BLOCK, END_ARRAY -> addText(token.text().length(), token.location());
        default -> addValue(token.text().length(), token.location());
      }
    }
  }

  /** Counts a value that the main text does not spell out. */
  public void addValue(int length, Location at) throws LimitException {
    if (++values > bounds.values()) {
      throw Grants.Bounds.over(
          at, "the config grows by more than " + bounds.values() + " values", "maxOutputValues");
    }
    addText(length, at);
  }

  public void addText(int length, Location at) throws LimitException {
    characters += length;
    if (characters > bounds.characters()) {
      throw Grants.Bounds.over(
          at,
          "the config grows by more than " + bounds.characters() + " characters",
          "maxOutputCharacters");
    }
  }
}
