package io.confl.dialect.internal.conflag;

import io.confl.resolve.Resolver;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.eval.Block;
import io.confl.resolve.internal.eval.Evaluation;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.Selector;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.parse.Lexeme;
import io.confl.resolve.internal.parse.Parser;
import io.confl.resolve.internal.value.Step;
import io.confl.syntax.Location;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Conflag: one lazy expression, of which JSON is a subset. */
public final class ConflagReader extends Parser {
  private final ConfigFile file;

  private ConflagReader(Window in, ConfigFile file, Evaluation evaluation) throws IOException {
    super(new ConflagLexer(in, evaluation.budget()), ConflagOperators.TABLE, evaluation, null);
    this.file = file;
  }

  public static Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return Evaluation.read(in, resolver, ConflagReader::syntax);
  }

  static Evaluation.Syntax syntax(Evaluation evaluation) {
    return (in, file) -> {
      ConflagReader reader = new ConflagReader(in, file, evaluation);
      return reader.parseFile(in, reader::expression);
    };
  }

  @Override
  protected Step<Expr> operand(Lexeme first) throws IOException {
    return atom(first).then(this::suffixes);
  }

  private Step<Expr> atom(Lexeme first) throws IOException {
    if (first.is("{")) {
      Block block = new Block(evaluation.policy(), first.at());
      return list(first, "}", () -> pair(block)).then(end -> Step.done(block.endingAt(end)));
    } else if (first.is("(")) {
      return arguments(first).then(inside -> groupOrLambda(inside, first.at()));
    } else if (first.is(Lexeme.Kind.NAME) && first.literal() == null) {
      return Step.done(new Functions.Name(first.text(), file, first.at()));
    }
    return commonOperand(first);
  }

  private Step<Block> pair(Block block) throws IOException {
    Selector.Key key = lexer.next().asKey();
    if (!lexer.take(":")) {
      throw lexer.peek().insteadOf("':' after the key");
    }
    return member(block, key.name(), key.at(), expression());
  }

  private Step<Expr> groupOrLambda(List<Expr> inside, Location at) throws IOException {
    if (!lexer.take("=>")) {
      if (inside.size() != 1) {
        throw lexer.peek().insteadOf("'=>' after the parameters");
      }
      return Step.done(inside.get(0));
    }
    Map<String, Integer> parameters = new HashMap<>();
    for (Expr parameter : inside) {
      if (!(parameter instanceof Functions.Name name)
          || parameters.putIfAbsent(name.name(), parameters.size()) != null) {
        throw ResolveCode.BAD_EXPRESSION.failure(
            parameter.at(), "each parameter must be a name of its own", "");
      }
    }
    return nested(at, expression())
        .then(body -> Step.done(new Functions.Lambda(parameters, body, at)));
  }

  private Step<Expr> suffixes(Expr start) throws IOException {
    List<Selector> path = new ArrayList<>();
    Location at = start.at();
    while (lexer.take(".")) {
      Selector.Key key = lexer.next().asKey();
      path.add(key);
      at = key.at();
    }
    Expr target = path.isEmpty() ? start : new Expr.Select(start, path, at);
    return lexer.peek().is("(")
        ? arguments(lexer.next())
            .then(all -> suffixes(new Functions.Call(target, all, target.at())))
        : Step.done(target);
  }
}
