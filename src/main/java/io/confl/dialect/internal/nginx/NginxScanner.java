package io.confl.dialect.internal.nginx;

import io.confl.dialect.internal.nginx.write.NginxQuoting;
import io.confl.dialect.internal.scan.QueuedScanner;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The nginx grammar. A directive is a {@code KEY} and then, by its arguments:
 *
 * <ul>
 *   <li>none: {@code TRUE}, an empty span at the name's end;
 *   <li>one: a {@code STRING};
 *   <li>several: an array of them, whose start and end are empty spans;
 *   <li>a block: one {@code LABEL} over all the arguments, if there are any, then the block.
 * </ul>
 *
 * <p>A Lua block is a last argument with {@link Quote#BLOCK}, whose span holds its braces.
 */
public final class NginxScanner extends QueuedScanner {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]+");

  private List<ScannedToken> arguments = List.of();
  private boolean opensBlock;
  private @Nullable ScannedToken lastWhole;

  /** A stretch that was found to hold no {@code ;}, so that recovery need not search it again. */
  private long unendedFrom;

  private long unendedTo;

  /** The words of each label, by its place, that cannot be told from the label's own text. */
  final Map<Location, List<String>> ambiguousLabels = new HashMap<>();

  public NginxScanner(Window in) {
    this(in, KeyPath.ROOT);
  }

  NginxScanner(Window in, KeyPath root) {
    super(in, root);
  }

  /** From a key to its value's first event: the directive's arguments as they are written. */
  public List<ScannedToken> arguments() {
    return arguments;
  }

  /** From a key to its value's first event: whether a block of directives follows. */
  public boolean opensBlock() {
    return opensBlock;
  }

  /** At a key: whether its directive had no error. */
  boolean isWhole() {
    return token().equals(lastWhole);
  }

  @Override
  protected void scanStart() throws IOException {
    emit(tape.take(Event.START_BLOCK, 0));
  }

  @Override
  protected void scanNext() throws IOException {
    boolean atRoot = levels.depth() == 1;
    switch (NginxWords.skipGap(tape)) {
      case Window.END -> {
        if (!atRoot) {
          throw SyntaxCode.UNCLOSED_BRACKET.failure(
              levels.opener().location(),
              Failures.past(levels.opener().location(), "{"),
              "this block is never closed",
              "add the closing }");
        }
        emit(tape.take(Event.END_BLOCK, 0));
      }
      case '}' -> {
        if (atRoot) {
          throw tape.failure(
              SyntaxCode.UNMATCHED_BRACKET,
              0,
              "this '}' closes nothing",
              "remove it, or add the missing {");
        }
        emit(tape.take(Event.END_BLOCK, 1));
      }
      case ';' ->
          throw tape.failure(SyntaxCode.MISSING_KEY, 0, "this ';' ends no directive", "remove it");
      case '{' ->
          throw tape.failure(
              SyntaxCode.MISSING_KEY,
              0,
              "this block has no name",
              "put one before it, with no ';' between them");
      default -> directive();
    }
  }

  @Override
  protected void skipGap(boolean afterValue) throws IOException {
    NginxWords.skipGap(tape);
  }

  @Override
  protected boolean hasArrays() {
    return false;
  }

  @Override
  protected boolean takesText(String key) {
    return LuaBlock.isTakenBy(key);
  }

  private void directive() throws IOException {
    tape.refuseByteOrderMark();
    ScannedToken name = NginxWords.word(tape, Event.KEY);
    emit(name);
    ScannedToken flag = tape.take(Event.TRUE, 0, "true", Quote.BARE);
    arguments = new ArrayList<>();
    int c = NginxWords.skipGap(tape);
    for (; c != ';' && c != '{'; c = NginxWords.skipGap(tape)) {
      boolean knownUnended =
          name.start() > unendedFrom && name.start() < unendedTo && !arguments.isEmpty();
      if (c == '}' || c == Window.END || knownUnended) {
        unendedFrom = knownUnended ? unendedFrom : name.start();
        unendedTo = knownUnended ? unendedTo : tape.offset();
        throw SyntaxCode.MISSING_SEMICOLON.failure(
            name.location(),
            tape.end(name),
            "this directive has no ';'",
            hasSeparator(name)
                ? "nginx puts no : or = after a name, as YAML, TOML and confl do"
                : "end it with one; an argument that holds { or } needs quotes");
      }
      ScannedToken argument = NginxWords.word(tape, Event.STRING);
      arguments.add(argument);
      checkRoom(arguments.size(), argument.location());
      // So many words are too long for a label, which is known before they are all held.
      if (arguments.size() - 2 == tape.limits().keyLength() && NginxWords.leadToBrace(tape)) {
        throw tape.limits().keyTooLong(arguments.get(0).location());
      }
    }
    if (c == '{') {
      refuseQuantifier(arguments.isEmpty() ? name : arguments.get(arguments.size() - 1));
    }
    warnOfJoinedLines(name);
    opensBlock = c == '{' && !LuaBlock.isTakenBy(name.text());
    lastWhole = name;
    if (opensBlock) {
      emitLabel(name);
      emit(tape.take(Event.START_BLOCK, 1));
      return;
    } else if (c == '{') {
      arguments.add(LuaBlock.take(tape));
    } else {
      tape.pass(Trivia.TERMINATOR, 1);
    }
    emitValue(flag);
  }

  /** At a brace: the one in <code>^/\d{2}/</code> would open a block. */
  private void refuseQuantifier(ScannedToken word) throws IOException {
    int i = 1;
    while (Character.isDigit(tape.at(i)) || (i > 1 && tape.at(i) == ',')) {
      i++;
    }
    if (i > 1 && tape.at(i) == '}' && word.end() == tape.offset()) {
      throw tape.failure(
          SyntaxCode.AMBIGUOUS_VALUE,
          0,
          "this { would open a block inside a regular expression",
          "quote the expression");
    }
  }

  /** An argument that stands where the next directive's name would is likely to be that name. */
  private void warnOfJoinedLines(ScannedToken name) throws ConflException {
    int line = name.location().line();
    ScannedToken unended = name;
    for (ScannedToken word : arguments) {
      Location at = word.location();
      if (at.line() > line
          && at.column() == name.location().column()
          && word.quote() == Quote.BARE
          && NAME.matcher(word.text()).matches()) {
        warn(
            SyntaxCode.MISSING_SEMICOLON,
            unended,
            "this directive has no ';', so it takes line " + at.line() + " as further arguments",
            "end it with one, or indent the lines that belong to it");
        unended = word;
      }
      line = at.line();
    }
  }

  private boolean hasSeparator(ScannedToken name) {
    return name.text().endsWith(":")
        || (!arguments.isEmpty()
            && arguments.get(0).text().equals("=")
            && !name.text().equals("location"));
  }

  private void emitValue(ScannedToken flag) throws IOException {
    if (arguments.size() <= 1) {
      emit(arguments.isEmpty() ? flag : arguments.get(0));
      return;
    }
    ScannedToken first = arguments.get(0);
    ScannedToken last = arguments.get(arguments.size() - 1);
    emit(
        new ScannedToken(
            Event.START_ARRAY, "", Quote.BARE, first.start(), first.start(), first.location()));
    for (ScannedToken argument : arguments) {
      emit(argument);
    }
    emit(
        new ScannedToken(Event.END_ARRAY, "", Quote.BARE, last.end(), last.end(), last.location()));
  }

  private void emitLabel(ScannedToken name) throws IOException {
    if (arguments.isEmpty()) {
      return;
    }
    ScannedToken first = arguments.get(0);
    ScannedToken last = arguments.get(arguments.size() - 1);
    List<String> words = arguments.stream().map(ScannedToken::text).toList();
    String label = String.join(" ", words);
    if (name.text().equals("if") && label.startsWith("(") && label.endsWith(")")) {
      // A parenthesis that is a word of its own takes its joining space with it.
      int from = first.text().length() == 1 ? 2 : 1;
      int to = label.length() - (last.text().length() == 1 ? 2 : 1);
      label = label.substring(from, Math.max(from, to));
    } else if (label.indexOf(' ') >= 0 && !words.equals(NginxQuoting.split(name.text(), label))) {
      ambiguousLabels.put(first.location(), words);
    }
    Quote quote = arguments.size() == 1 ? first.quote() : Quote.BARE;
    emit(new ScannedToken(Event.LABEL, label, quote, first.start(), last.end(), first.location()));
  }
}
