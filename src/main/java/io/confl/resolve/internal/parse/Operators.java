package io.confl.resolve.internal.parse;

import io.confl.resolve.internal.eval.Arithmetic;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.ValueComparison;
import io.confl.syntax.Location;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A syntax's operator table. It is built from the loosest level to the tightest. */
public final class Operators {
  /** How a run of operators of one level groups. */
  public enum Grouping {
    LEFT,
    RIGHT,
    /** A run is refused. */
    NONE
  }

  /** Makes the node of an infix operator. */
  public interface Joiner {
    Expr join(Expr left, Expr right, Location at);
  }

  /** Makes the node of a prefix operator. */
  public interface Wrapper {
    Expr wrap(Expr operand, Location at);
  }

  record Infix(int level, Grouping grouping, Joiner joiner) {}

  record Prefix(int level, Wrapper wrapper) {}

  private final Map<String, Infix> infixes = new HashMap<>();
  private final Map<String, Prefix> prefixes = new HashMap<>();
  private int level;
  private Grouping grouping = Grouping.LEFT;

  /** Starts a level that binds tighter than the last. */
  public Operators level(Grouping next) {
    level++;
    grouping = next;
    return this;
  }

  public Operators level() {
    return level(Grouping.LEFT);
  }

  /** A symbol, a word, or two words such as {@code not in}. */
  public Operators infix(String symbol, Joiner joiner) {
    infixes.put(symbol, new Infix(level, grouping, joiner));
    return this;
  }

  public Operators binary(String symbol, Expr.Operation operation) {
    return infix(symbol, (left, right, at) -> new Expr.Binary(operation, left, right, at));
  }

  public Operators arithmetic(Arithmetic... operations) {
    for (Arithmetic operation : operations) {
      binary(operation.symbol(), operation);
    }
    return this;
  }

  public Operators comparisons(ValueComparison... operations) {
    for (ValueComparison operation : operations) {
      binary(operation.symbol(), operation);
    }
    return this;
  }

  public Operators prefix(String symbol, Wrapper wrapper) {
    prefixes.put(symbol, new Prefix(level, wrapper));
    return this;
  }

  public Operators unary(String symbol, Expr.UnaryOperation operation) {
    return prefix(symbol, (operand, at) -> new Expr.Unary(operation, operand, at));
  }

  @Nullable Infix infixOf(Lexeme token) {
    return token.is(token.text()) ? infixes.get(token.text()) : null;
  }

  @Nullable Infix infixOf(Lexeme first, Lexeme second) {
    return first.is(Lexeme.Kind.NAME) && second.is(Lexeme.Kind.NAME)
        ? infixes.get(first.text() + " " + second.text())
        : null;
  }

  @Nullable Prefix prefixOf(Lexeme token) {
    return token.is(token.text()) ? prefixes.get(token.text()) : null;
  }
}
