package io.confl.document.internal.text;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.WritableDialect;
import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import io.confl.syntax.Problem.Severity;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.RepeatedValues;
import io.confl.syntax.internal.tree.TreeBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How one document is scanned, at first and again after each edit.
 *
 * @param options its charset is the one that the document is saved in
 */
public record ScanSettings(Dialect dialect, ReadOptions options, @Nullable String sourceName) {
  /** Reads a document as the plain reader does or, if only that fits it, as a resolver does. */
  public DocumentText read(Source source) throws IOException {
    Window in = window(source);
    try {
      return read(in);
    } catch (ConflException plain) {
      if (!mayNeedReferences() || plain instanceof LimitException || !held(in).contains("${")) {
        throw plain;
      }
      try {
        for (int i = in.limit(); in.at(i) != Window.END; i = in.limit()) {
          in.release(i);
        }
        return savedAs(in).withReferences().scan(held(in));
      } catch (ConflException second) {
        throw line(second) > line(plain) ? second : plain;
      }
    }
  }

  /** Lists the problems of a text, read in whichever of the two ways leaves fewer errors. */
  public List<Problem> check(Supplier<Source> text) {
    ProblemList found = check(text.get());
    if (found.hasErrors() && mayNeedReferences()) {
      ProblemList resolving = withReferences().check(text.get());
      int errors = found.only(Severity.ERROR).size();
      found = resolving.only(Severity.ERROR).size() < errors ? resolving : found;
    }
    return found.all().stream().map(problem -> Failures.withHint(problem, hint(problem))).toList();
  }

  private ProblemList check(Source source) {
    ProblemList found = new ProblemList(false);
    try {
      Window in = new Window(source.named(sourceName, null), options.withProblems(found));
      Node root = TreeBuilder.read(support().scanner(in), options.limits());
      if (support().defaultPolicy() == DuplicateKeys.LAST_WINS) {
        found.addAll(List.copyOf(RepeatedValues.in(root).values()));
      }
    } catch (IOException e) {
      found.stoppedBy(inMemory(e));
    }
    return found;
  }

  private static String held(Window in) {
    return in.text((int) -in.offset(0), in.limit());
  }

  private Window window(Source source) {
    return new Window(source.named(sourceName, null), options).keepAll();
  }

  private static int line(ConflException failure) {
    return failure.diagnostic().location().line();
  }

  private DocumentText read(Window in) throws IOException {

    try {
      return new TextReader(this, in, support().scanner(in)).read();
    } catch (LimitException e) {
      throw Failures.withHints(e, ScanSettings::hint);
    }
  }

  /** A document's limits are set on its own builder. */
  private static String hint(Problem problem) {
    String setting = Limits.settingOf(problem.code());
    return setting == null
        ? problem.hint()
        : "if that is meant, raise ConflDocument.builder()." + setting;
  }

  /** Scans a text in exactly this way. */
  public DocumentText scan(String text) throws ConflException {
    try {
      return read(window(Source.of(text)));
    } catch (IOException e) {
      throw inMemory(e);
    }
  }

  /** Reading from memory fails only for what was read. */
  public static ConflException inMemory(IOException failure) {
    if (failure instanceof ConflException inText) {
      return inText;
    }
    throw new UncheckedIOException(failure);
  }

  /** Whether text that fails here could be a <code>${base} { }</code>. */
  public boolean mayNeedReferences() {
    return support().hasReferences() && !options.references();
  }

  public ScanSettings withReferences() {
    return new ScanSettings(dialect, options.withReferences(), sourceName);
  }

  /** With the encoding that a window has found its bytes to be in. */
  ScanSettings savedAs(Window in) {
    return in.source().isChars() ? this : with(in.charset(), options.references());
  }

  ScanSettings withoutReferences() {
    return with(options.charset(), false);
  }

  private ScanSettings with(Charset charset, boolean references) {
    return new ScanSettings(
        dialect,
        new ReadOptions(
                options.limits(),
                charset,
                options.duplicateKeys(),
                options.showSource(),
                options.rawStrings(),
                references)
            .withDecodedEscapes(options.decodedEscapes()),
        sourceName);
  }

  public WritableDialect support() {
    return Dialects.writable(dialect).withDecodedEscapes(options.decodedEscapes());
  }

  /**
   * Whether text comes back the same from the document's charset. Some map two characters to one.
   */
  public boolean canSave(String text) {
    Charset charset = options.charset();
    if (!charset.canEncode()) {
      return false;
    }
    // UTF-32's decoder drops a leading byte order mark.
    String probe = " " + text;
    return probe.equals(new String(probe.getBytes(charset), charset));
  }
}
