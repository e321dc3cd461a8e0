package io.confl.dialect.internal.forge;

import io.confl.resolve.Resolver;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.eval.Arithmetic;
import io.confl.resolve.internal.eval.Block;
import io.confl.resolve.internal.eval.Evaluation;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.ExternalValues;
import io.confl.resolve.internal.eval.Merging;
import io.confl.resolve.internal.eval.Reference;
import io.confl.resolve.internal.eval.Scope;
import io.confl.resolve.internal.eval.Selector;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.files.Include;
import io.confl.resolve.internal.parse.Lexeme;
import io.confl.resolve.internal.parse.Operators;
import io.confl.resolve.internal.parse.Parser;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads forge: settings, sections, includes, and references by bare names. */
public final class ForgeReader extends Parser {
  private static final Operators OPERATORS =
      new Operators()
          .level()
          .binary("+", Merging::plusTyped)
          .arithmetic(Arithmetic.SUBTRACT)
          .level()
          .arithmetic(Arithmetic.MULTIPLY, Arithmetic.DIVIDE)
          .level()
          .unary("-", Arithmetic::negate);

  /** {@code $NAME} */
  private record Environment(String name, Location at) implements Expr {
    @Override
    public Step<Value> evaluate(Scope scope) throws ConflException {
      TextValue text = ExternalValues.environment(name, scope, at);
      if (text == null) {
        throw ResolveCode.UNDEFINED_NAME.failure(
            at, "the environment does not have " + name, "set it");
      }
      return text;
    }
  }

  private final ConfigFile file;

  private ForgeReader(Window in, ConfigFile file, Evaluation evaluation, @Nullable Trail trail)
      throws IOException {
    super(new ForgeLexer(in, evaluation.budget()), OPERATORS, evaluation, trail);
    this.file = file;
  }

  public static Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return Evaluation.read(in, resolver, evaluation -> syntax(evaluation, null));
  }

  private static Evaluation.Syntax syntax(Evaluation evaluation, @Nullable Trail trail) {
    return (in, file) -> {
      ForgeReader reader = new ForgeReader(in, file, evaluation, trail);
      return reader.parseFile(in, () -> reader.section(reader.lexer.peek(), null));
    };
  }

  /** The closer is null for a whole file. */
  private Step<Expr> section(Lexeme open, @Nullable String closer) throws IOException {
    Block block = new Block(evaluation.policy(), open.at());
    return nested(open.at(), Step.later(() -> statements(block, closer)))
        .then(
            all ->
                Step.done(all.endingAt(closer == null ? lexer.peek().at() : close(open, closer))));
  }

  private Step<Block> statements(Block block, @Nullable String closer) throws IOException {
    while (lexer.peek().is(Lexeme.Kind.LINE_END) || lexer.peek().is(";")) {
      lexer.next();
    }
    return isAtClose(closer)
        ? Step.done(block)
        : statement(block).then(unused -> statements(block, closer));
  }

  private Step<Block> statement(Block block) throws IOException {
    Lexeme name = lexer.next();
    if (!name.is(Lexeme.Kind.NAME)) {
      throw name.insteadOf("the name of a setting or a section");
    } else if (name.text().equalsIgnoreCase("include") && lexer.peek().is(Lexeme.Kind.STRING)) {
      return include(
          block,
          Include.of(lexer.next().text(), name.at(), file).withGlob(true).skippingOpenFiles());
    } else if (lexer.take("=")) {
      return member(block, name.text(), name.at(), expression().then(this::ended));
    }
    Lexeme next = lexer.peek();
    lexer.skipLineEnds();
    if (!lexer.peek().is("{")) {
      throw next.insteadOf("'=' or '{' after the name");
    }
    return member(block, name.text(), name.at(), Step.later(() -> section(lexer.next(), "}")));
  }

  private Step<Block> include(Block block, Include include) throws IOException {
    Step<Block> done = ended(block);
    for (Block included : evaluation.splice(include, syntax(evaluation, trail()))) {
      block.splice(included);
    }
    return done;
  }

  private <T> Step<T> ended(T statement) throws IOException {
    Lexeme next = lexer.peek();
    if (!next.is(";") && !next.is(Lexeme.Kind.LINE_END) && !isAtClose("}")) {
      throw next.insteadOf("';' or the end of the line");
    }
    return Step.done(statement);
  }

  @Override
  protected Step<Expr> operand(Lexeme first) throws IOException {
    if (first.is(".")) {
      return reference(Reference.Reach.BLOCK, lexer.next().asKey(), first.at());
    } else if (first.is("$")) {
      return Step.done(new Environment(lexer.next().asKey().name(), first.at()));
    } else if (!first.is(Lexeme.Kind.NAME)) {
      return commonOperand(first);
    }
    Expr word =
        new Lexeme(first.kind(), first.text().toLowerCase(Locale.ROOT), first.at()).literal();
    return word != null
        ? Step.done(word)
        : reference(Reference.Reach.ROOT_AND_VARIABLES, first.asKey(), first.at());
  }

  private Step<Expr> reference(Reference.Reach reach, Selector head, Location at)
      throws IOException {
    return selectors(new ArrayList<>(List.of(head)))
        .then(
            path ->
                Step.done(
                    new Reference(
                        reach,
                        path,
                        null,
                        "a bare name is a reference from the root, so put text in quotes",
                        at)));
  }
}
