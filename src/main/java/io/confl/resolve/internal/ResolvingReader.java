package io.confl.resolve.internal;

import io.confl.resolve.internal.eval.Block;
import io.confl.resolve.internal.eval.Evaluation;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.Scope;
import io.confl.resolve.internal.eval.Site;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.files.Glob;
import io.confl.resolve.internal.files.Include;
import io.confl.resolve.internal.value.BlockValue;
import io.confl.resolve.internal.value.Machine;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Trail;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.Scanner;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads confl with a resolver: scans a file to nodes, and compiles them to expressions. */
public final class ResolvingReader {
  private final Evaluation evaluation;

  /** Null for data, which has no references and no includes. */
  private final @Nullable ConfigFile file;

  private ResolvingReader(Evaluation evaluation, @Nullable ConfigFile file) {
    this.evaluation = evaluation;
    this.file = file;
  }

  public static Node read(Window in, GrantHolder resolver) throws IOException {
    return Evaluation.read(in, resolver, evaluation -> syntax(evaluation, null));
  }

  static Expr compileData(Evaluation evaluation, Node data) throws IOException {
    return Machine.run(new ResolvingReader(evaluation, null).compile(data, null));
  }

  /** For a file whose members stand at the given trail. */
  static Evaluation.Syntax syntax(Evaluation evaluation, @Nullable Trail trail) {
    return (in, file) -> {
      Node root = TreeBuilder.read(new Scanner(in), in.limits());
      return Machine.run(new ResolvingReader(evaluation, file).compile(root, trail));
    };
  }

  private Step<Expr> compile(Node node, @Nullable Trail trail) throws IOException {
    if (node.isScalar()) {
      evaluation.budget().written(node.text().length(), node.location());
      evaluation.noteEnd(node.location(), node.end());
      if (node.isSecret()) {
        evaluation.secrets().add(node.text(), node.location());
      } else if (file != null && node.text().contains("${")) {
        evaluation.secrets().noteExpression(node.location());
      }
      return Step.done(
          file == null ? data(node) : ReferenceParser.compile(node, evaluation, trail, false));
    }
    evaluation.budget().written(0, node.location());
    return node.isArray() ? array(node, trail) : block(node, trail);
  }

  /** Bare text is untyped, as that of a variable is. */
  private static Expr data(Node scalar) {
    return scalar.type() == Event.STRING && scalar.quote() == Quote.BARE
        ? new Expr.Literal(TextValue.untyped(scalar.text(), scalar.location()))
        : ReferenceParser.constant(scalar.type(), scalar.text(), scalar);
  }

  /** Keys are never expanded, so <code>prod ${defaults} { }</code> would give one nobody meant. */
  private static void refuseReference(Node labelled) throws ConflException {
    Node label = labelled.children().get(0);
    if (!label.isKeyQuoted() && label.key().contains("${")) {
      throw ResolveCode.BAD_EXPRESSION.failure(
          label.keyLocation(),
          label.keyEnd(),
          "a label cannot hold a reference",
          "write key = ${base} { ... } to merge blocks, or quote the label if it is text");
    }
  }

  private Step<Expr> array(Node array, @Nullable Trail trail) {
    List<Expr.Element> elements = new ArrayList<>(array.size());
    return Step.each(
        array.children().iterator(),
        element -> {
          Trail index = Trail.index(trail, elements.size(), element.location());
          return compile(element, index)
              .then(value -> Step.done(elements.add(new Expr.Element(index, value))));
        },
        () -> Step.done(new Expr.Array(elements, array.location(), array.end())));
  }

  private Step<Expr> block(Node node, @Nullable Trail trail) throws IOException {
    Block block = new Block(evaluation.policy(), node.location()).keepingOccurrences();
    if (node.isLabelled() && file != null) {
      refuseReference(node);
    }
    Node base = node.base();
    if (base != null) {
      Expr value = ReferenceParser.compile(base, evaluation, trail, false);
      block.setBase(new Expr.Unary(ResolvingReader::requireBlock, value, base.location()));
    }
    return Step.each(
        node.children().iterator(),
        member -> isInclude(member) ? include(member, block, trail) : member(member, block, trail),
        () -> Step.done(block.endingAt(node.end())));
  }

  private static Value requireBlock(Value base, Site site) throws ConflException {
    if (base instanceof BlockValue) {
      return base;
    }
    throw site.expected("a block to merge with", base);
  }

  private Step<Block> member(Node member, Block block, @Nullable Trail trail) throws IOException {
    evaluation.budget().written(member.key().length(), member.keyLocation());
    Trail key = Trail.member(trail, member);
    return compile(member, key)
        .then(
            value -> {
              block.add(key, value);
              return Step.done(block);
            });
  }

  private boolean isInclude(Node member) {
    // Recovery leaves a null with no text where a value was broken.
    return file != null
        && !(member.type() == Event.NULL && member.text().isEmpty())
        && member.isDirective()
        && (member.key().equals("include") || member.key().equals("include?"))
        && !member.isBlock();
  }

  private Step<Block> include(Node member, Block block, @Nullable Trail trail) throws IOException {
    Location at = member.keyLocation();
    evaluation.noteEnd(at, member.end());
    if (!member.isScalar()) {
      throw ResolveCode.BAD_INCLUDE.failure(
          at,
          "include takes one file name or glob",
          "repeat it for each, or write include = [...] for a key of that name");
    }
    Include include =
        Include.of(pattern(member, trail, at), at, Objects.requireNonNull(file))
            .withOptional(member.key().endsWith("?"))
            .withGlob(true);
    evaluation.splice(include, syntax(evaluation, trail)).forEach(block::include);
    return Step.done(block);
  }

  /** What a reference gives is data, so only the text around the references has wildcards. */
  private String pattern(Node written, @Nullable Trail trail, Location at) throws IOException {
    Expr name = ReferenceParser.compile(written, evaluation, trail, true);
    if (name instanceof Expr.Template template) {
      List<Expr> parts =
          template.parts().stream()
              .map(
                  part ->
                      part instanceof Expr.Literal
                          ? part
                          : new Expr.Unary(ResolvingReader::withoutWildcards, part, at))
              .toList();
      name = new Expr.Template(parts, template.quote(), at);
    }
    Scope outside = Scope.empty(evaluation, at);
    return outside.site(at).string(Machine.run(outside.evaluate(name)), "a file name");
  }

  private static Value withoutWildcards(Value value, Site site) throws ConflException {
    return value instanceof TextValue
        ? TextValue.of(Glob.quote(site.string(value, "text")), site.at())
        : value;
  }
}
