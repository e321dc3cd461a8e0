package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads UCL: builds each file's events into the one value, and runs its macros as they come. */
public final class UclReader {
  /** An open block or array. One that a label implies closes with what it holds. */
  private record Level(UclValue value, boolean implied) {}

  private final Macros macros;
  private final ConfigFile file;
  private final UclScanner scanner;
  private final Variables variables;
  private final Deque<Level> open = new ArrayDeque<>();
  private Precedence precedence;
  private ScannedToken key;

  /** Takes the start of the file's root from the scanner. */
  UclReader(Macros macros, ConfigFile file, UclScanner scanner, Precedence precedence)
      throws IOException {
    this.macros = macros;
    this.file = file;
    this.scanner = scanner;
    this.precedence = precedence;
    variables = macros.variablesOf(file);
    scanner.next();
    key = scanner.token();
  }

  public static Node read(Window in, @Nullable Resolver resolver) throws IOException {
    Macros macros = new Macros(in, resolver);
    UclScanner scanner = new UclScanner(in, KeyPath.ROOT, true);
    UclReader reader = new UclReader(macros, macros.mainFile(), scanner, Precedence.DEFAULT);
    UclValue root = UclValue.of(scanner.token(), scanner.location());
    reader.fill(root, root);
    return root.toNode();
  }

  /** Adds the file's members or elements to a value of the document, and returns that value. */
  UclValue fill(UclValue target, UclValue root) throws IOException {
    if (scanner.token().event() != target.type) {
      throw ResolveCode.BAD_INCLUDE.failure(
          scanner.location(),
          "an included file must hold members, not an array",
          "put a key before the array");
    }
    enter(target, false);
    try {
      while (!open.isEmpty()) {
        scanner.next();
        macros.growth().count(scanner.token(), file.include() != null);
        if (scanner.isAtMacro()) {
          run(scanner.macro(), root);
        } else {
          accept(scanner.token());
        }
      }
    } catch (ConflException e) {
      throw Failures.withPath(e, scanner.path());
    }
    return target;
  }

  private void run(Macro macro, UclValue root) throws IOException {
    Macros.Site site = new Macros.Site(root, open.element().value, scanner.path(), file, variables);
    precedence = macros.run(macro, site, precedence);
  }

  private void accept(ScannedToken token) throws ConflException {
    switch (token.event()) {
      case KEY -> key = token;
      case LABEL -> {
        UclValue block = UclValue.implied(Event.START_BLOCK, token.location(), key.location());
        enter(add(block), true);
        key = token;
      }
      case START_BLOCK, START_ARRAY -> enter(add(UclValue.of(token, key.location())), false);
      case END_BLOCK, END_ARRAY -> close(token);
      default -> {
        String text =
            token.event() == Event.STRING && token.quote() != Quote.SINGLE
                ? variables.expand(token.text(), token.location())
                : token.text();
        add(new UclValue(token.event(), text, token.quote(), token.location(), key.location()));
      }
    }
  }

  private UclValue add(UclValue value) throws ConflException {
    UclValue parent = open.element().value;
    if (parent.isBlock()) {
      return precedence.add(parent, key.text(), value);
    }
    parent.elements.add(value);
    return value;
  }

  private void enter(UclValue value, boolean implied) {
    value.fillers++;
    open.push(new Level(value, implied));
  }

  private void close(ScannedToken closer) {
    do {
      UclValue closed = open.pop().value;
      closed.end = closer.location();
      closed.fillers--;
    } while (!open.isEmpty() && open.element().implied);
  }
}
