package io.confl.resolve.internal.parse;

import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.eval.Block;
import io.confl.resolve.internal.eval.Evaluation;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.Selector;
import io.confl.resolve.internal.value.Machine;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.FormatHints;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Precedence parsing, and the bracketed lists that the syntaxes have in common.
 *
 * <p>It is recursive descent through {@link Step}s, so nesting never deepens the Java stack.
 */
public abstract class Parser {
  protected final Lexer lexer;
  protected final Evaluation evaluation;
  private final Operators operators;
  private @Nullable Trail trail;
  private int depth;

  protected Parser(Lexer lexer, Operators operators, Evaluation evaluation, @Nullable Trail trail) {
    this.lexer = lexer;
    this.operators = operators;
    this.evaluation = evaluation;
    this.trail = trail;
  }

  /** Parses what stands between operators, given its first token. */
  protected abstract Step<Expr> operand(Lexeme first) throws IOException;

  protected final @Nullable Trail trail() {
    return trail;
  }

  /** Runs a rule, and gives any failure its key path. */
  protected final Expr parse(Step.Later<Expr> rule) throws IOException {
    try {
      return Machine.run(rule);
    } catch (ConflException e) {
      throw Trail.addTo(e, trail);
    }
  }

  /** Runs the rule for a whole file. An empty one is an empty block. */
  protected final Expr parseFile(Window in, Step.Later<Expr> rule) throws IOException {
    try {
      lexer.skipLineEnds();
      if (lexer.peek().is(Lexeme.Kind.END)) {
        return new Block(evaluation.policy(), lexer.peek().at());
      }
      Expr content = parse(rule);
      lexer.skipLineEnds();
      if (!lexer.peek().is(Lexeme.Kind.END)) {
        throw lexer.peek().insteadOf("the end of the file");
      }
      return content;
    } catch (ConflException e) {
      boolean here = Objects.equals(e.diagnostic().location().file(), in.source().name());
      throw here ? FormatHints.explain(e, in, false) : e;
    }
  }

  protected final Step<Expr> expression() {
    return expression(0);
  }

  private Step<Expr> expression(int loosest) {
    return Step.later(() -> prefixed(lexer.next()).then(left -> infixes(left, loosest)));
  }

  private Step<Expr> prefixed(Lexeme first) throws IOException {
    Operators.Prefix prefix = operators.prefixOf(first);
    return prefix == null
        ? operand(first)
        : nested(first.at(), expression(prefix.level()))
            .then(operand -> Step.done(prefix.wrapper().wrap(operand, first.at())));
  }

  private Step<Expr> infixes(Expr left, int loosest) throws IOException {
    Lexeme token = lexer.peek();
    Operators.Infix single = operators.infixOf(token);
    if (single == null || single.level() < loosest) {
      return Step.done(left);
    }
    lexer.next();
    Operators.Infix pair = operators.infixOf(token, lexer.peek());
    if (pair != null) {
      lexer.next();
    } else if (token.is("not")) {
      throw lexer.peek().insteadOf("'in' after 'not'");
    }
    Operators.Infix infix = pair == null ? single : pair;
    lexer.skipLineEnds();
    return expression(infix.level() + (infix.grouping() == Operators.Grouping.RIGHT ? 0 : 1))
        .then(
            right -> {
              refuseRun(infix);
              return infixes(infix.joiner().join(left, right, token.at()), loosest);
            });
  }

  private void refuseRun(Operators.Infix infix) throws IOException {
    Operators.Infix next = operators.infixOf(lexer.peek());
    if (infix.grouping() == Operators.Grouping.NONE
        && next != null
        && next.level() == infix.level()) {
      throw ResolveCode.BAD_EXPRESSION.failure(
          lexer.peek().at(), "comparisons cannot be chained", "join them with 'and'");
    }
  }

  /** Counts a level of nesting while the content is parsed. */
  protected final <T> Step<T> nested(Location at, Step<T> content) throws LimitException {
    Limits limits = evaluation.budget().limits();
    if (++depth > limits.depth()) {
      throw limits.tooDeep(at);
    }
    return content.then(
        result -> {
          depth--;
          return Step.done(result);
        });
  }

  /** After {@code (}: an expression and the {@code )}. */
  protected final Step<Expr> group(Lexeme open) throws IOException {
    lexer.skipLineEnds();
    return nested(open.at(), expression())
        .then(
            inner -> {
              lexer.skipLineEnds();
              close(open, ")");
              return Step.done(inner);
            });
  }

  /** After {@code (}: expressions with commas between them, and the {@code )}. */
  protected final Step<List<Expr>> arguments(Lexeme open) throws IOException {
    List<Expr> all = new ArrayList<>();
    return list(open, ")", () -> expression().then(next -> Step.done(all.add(next))))
        .then(end -> Step.done(all));
  }

  /** After {@code [}: the elements and the {@code ]}. */
  protected final Step<Expr> array(Lexeme open) throws IOException {
    List<Expr.Element> all = new ArrayList<>();
    return list(
            open,
            "]",
            () -> {
              Trail index = Trail.index(trail, all.size(), lexer.peek().at());
              return below(index, expression())
                  .then(value -> Step.done(all.add(new Expr.Element(index, value))));
            })
        .then(end -> Step.done(new Expr.Array(all, open.at(), end)));
  }

  /** Parses a member's value and adds it to a block. */
  protected final Step<Block> member(Block block, String key, Location at, Step<Expr> value)
      throws LimitException {
    if (key.length() > evaluation.budget().limits().keyLength()) {
      throw evaluation.budget().limits().keyTooLong(at);
    }
    Trail member = Trail.key(trail, key, at);
    return below(member, value)
        .then(
            parsed -> {
              block.add(member, parsed);
              return Step.done(block);
            });
  }

  private Step<Expr> below(Trail inner, Step<Expr> value) {
    trail = inner;
    return value.then(
        parsed -> {
          trail = inner.parent();
          return Step.done(parsed);
        });
  }

  /**
   * Items up to a closing bracket, with commas or line ends between them and perhaps after them.
   *
   * @param closer null for the end of the text
   * @return the closer's place
   */
  protected final <T> Step<Location> list(Lexeme open, @Nullable String closer, Step.Later<T> item)
      throws IOException {
    return nested(open.at(), Step.later(() -> items(open, closer, item)));
  }

  private <T> Step<Location> items(Lexeme open, @Nullable String closer, Step.Later<T> item)
      throws IOException {
    lexer.skipLineEnds();
    if (isAtClose(closer)) {
      return Step.done(closer == null ? lexer.peek().at() : close(open, closer));
    }
    return item.then(
        unused -> {
          boolean onLaterLine = lexer.skipLineEnds();
          if (!lexer.take(",") && !onLaterLine && !isAtClose(closer)) {
            throw lexer
                .peek()
                .insteadOf(
                    closer == null ? "',' or the end of the line" : "',' or '" + closer + "'");
          }
          return items(open, closer, item);
        });
  }

  protected final boolean isAtClose(@Nullable String closer) throws IOException {
    return lexer.peek().is(Lexeme.Kind.END) || (closer != null && lexer.peek().is(closer));
  }

  /** Takes a closing bracket and returns its place. */
  protected final Location close(Lexeme open, String closer) throws IOException {
    Lexeme token = lexer.next();
    if (token.is(Lexeme.Kind.END)) {
      throw SyntaxCode.UNCLOSED_BRACKET.failure(
          open.at(), "the '" + open.text() + "' here is never closed", "add its '" + closer + "'");
    } else if (!token.is(closer)) {
      throw token.insteadOf("'" + closer + "'");
    }
    return token.at();
  }

  /** Adds each {@code .key}, {@code [index]} and {@code [from:to:step]} that follows to a path. */
  protected final Step<List<Selector>> selectors(List<Selector> path) throws IOException {
    while (lexer.take(".")) {
      path.add(lexer.next().asKey());
    }
    if (!lexer.peek().is("[")) {
      return Step.done(path);
    }
    Lexeme open = lexer.next();
    return nested(open.at(), subscript(open, new ArrayList<>()))
        .then(
            selector -> {
              path.add(selector);
              return selectors(path);
            });
  }

  private Step<Selector> subscript(Lexeme open, List<Expr> parts) throws IOException {
    Expr absent = new Expr.Literal(new Value.Null(open.at()));
    boolean leftOut = lexer.peek().is(":") || (lexer.peek().is("]") && !parts.isEmpty());
    return (leftOut ? Step.done(absent) : expression())
        .then(
            part -> {
              parts.add(part);
              if (parts.size() < 3 && lexer.take(":")) {
                return subscript(open, parts);
              }
              close(open, "]");
              return Step.done(
                  parts.size() == 1
                      ? new Selector.Index(part, open.at())
                      : new Selector.Slice(
                          parts.get(0),
                          parts.get(1),
                          parts.size() == 3 ? part : absent,
                          open.at()));
            });
  }

  /** A literal, an array or a group: the operands that every syntax has. */
  protected final Step<Expr> commonOperand(Lexeme first) throws IOException {
    Expr literal = first.literal();
    if (literal != null) {
      return Step.done(literal);
    } else if (first.is("[")) {
      return array(first);
    } else if (first.is("(")) {
      return group(first);
    }
    throw first.insteadOf("a value");
  }
}
