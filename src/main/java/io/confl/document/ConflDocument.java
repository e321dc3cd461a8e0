package io.confl.document;

import io.confl.dialect.Dialect;
import io.confl.document.internal.edit.Editor;
import io.confl.document.internal.file.AtomicFile;
import io.confl.document.internal.file.OriginalEncoding;
import io.confl.document.internal.format.Formatter;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.EditCode;
import io.confl.document.internal.text.Item;
import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.KeyPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A confl, nginx, UCL or NATS file that can be edited, and that keeps every byte which an edit does
 * not have to change.
 *
 * <p>A path is written {@code a.b[0]} or {@code a."x.y"}; the empty path is the root, and a
 * malformed one is an {@link IllegalArgumentException}. It finds a key whether that is written
 * nested, dotted or both. Values are plain Java: null, booleans, numbers, strings, lists, and maps
 * with string keys. Nothing is resolved: a reference is text.
 *
 * <p>Each edit is scanned in its place before it is kept. One that would not read back, or that
 * would change another value, throws {@link ConflException} and leaves the document as it was.
 *
 * <p>A document is not thread-safe, not even for reading.
 */
public final class ConflDocument {
  /** Several edits that are to be made together. */
  @FunctionalInterface
  public interface Edits {
    /** Makes the edits. */
    void applyTo(ConflDocument document) throws IOException;
  }

  private final DocumentText text;
  private final OriginalEncoding encoded;
  private final Editor editor;

  ConflDocument(DocumentText text, OriginalEncoding encoded, boolean collects) {
    this.text = text;
    this.encoded = encoded;
    editor = new Editor(text, collects);
  }

  /** Returns a builder, to choose the dialect, the charset or the limits. */
  public static ConflDocumentBuilder builder() {
    return new ConflDocumentBuilder();
  }

  /** Parses confl text, which is saved as UTF-8. */
  public static ConflDocument parse(String text) throws ConflException {
    return builder().parse(text);
  }

  /** Parses confl in UTF-8, UTF-16 or UTF-32. */
  public static ConflDocument parse(byte[] bytes) throws ConflException {
    return builder().parse(bytes);
  }

  /** Reads a confl file in UTF-8, UTF-16 or UTF-32. */
  public static ConflDocument parse(Path file) throws IOException {
    return builder().parse(file);
  }

  /**
   * Lists every error and warning of a confl text; see {@link ConflDocumentBuilder#check(String)}.
   */
  public static List<Problem> check(String text) {
    return builder().check(text);
  }

  /** Lists every error and warning of confl in bytes. */
  public static List<Problem> check(byte[] bytes) {
    return builder().check(bytes);
  }

  /** Lists every error and warning of a confl file. */
  public static List<Problem> check(Path file) throws IOException {
    return builder().check(file);
  }

  /** Returns the syntax that it was read in, and is edited in. */
  public Dialect dialect() {
    return text.settings().dialect();
  }

  /**
   * Returns a view of this same document in which a repeated key is the array of its occurrences,
   * as it always is in nginx and UCL. In confl the last occurrence wins otherwise.
   */
  public ConflDocument collecting() {
    return new ConflDocument(text, encoded, true);
  }

  /** Returns whether there is a value at the path, be it null. */
  public boolean has(String path) {
    return editor.has(KeyPath.parse(path));
  }

  /**
   * Returns a copy of the value at the path, or null if there is none. An integer is the smallest
   * of {@code Integer}, {@code Long} and {@code BigInteger} that holds it, and another number a
   * {@code BigDecimal}.
   */
  public @Nullable Object get(String path) {
    return editor.get(KeyPath.parse(path));
  }

  /**
   * Returns a value as it is written, quotes and all. It is empty if there is none, or if the value
   * is spread over several members, as that of labelled blocks is.
   */
  public Optional<String> source(String path) {
    return Optional.ofNullable(editor.source(KeyPath.parse(path)));
  }

  /**
   * Sets a value, and creates its missing parents. A string stays text whatever it holds, also to a
   * resolver. A value that equals the present one changes nothing.
   *
   * @throws IllegalArgumentException if the value is not plain
   */
  public ConflDocument set(String path, @Nullable Object value) throws ConflException {
    editor.set(KeyPath.parse(path), value);
    return this;
  }

  /** Sets a value from its text in this dialect, such as {@code 10s} or <code>${base}</code>. */
  public ConflDocument setSource(String path, String source) throws ConflException {
    editor.setSource(KeyPath.parse(path), source);
    return this;
  }

  /** Adds an element to the end of an array, which is created if it is missing. */
  public ConflDocument append(String path, @Nullable Object value) throws ConflException {
    editor.append(KeyPath.parse(path), value);
    return this;
  }

  /** Adds one more occurrence of a key, after its last. */
  public ConflDocument add(String path, @Nullable Object value) throws ConflException {
    editor.add(KeyPath.parse(path), value);
    return this;
  }

  /** Adds an element before the one at the path, or an occurrence of a key before that one. */
  public ConflDocument insertBefore(String path, @Nullable Object value) throws ConflException {
    editor.insertBefore(KeyPath.parse(path), value);
    return this;
  }

  /** Adds a member to a block, so that the given number of its members stand before it. */
  public ConflDocument insert(String blockPath, int index, String key, @Nullable Object value)
      throws ConflException {
    editor.insert(KeyPath.parse(blockPath), index, key, value);
    return this;
  }

  /**
   * Removes an element, or every occurrence of a key, with its own comments.
   *
   * @return whether there was a value at the path
   */
  public boolean remove(String path) throws ConflException {
    return editor.remove(KeyPath.parse(path));
  }

  /**
   * Gives every occurrence of a key, or a label, another name. Its position, value and comments
   * stay. Of a dotted key, only the path's last step changes.
   *
   * @throws ConflException if there is no such key, or if the block has the new one already
   */
  public ConflDocument rename(String path, String key) throws ConflException {
    editor.rename(KeyPath.parse(path), key);
    return this;
  }

  /** Returns the comment lines right above a member, or else the comment behind it, unmarked. */
  public Optional<String> comment(String path) {
    return Optional.ofNullable(editor.comment(KeyPath.parse(path)));
  }

  /** Replaces the comment that {@link #comment} gives, or adds one. Null removes the comments. */
  public ConflDocument setComment(String path, @Nullable String comment) throws ConflException {
    editor.setComment(KeyPath.parse(path), comment);
    return this;
  }

  /**
   * Returns the directives of an nginx block in order; their positions are those of {@link
   * #insert}.
   *
   * @throws IllegalStateException if the dialect is not nginx
   * @throws IllegalArgumentException if the path does not lead to one block
   */
  public List<Directive> directives(String blockPath) {
    if (!text.dialect().hasDirectives()) {
      throw new IllegalStateException("only an nginx document has directives; use get");
    }
    KeyPath path = KeyPath.parse(blockPath);
    Item block = editor.block(path);
    if (block == null) {
      throw new IllegalArgumentException(
          "there is no one block at "
              + path.abbreviated()
              + "; give each label, and an index for a name that repeats");
    }
    return Directives.of(text.scope(block), path);
  }

  /** Makes several edits, and takes all of them back if anything is thrown. */
  public ConflDocument atomically(Edits edits) throws IOException {
    text.atomically(() -> edits.applyTo(this));
    return this;
  }

  /**
   * Lays the document out canonically. Its comments, single blank lines and value stay. If the
   * layout would change a value, the document stays as it is; {@link #formatOrThrow} tells.
   */
  public ConflDocument format() throws ConflException {
    text.atomically(() -> Formatter.format(text));
    return this;
  }

  /** As {@link #format}, but fails at the member that keeps the document from being formatted. */
  public ConflDocument formatOrThrow() throws ConflException {
    text.atomically(
        () -> {
          Item obstacle = Formatter.format(text);
          if (obstacle != null) {
            throw EditCode.UNFORMATTABLE.failure(
                text.locate(obstacle),
                "the file cannot be formatted, as a value would change",
                "remove any bracket too many, and quote what holds brackets, quotes or comment marks");
          }
        });
    return this;
  }

  /**
   * Returns the document in the encoding that it was read in, with its byte order mark.
   *
   * @throws ConflException if it was parsed from a string that its charset cannot hold
   */
  public byte[] toBytes() throws ConflException {
    return encoded.bytesOf(text);
  }

  /**
   * Writes a temporary file, syncs it and renames it, so that on any failure the old file is whole.
   * Permissions and the owner are kept, and a symbolic link is followed.
   */
  public void save(Path file) throws IOException {
    AtomicFile.write(file, toBytes());
  }

  /** Returns the document's text. A byte order mark is its first character, U+FEFF. */
  @Override
  public String toString() {
    return text.toString();
  }
}
