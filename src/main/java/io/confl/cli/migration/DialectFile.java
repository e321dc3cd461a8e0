package io.confl.cli.migration;

import static io.confl.cli.migration.Setting.NOWHERE;

import io.confl.cli.migration.CommentPlacer.SourceComment;
import io.confl.cli.migration.Setting.ValueForm;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.DialectSupport;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.WritableDialect;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.SpanSource.Trivia;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** JSON or one of the library's dialects. Keys that its tree repeats are written repeated. */
final class DialectFile implements ForeignFile {
  private final OriginalText source;
  private final Setting root;
  private final boolean bracketed;
  private final List<SourceComment> comments = new ArrayList<>();

  /**
   * A block that is referred to shows its members in several places; the first gets the comments.
   */
  private final Set<Integer> placedKeys = new HashSet<>();

  private long scannedBytes;
  private int scannedChars;

  DialectFile(OriginalText source, Dialect dialect, Migration.TreeReader reader)
      throws IOException {
    this.source = source;
    Node tree = reader.read(window(source.in.options()));
    bracketed = !tree.isBlock() || source.text.startsWith("{", offset(tree.location()));
    root = setting(tree);
    if (root.form == ValueForm.BLOCK) {
      root.at(NOWHERE, NOWHERE);
    }
    DialectSupport support = Dialects.of(dialect);
    if (support instanceof WritableDialect writable) {
      scan(writable);
    } else {
      find(support.commentMark());
    }
    CommentPlacer.place(source, root, comments);
  }

  /** Whether the file is one value in the manner of JSON, and no list of members. */
  boolean isBracketed() {
    return bracketed;
  }

  private Window window(ReadOptions options) {
    Source original = source.in.source();
    return new Window(Source.of(source.text).named(original.name(), original.path()), options);
  }

  private Setting setting(Node node) throws ConflException {
    Setting setting =
        switch (node.type()) {
          case START_BLOCK -> Setting.block();
          case START_ARRAY -> Setting.array();
          case INTEGER, FLOAT -> new Setting(ValueForm.LITERAL, node.text());
          case TRUE, FALSE -> Setting.scalar(node.type() == Event.TRUE);
          case NULL -> Setting.scalar(null);
          default -> Setting.scalar(node.text());
        };
    if (node.hasKey()) {
      setting.named(node.key()).quotesKey &= node.isKeyQuoted();
    }
    int start = offset(node.hasKey() ? node.keyLocation() : node.location());
    if (start != NOWHERE
        && !node.isRepeats()
        && !node.isLabelled()
        && (!node.hasKey() || placedKeys.add(start))) {
      setting.at(start, Math.max(start + 1, offset(node.end())));
    }
    if (node.isBlock()) {
      warnOfMerges(node);
    }
    if (!node.isScalar()) {
      for (Node child : node.isBlock() ? Repeats.LAST_WINS.members(node) : node.children()) {
        Setting converted = setting(child);
        converted.key = node.isBlock() ? converted.key : null;
        setting.children.add(converted);
      }
    }
    return setting;
  }

  /** One file cannot say that blocks merge for one target and make a list for another. */
  private void warnOfMerges(Node block) throws ConflException {
    for (List<Node> group : Repeats.byKey(block).values()) {
      Node last = group.get(group.size() - 1);
      if (group.stream().allMatch(each -> each.isBlock() && !each.isLabelled())
          && !Objects.equals(last.keyLocation().file(), group.get(0).keyLocation().file())) {
        source.warn(
            last.keyLocation(),
            "this block is merged with those of other files",
            "if they are a list, convert each file without resolving");
      }
    }
  }

  private int offset(Location place) {
    boolean here = Objects.equals(place.file(), source.in.source().name());
    return here ? source.offsetOf(place) : NOWHERE;
  }

  private void scan(WritableDialect dialect) throws IOException {
    Window in = window(source.in.options().withProblems(ProblemSink.FIRST_ERROR)).keepAll();
    SpanSource scanner = dialect.scanner(in);
    scanner.listen(
        (kind, start, end) -> {
          if (kind == Trivia.LINE_COMMENT || kind == Trivia.BLOCK_COMMENT) {
            scannedChars += in.text((int) scannedBytes, (int) start).length();
            scannedBytes = start;
            note(scannedChars, in.text((int) start, (int) end), kind);
          }
        });
    while (scanner.next() != Event.END) {
      // Only the comments between the events are of interest.
    }
  }

  private void note(int offset, String written, Trivia kind) {
    if (kind == Trivia.LINE_COMMENT) {
      comments.add(new SourceComment(offset, written.replaceFirst("^//", "#")));
      return;
    }
    List<String> lines = written.substring(2, written.length() - 2).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i).strip().replaceFirst("^\\*+( |$)", "");
      if (!text.isEmpty() || (i > 0 && i < lines.size() - 1)) {
        comments.add(new SourceComment(offset, "# " + text));
      }
    }
  }

  /** A dialect with no scanner has line comments only, and strings with backslash escapes. */
  private void find(String mark) {
    String text = source.text;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (text.startsWith(mark, at)) {
        int end = source.endOf(source.lineOf(at));
        note(at, text.substring(at, end), Trivia.LINE_COMMENT);
        at = end;
      } else if (c == '"' || c == '\'' || c == '`') {
        String triple = String.valueOf(c).repeat(3);
        String quote = text.startsWith(triple, at) ? triple : String.valueOf(c);
        at += quote.length();
        while (at < text.length() && !text.startsWith(quote, at)) {
          at += text.charAt(at) == '\\' ? 2 : 1;
        }
        at += quote.length();
      } else {
        at++;
      }
    }
  }

  @Override
  public List<Setting> documents() {
    return List.of(root);
  }

  @Override
  public void verify(int document, String confl) throws IOException {
    Window in = new Window(Source.of(confl), ReadOptions.DEFAULT);
    compare(root, setting(Dialects.of(Dialect.CONFL).read(in, null)));
  }

  private void compare(Setting expected, Setting actual) throws IOException {
    if (expected.form != actual.form
        || !expected.text.equals(actual.text)
        || !expected.name().equals(actual.name())
        || expected.children.size() != actual.children.size()) {
      throw ReadBack.differs(source, expected);
    }
    for (int i = 0; i < expected.children.size(); i++) {
      compare(expected.children.get(i), actual.children.get(i));
    }
  }
}
