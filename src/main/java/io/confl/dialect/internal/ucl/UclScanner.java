package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.BracketScanner;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The UCL grammar. Its events are those of confl's scanner, but for these:
 *
 * <ul>
 *   <li>labels nest and never fold, and may also lead to an array;
 *   <li>a number's text is its value as JSON, whatever its base and unit;
 *   <li>variables stay in their strings, and a macro is trivia, as a block comment is.
 * </ul>
 */
public final class UclScanner extends BracketScanner {
  private final boolean stopsAtMacros;
  private @Nullable Macro macro;

  public UclScanner(Window in) {
    this(in, KeyPath.ROOT, false);
  }

  /** One that stops at macros gives a {@code NULL} with no key for each; see {@link #macro}. */
  UclScanner(Window in, KeyPath root, boolean stopsAtMacros) {
    super(in, root);
    this.stopsAtMacros = stopsAtMacros;
  }

  /** Whether the event last returned stands for a macro. */
  boolean isAtMacro() {
    return macro != null;
  }

  Macro macro() {
    return Objects.requireNonNull(macro);
  }

  @Override
  protected void scanStart() throws IOException {
    ScannedToken bareRoot = tape.take(Event.START_BLOCK, 0);
    UclGaps.skip(tape);
    emit(UclKeys.isOpener(tape.at(0)) ? opener() : bareRoot);
  }

  @Override
  protected void scanNext() throws IOException {
    macro = null;
    UclGaps.skip(tape);
    int c = tape.at(0);
    if (c == Window.END || c == '}' || c == ']') {
      close(c);
    } else if (inArray()) {
      value();
    } else if (c == '.') {
      ScannedToken standIn = tape.take(Event.NULL, 0);
      Macro found = Macro.take(tape);
      UclGaps.skipTerminators(tape);
      if (stopsAtMacros) {
        macro = found;
        emit(standIn);
      }
    } else {
      member();
    }
  }

  @Override
  protected void skipGap(boolean afterValue) throws IOException {
    macro = null;
    if (afterValue) {
      UclGaps.skipTerminators(tape);
    }
    UclGaps.skip(tape);
  }

  private void member() throws IOException {
    ScannedToken key = UclKeys.take(tape, Event.KEY);
    emit(key);
    boolean lineEnded = UclGaps.skip(tape);
    int labels = lineEnded ? 0 : UclKeys.countLabels(tape);
    for (int i = 0; i < labels; i++) {
      emit(UclKeys.take(tape, Event.LABEL));
      UclGaps.skip(tape);
    }
    boolean separated = UclKeys.isSeparator(tape.at(0));
    if (separated) {
      tape.pass(Trivia.SEPARATOR, 1);
      lineEnded = UclGaps.skip(tape);
    }
    if (UclKeys.isSeparator(tape.at(0))) {
      throw tape.failure(
          SyntaxCode.BAD_SEPARATOR,
          0,
          "the key has a second separator",
          "remove it, or quote the value");
    } else if (UclGaps.endsValue(tape, 0) || (lineEnded && !isValueOnALaterLine(separated))) {
      throw SyntaxCode.MISSING_VALUE.failure(
          key.location(),
          tape.end(key),
          "this key has no value",
          "write one on its line; the empty string is \"\", and a value that starts with # needs"
              + " quotes");
    }
    value();
  }

  /** libucl takes the next line whatever it holds, and so swallows the next member. */
  private boolean isValueOnALaterLine(boolean separated) throws IOException {
    int c = tape.at(0);
    boolean quoted = c == '"' || c == '\'' || c == '<';
    boolean isMacroOrYaml = c == '.' ? tape.at(1) >= 'a' : c == '-' && tape.at(1) == ' ';
    return UclKeys.isOpener(c)
        || ((separated || quoted) && !isMacroOrYaml && !UclKeys.startsMember(tape));
  }

  private void value() throws IOException {
    if (UclKeys.isOpener(tape.at(0))) {
      emit(opener());
      return;
    }
    ScannedToken scalar = UclScalars.take(tape, false);
    int next = UclGaps.spacesEnd(tape, 0);
    if (!UclGaps.endsValue(tape, next)) {
      throw tape.failure(
          SyntaxCode.TEXT_AFTER_VALUE,
          next,
          "text follows the closing quote",
          UclStrings.AFTER_QUOTE);
    }
    emit(scalar);
    UclGaps.skipTerminators(tape);
  }

  @Override
  protected void skipAfterBracket() throws IOException {
    UclGaps.skipTerminators(tape);
  }
}
