package io.confl.cli.lsp;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.WritableDialect;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/**
 * One version of an open file. The protocol counts columns in chars, as a {@link Location} does.
 */
record Document(String uri, int version, Dialect dialect, String text) {
  private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n]");

  /**
   * Picks the dialect by the language id, and then by the file's name.
   *
   * @param usual for a file that tells nothing
   */
  static Document of(TextDocumentItem item, Dialect usual) {
    String uri = item.getUri().toLowerCase(Locale.ROOT);
    String name = uri.substring(uri.lastIndexOf('/') + 1);
    Dialect byId = null;
    Dialect byName = null;
    for (Dialect each : Dialect.values()) {
      String id = each.name().toLowerCase(Locale.ROOT);
      if (Dialects.of(each) instanceof WritableDialect) {
        byId = id.equalsIgnoreCase(item.getLanguageId()) ? each : byId;
        boolean isNamed = name.endsWith("." + id) || name.matches(id + "([-_.].*)?\\.conf");
        byName = isNamed || (byName == null && uri.contains("/etc/" + id + "/")) ? each : byName;
      }
    }
    Dialect dialect = byId != null ? byId : byName != null ? byName : usual;
    return new Document(item.getUri(), item.getVersion(), dialect, item.getText());
  }

  Document withText(int newVersion, String newText) {
    return new Document(uri, newVersion, dialect, newText);
  }

  /** Null for a buffer that is no local file. */
  @Nullable Path path() {
    try {
      return uri.startsWith("file:") ? Path.of(URI.create(uri)) : null;
    } catch (IllegalArgumentException notLocal) {
      return null;
    }
  }

  String name() {
    return Objects.toString(path(), uri);
  }

  Source source() {
    return Source.of(text).named(name(), path());
  }

  /** The text as it is written, however broken; null if it is over a limit. */
  @Nullable Node tree() throws IOException {
    try {
      return Dialects.of(dialect).read(window(), null);
    } catch (ConflException hopeless) {
      return null;
    }
  }

  Window window() {
    return new Window(source(), ReadOptions.DEFAULT.withProblems(new ProblemList(false))).keepAll();
  }

  /** A location does not count a byte order mark, which an editor may have left in the text. */
  Position position(Location at) {
    int mark = at.line() == 1 && text.startsWith("\uFEFF") ? 1 : 0;
    return new Position(Math.max(0, at.line() - 1), Math.max(0, at.column() - 1) + mark);
  }

  Range range(Location start, Location end) {
    return span(position(start), position(end));
  }

  /** Clients refuse a range that ends before it starts. */
  static Range span(Position start, Position end) {
    return new Range(start, isBefore(end, start) ? start : end);
  }

  Range keyRange(Node member) {
    return range(member.keyLocation(), member.keyEnd());
  }

  static boolean isBefore(Position one, Position other) {
    return one.getLine() != other.getLine()
        ? one.getLine() < other.getLine()
        : one.getCharacter() < other.getCharacter();
  }

  static boolean touch(Range one, Range other) {
    return !isBefore(one.getEnd(), other.getStart()) && !isBefore(other.getEnd(), one.getStart());
  }

  /** A position past the end of its line or of the text stands for that end. */
  int offset(Position at) {
    Matcher ends = LINE_END.matcher(text);
    int start = 0;
    for (int line = 0; line < at.getLine(); line++) {
      if (!ends.find()) {
        return text.length();
      }
      start = ends.end();
    }
    int length = (ends.find() ? ends.start() : text.length()) - start;
    return start + Math.max(0, Math.min(at.getCharacter(), length));
  }

  Position position(int offset) {
    int line = 0;
    int start = 0;
    for (Matcher ends = LINE_END.matcher(text).region(0, offset); ends.find(); line++) {
      start = ends.end();
    }
    return new Position(line, offset - start);
  }

  Range range(int from, int to) {
    return new Range(position(from), position(to));
  }
}
