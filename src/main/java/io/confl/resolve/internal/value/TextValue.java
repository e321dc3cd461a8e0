package io.confl.resolve.internal.value;

import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;

/** A string. */
public final class TextValue implements Value {
  private static final int JOINED_AT_ONCE = 64;

  private final Rope<String> rope;
  private final Quote quote;
  private final boolean untyped;
  private final Location at;

  private TextValue(Rope<String> rope, Quote quote, boolean untyped, Location at) {
    this.rope = rope;
    this.quote = quote;
    this.untyped = untyped;
    this.at = at;
  }

  public static TextValue of(String text, Quote quote, Location at) {
    return new TextValue(new Rope<>(text, text.length()), quote, false, at);
  }

  public static TextValue of(String text, Location at) {
    return of(text, Quote.DOUBLE, at);
  }

  /** Text from a variable or the environment, which has no other way to give a number. */
  public static TextValue untyped(String text, Location at) {
    return new TextValue(new Rope<>(text, text.length()), Quote.BARE, true, at);
  }

  /** The result has this text's quote. */
  public TextValue append(TextValue other, Budget budget, Location place) throws LimitException {
    long length = (long) length() + other.length();
    if (length > budget.limits().stringLength()) {
      throw budget.limits().stringTooLong(place);
    }
    budget.checkCharacters(length, place);
    return length <= JOINED_AT_ONCE
        ? of(string(budget) + other.string(budget), quote, place)
        : new TextValue(rope.append(other.rope), quote, false, place);
  }

  public String string(Budget budget) throws LimitException {
    String whole = rope.whole();
    if (whole != null) {
      return whole;
    }
    budget.build(length(), at);
    StringBuilder all = new StringBuilder(length());
    budget.spendInBulk(rope.forEachPiece(all::append), at);
    return rope.joined(all.toString());
  }

  public int length() {
    return rope.size;
  }

  public Quote quote() {
    return quote;
  }

  public boolean isUntyped() {
    return untyped;
  }

  @Override
  public Location at() {
    return at;
  }

  @Override
  public String kind() {
    return "text";
  }

  @Override
  public boolean isTruthy() {
    return length() > 0;
  }
}
