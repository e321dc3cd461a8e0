package io.confl.cli.migration;

import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.resolve.Resolver;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way in: reads a file of any format, and gives it as confl text or as trees. */
public final class Migration {
  /** Makes the tree that is to be written of the one that a dialect's reader gives. */
  public interface TreeReader {
    Node read(Window in) throws IOException;
  }

  private final OriginalText source;
  private final boolean charsetAssumed;
  private final @Nullable Resolver resolver;

  /**
   * Takes the text of a window that has not been opened. Warnings go to the window's sink.
   *
   * @param charsetAssumed whether the user named no encoding
   * @param resolver what was granted; with null, HOCON's substitutions are carried, not resolved
   */
  public Migration(Window in, boolean charsetAssumed, @Nullable Resolver resolver)
      throws IOException {
    source = new OriginalText(in);
    this.charsetAssumed = charsetAssumed;
    this.resolver = resolver;
  }

  /** Returns confl with the source's comments, once it has read back with the source's value. */
  public String toConfl(ForeignFormat format) throws IOException {
    return write(read(format, true));
  }

  /**
   * The same for JSON or one of the library's own dialects.
   *
   * @param untouched whether this is confl of which nothing is to be resolved or settled
   */
  public String toConfl(Dialect dialect, boolean untouched, TreeReader reader) throws IOException {
    DialectFile file = new DialectFile(source, dialect, reader);
    // Only the document keeps labels, includes and references as they are.
    return untouched && !file.isBracketed()
        ? ConflDocument.parse(source.text).format().toString()
        : write(file);
  }

  /** Returns the one document of a file, for a target that cannot hold several. */
  public static Node only(List<Node> documents) throws ConflException {
    if (documents.size() > 1) {
      throw MigrationCode.NO_EQUIVALENT.failure(
          documents.get(1).location(),
          "a second document starts here",
          "only convert --to confl, yaml or properties takes several");
    }
    return documents.get(0);
  }

  /** Returns the value of each document, with the places that it has in the source. */
  public List<Node> toTrees(ForeignFormat format) throws IOException {
    return read(format, false).documents().stream().map(this::node).toList();
  }

  private ForeignFile read(ForeignFormat format, boolean forConfl) throws IOException {
    return switch (format) {
      case YAML -> new YamlFile(source);
      case PROPERTIES -> new PropertiesFile(source, charsetAssumed, forConfl);
      case TOML -> new TomlFile(source);
      case HOCON ->
          forConfl && resolver == null
              ? new HoconFile(source)
              : new ResolvedHoconFile(source, resolver);
    };
  }

  private String write(ForeignFile file) throws IOException {
    List<Setting> documents = file.documents();
    if (documents.size() > 1) {
      SpringDocuments.check(source, documents);
    }
    List<String> sections = new ArrayList<>();
    for (Setting document : documents) {
      String confl = ConflPrinter.print(document);
      file.verify(sections.size(), confl);
      sections.add(confl);
    }
    return String.join("\n" + ConflPrinter.DOCUMENT_SEPARATOR + "\n", sections);
  }

  private Node node(Setting setting) {
    Location at = source.location(setting.place());
    List<Node> children = setting.children.stream().map(this::node).toList();
    Node value =
        switch (setting.form) {
          case BLOCK -> Node.block(children, at, at);
          case ARRAY -> Node.array(children, at, at);
          case LITERAL ->
              Node.scalar(Literals.typeOf(setting.text), setting.text, Quote.BARE, at, at);
          default -> Node.scalar(Event.STRING, setting.text, Quote.DOUBLE, at, at);
        };
    return setting.key == null
        ? value
        : value.withKey(setting.key, at, at).withQuotedKey(setting.quotesKey);
  }
}
