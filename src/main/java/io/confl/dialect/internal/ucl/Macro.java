package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.DialectCode;
import io.confl.dialect.internal.scan.ScanPosition;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.SpanSource.Trivia;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A macro as written: {@code .name(option = value, ...) argument}.
 *
 * @param options each with its value, or the elements of its array
 */
record Macro(
    String name, Map<String, List<ScannedToken>> options, String argument, Location location) {
  private static final int MOST_OPTION_VALUES = 1000;

  /** At the dot: consumes the macro. */
  static Macro take(ScanPosition tape) throws IOException {
    int nameEnd = UclKeys.bareEnd(tape, 1);
    ScannedToken name = tape.take(Event.STRING, nameEnd, tape.text(1, nameEnd), Quote.BARE);
    if (name.text().length() > tape.limits().keyLength()) {
      throw tape.limits().keyTooLong(name.location());
    }
    Map<String, List<ScannedToken>> options = new HashMap<>();
    long end = name.end();
    UclGaps.skip(tape);
    if (tape.at(0) == '(') {
      takeOptions(tape, options);
      end = tape.offset();
    }
    String argument = "";
    // Only .priority(priority = 1) is whole without an argument.
    boolean whole = name.text().equals("priority") && !options.isEmpty();
    if (!whole || !UclGaps.endsValue(tape, UclGaps.spacesEnd(tape, 0))) {
      UclGaps.skip(tape);
      argument = takeArgument(tape);
      end = tape.offset();
    }
    tape.note(Trivia.MACRO, name.start(), end);
    return new Macro(name.text(), options, argument, name.location());
  }

  private static void takeOptions(ScanPosition tape, Map<String, List<ScannedToken>> options)
      throws IOException {
    Location opened = tape.location();
    tape.skip(1);
    int room = MOST_OPTION_VALUES;
    while (goesOn(tape, ')', opened, room)) {
      String key = UclKeys.take(tape, Event.STRING).text();
      UclGaps.skip(tape);
      if (UclKeys.isSeparator(tape.at(0))) {
        tape.skip(1);
        UclGaps.skip(tape);
      }
      List<ScannedToken> values = options.computeIfAbsent(key, k -> new ArrayList<>());
      room--;
      if (tape.at(0) == '[') {
        Location bracket = tape.location();
        tape.skip(1);
        while (goesOn(tape, ']', bracket, room--)) {
          values.add(UclScalars.take(tape, true));
        }
      } else {
        values.add(UclScalars.take(tape, true));
      }
    }
  }

  private static boolean goesOn(ScanPosition tape, char closer, Location opened, int room)
      throws IOException {
    UclGaps.skipTerminators(tape);
    if (tape.at(0) == closer) {
      tape.skip(1);
      return false;
    } else if (tape.at(0) == Window.END || room <= 0) {
      throw SyntaxCode.UNCLOSED_BRACKET.failure(
          opened,
          Failures.past(opened, "("),
          "these options are not closed",
          "add the closing " + closer);
    }
    return true;
  }

  /** An argument has no escapes, so a Windows path stands as it is. */
  private static String takeArgument(ScanPosition tape) throws IOException {
    int first = tape.at(0);
    int end;
    if (first == '"') {
      end = UclStrings.doubleQuotedEnd(tape, 0);
    } else if (first == '\'') {
      return UclStrings.singleQuoted(tape).text();
    } else if (first == '{') {
      for (end = 1; tape.at(end - 1) != '}'; end++) {
        if (tape.at(end) == Window.END) {
          throw tape.failure(
              SyntaxCode.UNCLOSED_BRACKET,
              0,
              "this macro's argument is never closed",
              "add the closing }");
        }
      }
    } else {
      end = UclScalars.bareEnd(tape, false);
    }
    String text = first == '"' || first == '{' ? tape.text(1, end - 1) : tape.text(0, end);
    return tape.take(Event.STRING, end, first == '{' ? text.strip() : text, Quote.BARE).text();
  }

  boolean flag(String option) throws ConflException {
    ScannedToken value = single(option);
    if (value != null && value.event() != Event.TRUE && value.event() != Event.FALSE) {
      throw badOption(option, "true or false");
    }
    return value != null && value.event() == Event.TRUE;
  }

  @Nullable String text(String option) throws ConflException {
    ScannedToken value = single(option);
    return value == null ? null : value.text();
  }

  /** An option that takes one of some words; the first is the default. */
  String choice(String option, String... words) throws ConflException {
    String given = text(option);
    for (String word : words) {
      if (given == null || given.equalsIgnoreCase(word)) {
        return word;
      }
    }
    throw badOption(option, "one of " + String.join(", ", words));
  }

  private @Nullable ScannedToken single(String option) throws ConflException {
    List<ScannedToken> values = options.get(option);
    if (values != null && values.size() != 1) {
      throw badOption(option, "one value");
    }
    return values == null ? null : values.get(0);
  }

  private ConflException badOption(String option, String expected) {
    List<ScannedToken> values = options.getOrDefault(option, List.of());
    return DialectCode.BAD_MACRO.failure(
        values.isEmpty() ? location : values.get(0).location(),
        "the option '" + option + "' of ." + name + " has a wrong value",
        "give it " + expected + ", and separate options with , or ;");
  }

  ConflException failure(String cause, String hint) {
    return DialectCode.BAD_MACRO.failure(
        location, Failures.past(location, "." + name), cause, hint);
  }
}
