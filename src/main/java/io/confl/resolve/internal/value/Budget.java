package io.confl.resolve.internal.value;

import io.confl.resolve.internal.Grants;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Limits;

/**
 * What one read may still spend. Text that is written out earns an allowance on top of the bounds,
 * so that they limit how far a config grows and not how long it is.
 */
public final class Budget {
  private static final int STEPS_PER_TOKEN = 8;

  /** Copying or comparing so many characters, digits or elements costs about one step. */
  private static final int BULK = 16;

  private final Grants.Bounds bounds;
  private final Limits limits;
  private long steps;
  private long writtenValues;
  private long writtenCharacters;
  private long builtCharacters;
  private boolean rereading;

  public Budget(Grants.Bounds bounds, Limits limits) {
    this.bounds = bounds;
    this.limits = limits;
  }

  public Limits limits() {
    return limits;
  }

  /** Sets whether the file being read has been read before, and returns the last setting. */
  public boolean rereading(boolean now) {
    boolean before = rereading;
    rereading = now;
    return before;
  }

  /** Notes a token. It earns an allowance the first time, and costs as much every other time. */
  public void written(int length, Location at) throws LimitException {
    if (rereading) {
      spend(STEPS_PER_TOKEN, at);
    } else {
      steps -= STEPS_PER_TOKEN;
      writtenValues++;
      writtenCharacters += length;
    }
  }

  public void spend(long count, Location at) throws LimitException {
    steps += count;
    if (steps > bounds.steps()) {
      throw Grants.Bounds.over(
          at,
          "evaluation takes more than " + bounds.steps() + " steps and may be endless",
          "maxSteps");
    }
  }

  public void spendInBulk(long units, Location at) throws LimitException {
    spend(units / BULK, at);
  }

  void build(long characters, Location at) throws LimitException {
    builtCharacters += characters;
    checkCharacters(builtCharacters, at);
  }

  public void checkValues(long count, Location at) throws LimitException {
    if (count - writtenValues > bounds.values() || count > Integer.MAX_VALUE) {
      throw Grants.Bounds.over(
          at,
          "the result grows past the limit of " + bounds.values() + " values",
          "maxOutputValues");
    }
  }

  public void checkCharacters(long count, Location at) throws LimitException {
    if (count - writtenCharacters > bounds.characters()) {
      throw Grants.Bounds.over(
          at,
          "the result grows past the limit of " + bounds.characters() + " characters",
          "maxOutputCharacters");
    }
  }
}
