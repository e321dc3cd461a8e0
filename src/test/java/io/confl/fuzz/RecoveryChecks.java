package io.confl.fuzz;

import static io.confl.fuzz.ReadChecks.require;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.WritableDialect;
import io.confl.document.ConflDocument;
import io.confl.resolve.Resolver;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.testing.Input;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** The promises of recovery, about any input; its length picks a dialect that has it. */
final class RecoveryChecks {
  private static final List<Dialect> DIALECTS =
      Stream.of(Dialect.values()).filter(d -> Dialects.of(d) instanceof WritableDialect).toList();

  private RecoveryChecks() {}

  static void check(byte[] input, Resolver resolver) throws IOException {
    Dialect dialect = DIALECTS.get(input.length % DIALECTS.size());
    check(input, Dialects.writable(dialect), resolver);
    ConflDocument.builder().dialect(dialect).check(input);
  }

  private static void check(byte[] input, WritableDialect dialect, Resolver resolver)
      throws IOException {
    ProblemList problems = new ProblemList(false);
    List<String> recovered = events(dialect, whole(input), problems, problems);
    ProblemList first = new ProblemList(false);
    List<String> plain = events(dialect, whole(input), ProblemSink.FIRST_ERROR, first);
    require(problems.hasErrors() == first.hasErrors(), "recovery changes what is accepted");
    require(first.hasErrors() || recovered.equals(plain), "recovery changes a valid text's events");
    for (Problem problem : problems.all()) {
      Location start = problem.location();
      Location end = problem.end();
      require(
          end.line() > start.line()
              || (end.line() == start.line() && end.column() >= start.column()),
          "a problem ends before it starts");
    }
    ProblemList trickled = new ProblemList(false);
    require(
        events(dialect, Source.of(Input.trickle(input, 3)), trickled, trickled).equals(recovered),
        "the buffer's end matters");
    try {
      ReadOptions options = ReadOptions.DEFAULT.withProblems(new ProblemList(false));
      dialect.read(new Window(whole(input), options.withReferences()), resolver);
    } catch (ConflException documented) {
      // Any other exception breaks the promise.
    }
  }

  private static Source whole(byte[] input) {
    return Source.of(input, 0, input.length);
  }

  /** Also requires that the events are balanced, and that each key has one value. */
  private static List<String> events(
      WritableDialect dialect, Source source, ProblemSink sink, ProblemList stops)
      throws IOException {
    SpanSource scanner =
        dialect.scanner(new Window(source, ReadOptions.DEFAULT.withProblems(sink)));
    List<String> events = new ArrayList<>();
    Deque<Event> open = new ArrayDeque<>();
    boolean keyed = false;
    try {
      for (Event event = scanner.next(); event != Event.END; event = scanner.next()) {
        events.add(event + " " + scanner.start() + "-" + scanner.end());
        boolean inBlock = open.peek() == Event.END_BLOCK;
        if (event == Event.END_BLOCK || event == Event.END_ARRAY) {
          require(open.poll() == event && !keyed, "an end does not fit its start");
        } else {
          require(event == Event.KEY ? inBlock && !keyed : keyed == inBlock, "a key is amiss");
          require(!open.isEmpty() || events.size() == 1, "there is a second root");
        }
        keyed = event == Event.KEY || event == Event.LABEL || event == Event.BASE;
        if (event == Event.START_BLOCK || event == Event.START_ARRAY) {
          open.push(event == Event.START_BLOCK ? Event.END_BLOCK : Event.END_ARRAY);
        }
      }
      require(open.isEmpty(), "a level stays open");
    } catch (ConflException e) {
      stops.addAll(e.problems());
    }
    return events;
  }
}
