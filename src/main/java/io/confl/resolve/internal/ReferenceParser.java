package io.confl.resolve.internal;

import io.confl.resolve.internal.eval.Evaluation;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.Reference;
import io.confl.resolve.internal.eval.Selector;
import io.confl.resolve.internal.parse.Lexeme;
import io.confl.resolve.internal.parse.Parser;
import io.confl.resolve.internal.value.Numeric;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles a confl scalar: its text, and the references and expressions in it. */
final class ReferenceParser extends Parser {
  private static final String ESCAPE = "write $${ for a literal ${";

  private static final String QUOTE =
      "a bare value ends at ; or a comment even in braces, so quote one that holds those";

  private final Node scalar;
  private final String text;
  private final boolean inFileName;
  private @Nullable Lexeme firstInBraces;

  private ReferenceParser(
      Node scalar, Evaluation evaluation, @Nullable Trail trail, boolean inFileName) {
    super(
        new ReferenceLexer(scalar, evaluation.budget()),
        ReferenceOperators.TABLE,
        evaluation,
        trail);
    this.scalar = scalar;
    this.inFileName = inFileName;
    text = scalar.text();
  }

  static Expr compile(Node scalar, Evaluation evaluation, @Nullable Trail trail, boolean inFileName)
      throws IOException {
    boolean raw = scalar.quote() == Quote.SINGLE || scalar.quote() == Quote.BLOCK;
    if (raw || !scalar.text().contains("${")) {
      return constant(inFileName ? Event.STRING : scalar.type(), scalar.text(), scalar);
    }
    ReferenceParser parser = new ReferenceParser(scalar, evaluation, trail, inFileName);
    try {
      return parser.parse(() -> parser.template(new ArrayList<>(), false, 0));
    } catch (LimitException e) {
      throw e;
    } catch (ConflException e) {
      boolean cutShort =
          scalar.quote() == Quote.BARE
              && scalar.text().lastIndexOf('}') < scalar.text().lastIndexOf("${");
      throw Failures.withRemark(e, cutShort ? QUOTE : ESCAPE);
    }
  }

  static Expr constant(Event type, String text, Node source) {
    Location at = source.location();
    return new Expr.Literal(
        switch (type) {
          case INTEGER, FLOAT -> Numeric.parse(text, at);
          case TRUE, FALSE -> new Value.Bool(type == Event.TRUE, text, at);
          case NULL -> new Value.Null(at);
          default -> TextValue.of(text, source.quote(), at);
        });
  }

  /** Text and references, up to the scalar's end or, in a default, the brace that closes it. */
  private Step<Expr> template(List<Expr> parts, boolean inDefault, int openBraces)
      throws IOException {
    StringBuilder plain = new StringBuilder();
    int braces = openBraces;
    int i = lexer.position();
    while (i < text.length()
        && !text.startsWith("${", i)
        && !(inDefault && braces == 0 && text.charAt(i) == '}')) {
      char c = text.charAt(i);
      if (text.startsWith("$${", i)) {
        i++;
        plain.append(c);
        c = text.charAt(++i);
      }
      braces += c == '{' ? 1 : c == '}' ? -1 : 0;
      plain.append(c);
      i++;
    }
    lexer.moveTo(i);
    boolean ends = !text.startsWith("${", i);
    String piece = ends && inDefault ? plain.toString().stripTrailing() : plain.toString();
    if (ends && parts.isEmpty()) {
      return Step.done(constant(inDefault ? typeOf(piece) : Event.STRING, piece, scalar));
    } else if (!piece.isEmpty()) {
      parts.add(constant(Event.STRING, piece, scalar));
    }
    if (ends) {
      boolean alone =
          parts.size() == 1 && (inDefault || (scalar.quote() == Quote.BARE && !inFileName));
      return Step.done(
          alone ? parts.get(0) : new Expr.Template(parts, scalar.quote(), scalar.location()));
    }
    int stillOpen = braces;
    return braced(lexer.next())
        .then(
            value -> {
              parts.add(value);
              return template(parts, inDefault, stillOpen);
            });
  }

  private Event typeOf(String bare) throws LimitException {
    Event type = Literals.typeOf(bare);
    Limits limits = evaluation.budget().limits();
    if ((type == Event.INTEGER || type == Event.FLOAT)
        && bare.chars().filter(Character::isDigit).count() > limits.numberLength()) {
      throw limits.numberTooLong(scalar.location());
    }
    return type;
  }

  /** After <code>${</code>: an expression, perhaps a default, and the closing brace. */
  private Step<Expr> braced(Lexeme open) throws IOException {
    firstInBraces = lexer.peek();
    return nested(open.at(), expression().then(this::withDefault))
        .then(
            value -> {
              close(open, "}");
              return Step.done(value);
            });
  }

  private Step<Expr> withDefault(Expr value) throws IOException {
    if (!lexer.peek().is(":")) {
      return Step.done(value);
    } else if (!text.startsWith("-", lexer.position())) {
      throw ResolveCode.BAD_EXPRESSION.failure(
          scalar.location(), "a default follows :- and not : alone", "write ${name:-default}");
    } else if (value instanceof Reference reference) {
      return fallback().then(fallback -> Step.done(reference.withFallback(fallback)));
    }
    throw ResolveCode.BAD_EXPRESSION.failure(
        scalar.location(), "only a name can have a default", "nest it, as in ${2 * ${name:-1}}");
  }

  private Step<Expr> fallback() throws IOException {
    int start = lexer.position() + 1;
    while (text.startsWith(" ", start) || text.startsWith("\t", start)) {
      start++;
    }
    lexer.moveTo(start);
    return text.startsWith("\"", start) || text.startsWith("'", start)
        ? commonOperand(lexer.next())
        : template(new ArrayList<>(), true, 0);
  }

  @Override
  protected Step<Expr> operand(Lexeme first) throws IOException {
    if (first.is("${")) {
      return braced(first);
    } else if (first.is(".")) {
      return reference(lexer.next().asKey(), true);
    } else if (first.is(Lexeme.Kind.NAME) && lexer.peek().is("(")) {
      return call(first);
    } else if (first.is(Lexeme.Kind.NAME) ? first.literal() == null : isQuotedKey(first)) {
      return reference(first.asKey(), false);
    }
    return commonOperand(first);
  }

  /** A string that starts a path, or stands alone in the braces. */
  private boolean isQuotedKey(Lexeme token) throws IOException {
    if (!token.is(Lexeme.Kind.STRING)) {
      return false;
    }
    boolean first = token.equals(firstInBraces);
    firstInBraces = null;
    Lexeme next = lexer.peek();
    return next.is(".") || next.is("[") || (first && (next.is("}") || next.is(":")));
  }

  private Step<Expr> call(Lexeme name) throws IOException {
    if (!name.is("if")) {
      throw ResolveCode.BAD_EXPRESSION.failure(
          name.at(),
          "there is no function '" + name.text() + "'",
          "the only one is if(condition, a, b)");
    }
    return arguments(lexer.next())
        .then(
            all -> {
              if (all.size() != 3) {
                throw ResolveCode.BAD_EXPRESSION.failure(
                    name.at(), "if takes three arguments", "write if(condition, a, b)");
              }
              return Step.done(
                  new Expr.Conditional(
                      ReferenceOperators.condition(all.get(0)), all.get(1), all.get(2), name.at()));
            });
  }

  private Step<Expr> reference(Selector.Key head, boolean local) throws IOException {
    return selectors(new ArrayList<>(List.of(head)))
        .then(
            path ->
                Step.done(
                    evaluation.checked(
                        new Reference(
                            local ? Reference.Reach.BLOCK : reach(path),
                            path,
                            null,
                            advice(head.name()),
                            head.at()))));
  }

  /** A member that names itself can only mean something outside, as in {@code HOME = ${HOME}}. */
  private Reference.Reach reach(List<Selector> path) {
    Trail own = trail();
    for (int i = path.size() - 1; i >= 0; i--) {
      if (own == null
          || !(path.get(i) instanceof Selector.Key key && key.name().equals(own.key()))) {
        return Reference.Reach.EVERYWHERE;
      }
      own = own.parent();
    }
    return own == null ? Reference.Reach.OUTSIDE_FIRST : Reference.Reach.EVERYWHERE;
  }

  private String advice(String name) {
    if (inFileName) {
      return "a file name can refer only to variables and the environment";
    }
    Trail own = trail();
    return "define it"
        + (own == null || own.parent() == null
            ? ""
            : " at the root, start with a dot for the current block,")
        + " or give a default with :-"
        + (name.contains("-") ? "; to subtract, put spaces around the -" : "");
  }
}
