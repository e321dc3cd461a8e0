package io.confl.dialect.internal.nginx.write;

import io.confl.dialect.internal.nginx.write.PendingValue.Kind;
import io.confl.syntax.internal.write.DirectiveEmitter;
import io.confl.syntax.internal.write.LineWriter;
import io.confl.syntax.internal.write.Output;
import io.confl.syntax.internal.write.Style;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a block as nginx directives. Nothing is written until the block ends: whether a key is a
 * name or a label, and an array repeats or arguments, shows only in what follows.
 */
public final class NginxEmitter implements DirectiveEmitter {
  private final NginxQuoting quoting;
  private final Output out;
  private final LineWriter lines;
  private final List<String> comments = new ArrayList<>();
  private Style style;
  private @Nullable PendingValue open;
  private String key = "";
  private @Nullable List<String> arguments;

  public NginxEmitter(NginxQuoting quoting, Style style, Output out) {
    this.quoting = quoting;
    this.style = style;
    this.out = out;
    lines = new LineWriter(out, style);
  }

  @Override
  public void style(Style style) {
    this.style = style;
  }

  @Override
  public void startBlock() {
    open = add(Kind.BLOCK, "");
  }

  @Override
  public void endBlock() throws IOException {
    PendingValue block = end();
    if (open == null) {
      write(block);
    }
  }

  @Override
  public void startArray() throws UnwritableException {
    checkInBlock();
    open = add(Kind.ARRAY, "");
  }

  @Override
  public void endArray() throws UnwritableException {
    if (open == null) {
      // It was the root, which was refused.
      return;
    }
    PendingValue array = end();
    if (array.children.isEmpty()) {
      throw array.refuse("nginx has no empty list", Statements.LEAVE_OUT);
    }
  }

  @Override
  public void key(String name) throws UnwritableException {
    checkRange(name);
    for (String word : arguments == null ? List.<String>of() : arguments) {
      checkRange(word);
    }
    key = name;
  }

  @Override
  public void arguments(List<String> words) {
    arguments = words;
  }

  @Override
  public void string(String text, boolean preferBare) throws UnwritableException {
    checkInBlock();
    checkRange(text);
    add(Kind.TEXT, text);
  }

  @Override
  public void literal(String text) throws UnwritableException {
    checkInBlock();
    switch (text) {
      case "true" -> add(Kind.TRUE, text);
      case "false" -> add(Kind.FALSE, text);
      case "null" -> throw new UnwritableException("nginx has no null", Statements.LEAVE_OUT);
      default -> add(Kind.TEXT, text);
    }
  }

  @Override
  public void rawValue(String text) throws UnwritableException {
    checkInBlock();
    add(Kind.RAW, text);
  }

  @Override
  public void raw(String text) throws UnwritableException {
    throw new UnwritableException(
        "Dialect.NGINX has no writeRaw", "use writeRawValue or writeComment");
  }

  @Override
  public void comment(String text) throws IOException {
    if (open == null) {
      lines.comment(text, style.escapes());
      lines.end();
    } else {
      comments.add(text);
    }
  }

  @Override
  public void finish() throws IOException {
    // A block that was never ended is not written.
    open = null;
    lines.end();
  }

  private void checkInBlock() throws UnwritableException {
    if (open == null) {
      throw new UnwritableException(
          "an nginx file is a block of directives", "put the value under a name");
    }
  }

  private void checkRange(String text) throws UnwritableException {
    int highest = style.escapes().highest();
    if (highest < Character.MAX_VALUE && text.chars().anyMatch(c -> c > highest)) {
      throw new UnwritableException(
          "nginx has no escapes for text beyond ASCII",
          "switch ESCAPE_NON_ASCII off, and if the"
              + " factory has a charset, write to a Writer in that charset");
    }
  }

  private PendingValue add(Kind kind, String text) {
    PendingValue item = new PendingValue(kind, text, open, key, takeComments());
    item.arguments = arguments;
    arguments = null;
    key = "";
    if (open != null) {
      open.children.add(item);
    }
    return item;
  }

  private PendingValue end() {
    PendingValue item = Objects.requireNonNull(open);
    item.closingComments = takeComments();
    open = item.parent;
    return item;
  }

  private List<String> takeComments() {
    List<String> taken = List.copyOf(comments);
    comments.clear();
    return taken;
  }

  private void write(PendingValue root) throws IOException {
    Deque<Iterator<Statement>> blocks = new ArrayDeque<>();
    blocks.push(Statements.of(quoting, root, false).iterator());
    while (!blocks.isEmpty()) {
      if (blocks.element().hasNext()) {
        List<Statement> inner = write(blocks.element().next());
        if (!inner.isEmpty()) {
          lines.indent();
          blocks.push(inner.iterator());
        }
      } else {
        blocks.pop();
        if (!blocks.isEmpty()) {
          lines.outdent();
          lines.start();
          out.put('}');
        }
      }
    }
    lines.end();
  }

  /** Writes a directive up to its block's contents, and returns those. */
  private List<Statement> write(Statement statement) throws IOException {
    for (String comment : statement.comments()) {
      lines.comment(comment, style.escapes());
    }
    if (!statement.head().isEmpty()) {
      lines.start();
      out.put(statement.head());
    }
    PendingValue block = statement.block();
    if (block == null) {
      return List.of();
    }
    List<Statement> inner = Statements.of(quoting, block, statement.table());
    out.put(inner.isEmpty() ? " {}" : " {");
    return inner;
  }
}
