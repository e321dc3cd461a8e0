package io.confl.resolve.internal;

import io.confl.resolve.internal.eval.Block;
import io.confl.resolve.internal.eval.Evaluation;
import io.confl.resolve.internal.eval.Expr;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads several sources as if one file included each in turn, so references see them all. */
public final class SourceStack {
  private final Evaluation evaluation;
  private @Nullable Block root;

  /** The resolver gives the variables, the environment and the limits. */
  public SourceStack(GrantHolder resolver, ReadOptions options) {
    evaluation = new Evaluation(resolver, options);
  }

  /**
   * Adds confl text.
   *
   * @param in a window whose options are {@link ReadOptions#withReferences with references}
   * @param includes what this text may include
   */
  public SourceStack addText(Window in, GrantHolder includes) throws IOException {
    return add(evaluation.parse(in, includes, ResolvingReader.syntax(evaluation, null)));
  }

  /** Adds a block whose text is never taken for references or includes. */
  public SourceStack addData(Node block) throws IOException {
    return add(ResolvingReader.compileData(evaluation, block));
  }

  private SourceStack add(Expr source) throws ConflException {
    if (!(source instanceof Block block)) {
      throw ResolveCode.BAD_INCLUDE.failure(
          source.at(), "this holds one value and no members", "give the value a key");
    }
    root = root == null ? newRoot(block.at()) : root;
    root.include(block);
    return this;
  }

  private Block newRoot(Location at) {
    return new Block(evaluation.policy(), at).keepingOccurrences();
  }

  /** The way to each member so far, with its keys as they are spelled. */
  public List<List<String>> keys() {
    List<List<String>> paths = new ArrayList<>();
    if (root != null) {
      root.listKeys(List.of(), paths);
    }
    return paths;
  }

  /** The members of all sources, each in its layer. */
  public Node result() throws IOException {
    return evaluation.result(root == null ? newRoot(new Location(null, 1, 1, -1, -1, null)) : root);
  }
}
