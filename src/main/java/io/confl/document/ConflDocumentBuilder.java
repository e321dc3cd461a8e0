package io.confl.document;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.WritableDialect;
import io.confl.document.internal.file.OriginalEncoding;
import io.confl.document.internal.file.RecordingStream;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.ScanSettings;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how {@link ConflDocument}s are read, and reads them. The limits have the names and the
 * defaults of Jackson's {@code StreamReadConstraints}.
 */
public final class ConflDocumentBuilder {
  private Dialect dialect = Dialect.CONFL;
  private Charset charset = StandardCharsets.UTF_8;
  private @Nullable String sourceName;
  private boolean showSource;
  private boolean rawStrings;
  private boolean nginxEscapes;
  private int depth = Limits.DEFAULT.depth();
  private int stringLength = Limits.DEFAULT.stringLength();
  private int nameLength = Limits.DEFAULT.keyLength();
  private int numberLength = Limits.DEFAULT.numberLength();
  private long documentLength = Limits.DEFAULT.documentLength();
  private long tokens = Limits.DEFAULT.tokens();

  ConflDocumentBuilder() {}

  /**
   * Sets the syntax: confl, which is the default, nginx, UCL or NATS.
   *
   * @throws IllegalArgumentException for a dialect that is read-only
   */
  public ConflDocumentBuilder dialect(Dialect dialect) {
    if (!(Dialects.of(dialect) instanceof WritableDialect)) {
      throw new IllegalArgumentException(
          "Dialect."
              + dialect
              + " is read-only, so its files cannot be edited or formatted; convert the file"
              + " to confl first, with confl convert or by writing its value with ConflMapper");
    }
    this.dialect = dialect;
    return this;
  }

  /** Sets the encoding of bytes that have no byte order mark, and of a string when it is saved. */
  public ConflDocumentBuilder charset(Charset charset) {
    this.charset = Objects.requireNonNull(charset);
    return this;
  }

  /** Sets the name that errors show. The default is a file's path. */
  public ConflDocumentBuilder sourceName(@Nullable String name) {
    sourceName = name;
    return this;
  }

  /** Sets whether a syntax error shows its line. The default is not to, as configs hold secrets. */
  public ConflDocumentBuilder showSource(boolean show) {
    showSource = show;
    return this;
  }

  /** Sets whether double-quoted confl strings keep their backslashes, as with RAW_STRINGS. */
  public ConflDocumentBuilder rawStrings(boolean raw) {
    rawStrings = raw;
    return this;
  }

  /** Sets whether nginx's values are given and taken as nginx sees them, as with NGINX_ESCAPES. */
  public ConflDocumentBuilder nginxEscapes(boolean decoded) {
    nginxEscapes = decoded;
    return this;
  }

  /** Limits the nesting of blocks, arrays, labels and comments. */
  public ConflDocumentBuilder maxNestingDepth(int limit) {
    depth = notNegative(limit);
    return this;
  }

  /** Limits the chars of a string. */
  public ConflDocumentBuilder maxStringLength(int limit) {
    stringLength = notNegative(limit);
    return this;
  }

  /** Limits the chars of a key or a label. */
  public ConflDocumentBuilder maxNameLength(int limit) {
    nameLength = notNegative(limit);
    return this;
  }

  /** Limits the digits of a number. */
  public ConflDocumentBuilder maxNumberLength(int limit) {
    numberLength = notNegative(limit);
    return this;
  }

  /** Limits the length of the input; zero or less for no limit. */
  public ConflDocumentBuilder maxDocumentLength(long limit) {
    documentLength = limit > 0 ? limit : Long.MAX_VALUE;
    return this;
  }

  /** Limits the keys, scalars and brackets of the input; zero or less for no limit. */
  public ConflDocumentBuilder maxTokenCount(long limit) {
    tokens = limit > 0 ? limit : Long.MAX_VALUE;
    return this;
  }

  private static int notNegative(int limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("a limit cannot be negative");
    }
    return limit;
  }

  /** Parses text. */
  public ConflDocument parse(String text) throws ConflException {
    try {
      return document(settings(sourceName).read(Source.of(text)), OriginalEncoding.NONE);
    } catch (IOException e) {
      throw ScanSettings.inMemory(e);
    }
  }

  /** Parses bytes. */
  public ConflDocument parse(byte[] bytes) throws ConflException {
    try {
      return parse(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw ScanSettings.inMemory(e);
    }
  }

  /** Reads a stream to its end, and does not close it. */
  public ConflDocument parse(InputStream in) throws IOException {
    return parse(in, sourceName);
  }

  /** Reads a file. */
  public ConflDocument parse(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in, sourceName == null ? file.toString() : sourceName);
    }
  }

  /**
   * Lists every error and warning of a text, in its order, up to a hundred of each. Without an
   * error, {@link #parse(String)} accepts the text. Nothing is included or evaluated.
   */
  public List<Problem> check(String text) {
    return settings(sourceName).check(() -> Source.of(text));
  }

  /** Checks bytes, as {@link #check(String)} does a text. */
  public List<Problem> check(byte[] bytes) {
    return check(bytes, sourceName);
  }

  /** Checks a file, as {@link #check(String)} does a text. */
  public List<Problem> check(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      // A file over the limit is not read whole only to say so. A char has at most four bytes.
      int most =
          (int) Math.min(Math.min(documentLength, Integer.MAX_VALUE) * 4 + 8, Integer.MAX_VALUE);
      return check(in.readNBytes(most), sourceName == null ? file.toString() : sourceName);
    }
  }

  private List<Problem> check(byte[] bytes, @Nullable String name) {
    return settings(name).check(() -> Source.of(bytes, 0, bytes.length));
  }

  private ConflDocument parse(InputStream in, @Nullable String name) throws IOException {
    RecordingStream recording = new RecordingStream(in, charset);
    DocumentText text = settings(name).read(Source.of(recording));
    return document(text, OriginalEncoding.of(text, recording));
  }

  private ConflDocument document(DocumentText text, OriginalEncoding encoded) {
    return new ConflDocument(
        text, encoded, text.dialect().defaultPolicy() == DuplicateKeys.COLLECT);
  }

  private ScanSettings settings(@Nullable String name) {
    Limits limits =
        new Limits(depth, stringLength, nameLength, numberLength, documentLength, tokens);
    ReadOptions options =
        new ReadOptions(limits, charset, DuplicateKeys.LAST_WINS, showSource, rawStrings, false)
            .withDecodedEscapes(nginxEscapes);
    return new ScanSettings(dialect, options, name);
  }
}
