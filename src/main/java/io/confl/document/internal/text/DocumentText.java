package io.confl.document.internal.text;

import io.confl.dialect.internal.WritableDialect;
import io.confl.document.internal.text.Token.Kind;
import io.confl.syntax.Location;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document's tokens and items, and the few changes that all edits are made of.
 *
 * <p>Nothing holds an offset, so a change costs only its own size. Each one is journalled, so that
 * a failed edit can be taken back.
 */
public final class DocumentText {
  /** Something that changes a text. */
  public interface Change<E extends Exception> {
    void run() throws E;
  }

  private Token start;
  private final Token end;
  private final List<Runnable> journal = new ArrayList<>();
  private final RescanRange reach = new RescanRange();
  private final String lineEnd;
  private ScanSettings settings;
  private Item root;

  private int openChanges;
  private boolean dottedKeys;

  DocumentText(Token start, Token end, Item root, ScanSettings settings) {
    this.start = start;
    this.end = end;
    this.root = root;
    this.settings = settings;
    Token first = start;
    while (first != end && !first.is(Kind.NEWLINE)) {
      first = first.next;
    }
    lineEnd = first == end ? "\n" : first.text;
    added(start, end);
    reach.scanned();
  }

  private void added(Token first, Token end) {
    reach.added(first, end);
    for (Token token = first; token != end && !dottedKeys; token = token.next) {
      dottedKeys =
          (token.is(Kind.KEY) || token.is(Kind.LABEL))
              && (token.value.indexOf('.') >= 0 || token.value.indexOf('[') >= 0);
    }
  }

  /** Whether some key may stand for several steps of a path. */
  public boolean hasDottedKeys() {
    return dottedKeys;
  }

  public Token start() {
    return start;
  }

  /** Before any edit: starts the text with a byte order mark. */
  public void restoreMark() {
    Token marked = new Token(Kind.START, "\uFEFF");
    Token.join(marked, start.next);
    start = marked;
  }

  public Token end() {
    return end;
  }

  public Item root() {
    return root;
  }

  public ScanSettings settings() {
    return settings;
  }

  public WritableDialect dialect() {
    return settings.support();
  }

  /** The document's first line end; LF if it has none. */
  public String lineEnd() {
    return lineEnd;
  }

  public MemberIndex scope(Item block) {
    return MemberIndex.of(block, dialect().foldsLabels());
  }

  /** Whether a line end has come or gone since the last check. */
  public boolean linesMoved() {
    return reach.linesMoved;
  }

  RescanRange reach() {
    return reach;
  }

  /** A point that {@link #rollBack} can return to. */
  public int mark() {
    return journal.size();
  }

  public void rollBack(int mark) {
    while (journal.size() > mark) {
      journal.remove(journal.size() - 1).run();
    }
  }

  /** Makes a change whole or not at all. Calls may nest. */
  public <E extends Exception> void atomically(Change<E> change) throws E {
    int mark = mark();
    boolean done = false;
    openChanges++;
    try {
      change.run();
      done = true;
    } finally {
      rollBack(done ? mark() : mark);
      if (--openChanges == 0) {
        journal.clear();
      }
    }
  }

  public void useSettings(ScanSettings other) {
    ScanSettings old = settings;
    journal.add(() -> settings = old);
    settings = other;
  }

  /** Takes over the whole content of another text. */
  public void become(DocumentText other) {
    Item old = root;
    journal.add(() -> root = old);
    root = other.root;
    cutBetween(start, end);
    if (other.start.next != other.end) {
      insert(start, other.start.next, other.end.previous);
    }
  }

  /** Inserts a token unless its text is empty, and returns the one after which to go on. */
  public Token insert(Token after, Kind kind, String text) {
    Token token = new Token(kind, text);
    return text.isEmpty() ? after : insert(after, token, token);
  }

  /** Inserts a run of tokens, and returns its last. */
  public Token insert(Token after, Token first, Token last) {
    Token before = after.next;
    Token.join(after, first);
    Token.join(last, before);
    journal.add(() -> Token.join(after, before));
    added(first, before);
    return last;
  }

  /** Drops the tokens between two others. */
  public void cutBetween(Token left, Token right) {
    Token first = left.next;
    Token last = right.previous;
    if (first == right) {
      return;
    }
    reach.moved(first, right);
    Token.join(left, right);
    journal.add(
        () -> {
          Token.join(left, first);
          Token.join(last, right);
        });
  }

  public void cut(Token token) {
    cutBetween(token.previous, token.next);
  }

  /** Makes an item, whose tokens are in the chain, a child after another or the first child. */
  public void attach(Item parent, @Nullable Item after, Item child) {
    parent.adopt(child, after);
    if (parent.elements != null) {
      parent.elements.add(after == null ? 0 : parent.elements.lastIndexOf(after) + 1, child);
    }
    if (parent.scope != null && parent.scope.canAdd(child)) {
      parent.scope.add(child, child.next == null);
    } else {
      parent.scope = null;
    }
    journal.add(() -> relink(child, null));
  }

  /** Takes an item out of the tree. Its tokens are the caller's to cut. */
  public void detach(Item child) {
    Item parent = child.parent();
    Item after = child.previous;
    relink(child, null);
    journal.add(
        () -> {
          parent.adopt(child, after);
          parent.elements = null;
          parent.scope = null;
        });
  }

  /** Puts an item, and its tokens, in the place of another. */
  public void replace(Item old, Item by) {
    Token left = old.first.previous;
    cutBetween(left, old.last().next);
    insert(left, by.first, by.last());
    relink(old, by);
    journal.add(() -> relink(by, old));
  }

  private void relink(Item old, @Nullable Item by) {
    Item parent = old.parent;
    if (parent == null) {
      root = by == null ? root : by;
      return;
    }
    parent.link(old.previous, old.next);
    if (by != null) {
      parent.adopt(by, old.previous);
    }
    boolean renamed = by != null && !by.names.equals(old.names);
    if (parent.scope != null && (renamed || !parent.scope.replace(old, by))) {
      parent.scope = null;
    }
    List<Item> elements = parent.elements;
    if (elements != null) {
      int index = old.next == null ? elements.size() - 1 : elements.indexOf(old);
      if (by == null) {
        elements.remove(index);
      } else {
        elements.set(index, by);
      }
    }
  }

  /** The place of an item, for a message. It costs a walk from the start. */
  public Location locate(Item item) {
    String before = item.isBareRoot() ? "" : start.next.textUpTo(item.first);
    int lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    int line = 1 + (int) before.substring(0, lineStart).lines().count();
    int column = before.length() - lineStart + 1;
    long offset = (long) start.text.length() + before.length();
    return new Location(settings.sourceName(), line, column, -1, offset, null);
  }

  @Override
  public String toString() {
    return start.textUpTo(end);
  }
}
