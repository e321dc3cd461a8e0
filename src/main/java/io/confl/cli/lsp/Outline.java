package io.confl.cli.lsp;

import io.confl.dialect.internal.Dialects;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;

/** A document's symbols and folds. */
final class Outline {
  /** Clients walk the symbols by recursion, and nobody reads a deeper outline. */
  private static final int DEEPEST = 32;

  private final Document document;
  final List<FoldingRange> folds = new ArrayList<>();
  final List<DocumentSymbol> symbols = new ArrayList<>();

  Outline(Document document) throws IOException {
    this.document = document;
    Node root = document.tree();
    if (root != null) {
      symbols.addAll(childrenOf(root, 0));
    }
  }

  private List<DocumentSymbol> childrenOf(Node parent, int depth) {
    List<DocumentSymbol> children = new ArrayList<>();
    for (int i = 0; i < parent.size() && depth < DEEPEST; i++) {
      Node child = parent.children().get(i);
      if (parent.isBlock() || !child.isScalar()) {
        add(parent.isBlock() ? child.key() : "[" + i + "]", child, child, depth, children);
      }
    }
    return children;
  }

  /** A block and its labels are one symbol: {@code location /api}. */
  private void add(
      String name, Node first, Node value, int depth, List<DocumentSymbol> symbolsSoFar) {
    if (value.isLabelled() && value.size() > 0 && depth < DEEPEST) {
      for (Node label : value.children()) {
        add(
            name + " " + label.key(),
            value.size() == 1 ? first : label,
            label,
            depth + 1,
            symbolsSoFar);
      }
      return;
    }
    Position start = document.position(first.keyLocation());
    Position end = document.position(value.end());
    // nginx's arrays are words without brackets.
    boolean hasCloser =
        value.isBlock() || (value.isArray() && !Dialects.of(document.dialect()).hasDirectives());
    int lastLine = end.getLine() - (hasCloser ? 1 : 0);
    if (lastLine > start.getLine()) {
      folds.add(new FoldingRange(start.getLine(), lastLine));
    }
    end.setCharacter(end.getCharacter() + (hasCloser ? 1 : 0));
    Range key = Document.span(start, value.hasKey() ? document.position(value.keyEnd()) : start);
    Range whole = new Range(start, Document.span(key.getEnd(), end).getEnd());
    SymbolKind kind =
        value.isBlock() ? SymbolKind.Object : hasCloser ? SymbolKind.Array : SymbolKind.Property;
    String shown = name.isBlank() ? '"' + name + '"' : name;
    symbolsSoFar.add(
        new DocumentSymbol(shown, kind, whole, key, null, childrenOf(value, depth + 1)));
  }
}
