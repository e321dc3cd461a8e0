package io.confl.cli;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.nginx.LuaBlock;
import io.confl.dialect.internal.nginx.NginxEscapes;
import io.confl.dialect.internal.nginx.NginxReader;
import io.confl.dialect.internal.nginx.order.UnreachableRules;
import io.confl.document.ConflDocument;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.PathLookup;
import io.confl.syntax.internal.tree.Repeats;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an edit to an nginx file needs beyond the edit, as the server may read it otherwise. */
final class NginxEdit {
  private NginxEdit() {}

  /** Null for another dialect. */
  static @Nullable Node rulesOf(ConflDocument document, String file) throws IOException {
    Source text = Source.of(document.toString()).named(InputOptions.nameOf(file), null);
    return document.dialect() == Dialect.NGINX
        ? NginxReader.read(new Window(text, ReadOptions.DEFAULT), null)
        : null;
  }

  static void warnOfRules(@Nullable Node before, @Nullable Node after, Terminal terminal) {
    if (before != null && after != null) {
      UnreachableRules.addedBy(before, after).forEach(terminal::warn);
    }
  }

  /**
   * Sets a word that nginx reads as this text.
   *
   * @param escaping whether the document escapes what it is given
   */
  static void setText(
      ConflDocument document,
      String path,
      String text,
      boolean escaping,
      String file,
      Terminal terminal)
      throws IOException {
    KeyPath steps = KeyPath.parse(path);
    boolean code =
        steps.steps().stream()
            .anyMatch(step -> step instanceof KeyPath.Key key && LuaBlock.isTakenBy(key.name()));
    document.set(path, code || escaping ? text : NginxEscapes.encode(text));
    if (!code && text.indexOf('$') >= 0) {
      Node root = Objects.requireNonNull(rulesOf(document, file));
      Node word =
          PathLookup.of(new Repeats(DuplicateKeys.COLLECT))
              .walk(Repeats.Outcome.of(root), steps)
              .value()
              .value();
      String cause = "nginx may take the $ in this text for a variable, and has no escape for it";
      String hint = "for a plain $, define geo $dollar { default \"$\"; } and write ${dollar}";
      terminal.warn(new Diagnostic(word.location(), steps.abbreviated(), cause, hint));
    }
  }
}
