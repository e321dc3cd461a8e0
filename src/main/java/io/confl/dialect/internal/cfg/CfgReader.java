package io.confl.dialect.internal.cfg;

import io.confl.resolve.Resolver;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.eval.Block;
import io.confl.resolve.internal.eval.Evaluation;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.ExternalValues;
import io.confl.resolve.internal.eval.Reference;
import io.confl.resolve.internal.eval.Scope;
import io.confl.resolve.internal.eval.Selector;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.files.Include;
import io.confl.resolve.internal.parse.Characters;
import io.confl.resolve.internal.parse.Lexeme;
import io.confl.resolve.internal.parse.Operators;
import io.confl.resolve.internal.parse.Parser;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads CFG: a mapping whose values are Python-like expressions. */
public final class CfgReader extends Parser {
  private static final Map<String, String> PYTHON_WORDS =
      Map.of("True", "true", "False", "false", "None", "null");

  /** {@code @'file.cfg'} */
  private record Included(Expr name, ConfigFile from, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) {
      Evaluation evaluation = scope.evaluation();
      return scope
          .evaluate(name)
          .then(
              value ->
                  evaluation.valueOf(
                      Include.of(scope.site(at).string(value, "a file name after @"), at, from),
                      syntax(evaluation)));
    }
  }

  /** A bare name. */
  private record Variable(String name, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) throws ConflException {
      Value value = ExternalValues.variable(name, scope, at);
      if (value == null) {
        throw ResolveCode.UNDEFINED_NAME.failure(
            at,
            "there is no variable '" + name + "'",
            "put text in quotes, write ${"
                + name
                + "} for a key, or "
                + Grants.add("variables(map)"));
      }
      return value;
    }
  }

  private final Operators operators;

  private CfgReader(
      Characters text,
      int start,
      Operators operators,
      Evaluation evaluation,
      @Nullable Trail trail) {
    super(new CfgLexer(text, start, evaluation.budget()), operators, evaluation, trail);
    this.operators = operators;
  }

  public static Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return Evaluation.read(in, resolver, CfgReader::syntax);
  }

  private static Evaluation.Syntax syntax(Evaluation evaluation) {
    return (in, file) -> {
      Operators operators = CfgOperators.table((name, at) -> new Included(name, file, at));
      CfgReader reader =
          new CfgReader(new Characters.OfFile(in), in.open(), operators, evaluation, null);
      return reader.parseFile(in, reader::root);
    };
  }

  private Step<Expr> root() throws IOException {
    Lexeme first = lexer.peek();
    return first.is("{") || first.is("[") ? atom(lexer.next()) : mapping(first, null);
  }

  private Step<Expr> mapping(Lexeme open, @Nullable String closer) throws IOException {
    Block block = new Block(evaluation.policy(), open.at());
    return list(open, closer, () -> entry(block)).then(end -> Step.done(block.endingAt(end)));
  }

  private Step<Block> entry(Block block) throws IOException {
    Selector.Key key = withNeighbours(lexer.next()).asKey();
    Lexeme separator = lexer.peek();
    lexer.skipLineEnds();
    if (!lexer.take(":") && !lexer.take("=")) {
      throw separator.insteadOf("':' or '=' after the key");
    }
    return member(
        block,
        key.name(),
        key.at(),
        Step.later(
            () -> {
              lexer.skipLineEnds();
              return expression();
            }));
  }

  /** Strings that stand side by side are one. */
  private Lexeme withNeighbours(Lexeme first) throws IOException {
    if (!first.is(Lexeme.Kind.STRING) || !lexer.peek().is(Lexeme.Kind.STRING)) {
      return first;
    }
    StringBuilder all = new StringBuilder(first.text());
    while (lexer.peek().is(Lexeme.Kind.STRING)) {
      if (all.append(lexer.next().text()).length() > evaluation.budget().limits().stringLength()) {
        throw evaluation.budget().limits().stringTooLong(first.at());
      }
    }
    return new Lexeme(first.kind(), all.toString(), first.at());
  }

  @Override
  protected Step<Expr> operand(Lexeme first) throws IOException {
    return atom(withNeighbours(first))
        .then(
            atom ->
                selectors(new ArrayList<>())
                    .then(
                        path ->
                            Step.done(
                                path.isEmpty() ? atom : new Expr.Select(atom, path, first.at()))));
  }

  private Step<Expr> atom(Lexeme first) throws IOException {
    Location at = first.at();
    if (first.is("{")) {
      return mapping(first, "}");
    } else if (first.is("${")) {
      return reference(first);
    } else if (first.is(Lexeme.Kind.BACKTICKS)) {
      return Step.done(
          Backticks.isTemplate(first.text()) ? template(first) : new Backticks(first.text(), at));
    } else if (first.is(Lexeme.Kind.IMAGINARY)) {
      return Step.done(
          new Expr.Literal(
              Complexes.of(
                  0, Double.parseDouble(first.text()), new Site(evaluation.budget(), at))));
    } else if (!first.is(Lexeme.Kind.NAME)) {
      return commonOperand(first);
    }
    Expr word =
        new Lexeme(first.kind(), PYTHON_WORDS.getOrDefault(first.text(), first.text()), at)
            .literal();
    return Step.done(word != null ? word : new Variable(first.text(), at));
  }

  private Step<Expr> reference(Lexeme open) throws IOException {
    return selectors(new ArrayList<>(List.of(lexer.next().asKey())))
        .then(
            path -> {
              close(open, "}");
              return Step.done(
                  new Reference(
                      Reference.Reach.ROOT,
                      path,
                      null,
                      "a path starts at the root of its own file",
                      open.at()));
            });
  }

  /** Nested backticks need ever more backslashes, which bounds this recursion. */
  private Expr template(Lexeme backticks) throws IOException {
    String text = backticks.text();
    Location at = backticks.at();
    CfgReader inner =
        new CfgReader(new Characters.OfString(text, at), 0, operators, evaluation, trail());
    List<Expr> parts = new ArrayList<>();
    int from = 0;
    for (int open = text.indexOf("${"); open >= 0; open = text.indexOf("${", from)) {
      parts.add(new Expr.Literal(TextValue.of(text.substring(from, open), at)));
      inner.lexer.moveTo(open);
      parts.add(
          new Expr.Unary(
              TemplateText::of, inner.parse(() -> inner.reference(inner.lexer.next())), at));
      from = inner.lexer.position();
    }
    parts.add(new Expr.Literal(TextValue.of(text.substring(from), at)));
    return new Expr.Template(parts, Quote.DOUBLE, at);
  }
}
