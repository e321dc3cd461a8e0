package io.confl.bind.internal;

import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.ProblemCode;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The errors and the unknown keys of a read: puts each in its place, and throws them together. */
public final class BindErrors {
  private final Binding at;

  private Map<Throwable, BindReport> thrown = Map.of();

  BindErrors(Binding binding) {
    at = binding;
  }

  @Nullable Object reportAll(boolean strict, BindStep read) throws IOException {
    List<UnknownMember> unknown = at.unknownKeys().members;
    BindReport report = null;
    Object value = null;
    try {
      value = read.run();
    } catch (IOException | RuntimeException e) {
      report = explain(e);
      if (report == null) {
        throw e;
      }
    } catch (StackOverflowError e) {
      // Databind recurses into a type that holds itself, and no count of levels suits every stack.
      String cause = "this is nested too deeply to be bound";
      report = here(SyntaxCode.TOO_DEEP, cause, "nest it less, or raise -Xss", null);
    }
    List<Problem> more = at.usage == null ? List.of() : check(at.usage, value);
    if (report == null && more.isEmpty() && (!strict || unknown.isEmpty())) {
      return value;
    }
    BindReport all = report == null ? new BindReport() : report;
    more.forEach(all::add);
    throw fail(all.addUnknown(unknown));
  }

  /** The violations, and the warnings if they count as errors. */
  private List<Problem> check(KeyUsage usage, @Nullable Object value) throws IOException {
    List<Problem> errors = new ArrayList<>();
    ValueCheck check = at.binder().valueCheck();
    if (usage.problems != null) {
      errors.addAll(usage.problems.only(Problem.Severity.ERROR));
      errors.addAll(check == null ? List.of() : check.check(at, value));
    }
    return errors;
  }

  /** Reads, and puts a failure in its place while the cursor is still there. */
  @Nullable Object explaining(BindStep read) throws IOException {
    try {
      return read.run();
    } catch (IOException | RuntimeException e) {
      BindReport report = reportOf(e) == null ? explain(e) : null;
      if (report == null) {
        throw e;
      }
      throw fail(report);
    }
  }

  /** Reads only to find errors, which go to a report. */
  public void check(BindReport report, BindStep read) {
    try {
      if (!report.isFull()) {
        read.run();
      }
    } catch (IOException | RuntimeException e) {
      // Any other failure, such as a reference to an object that was not made, may only follow
      // from the first.
      BindReport more = explain(e);
      if (more != null) {
        report.add(more);
      }
    }
  }

  /** Checks the children of a level from an index on, each by itself. */
  public void checkChildren(Level level, int from, BindReport report, Delegate jackson) {
    for (int i = from; i < level.size() && !report.isFull(); i++) {
      int index = i;
      String name = level.inBlock() ? level.name(i) : "";
      Node child = level.values().get(i);
      check(report, () -> at.detour(level, index, child, () -> jackson.readChild(name)));
    }
  }

  /** Binds a map or a list. After a failure it checks the children that are left. */
  public @Nullable Object readAll(Level level, Delegate jackson) throws IOException {
    Object owner = level.attachment();
    try {
      return jackson.read();
    } catch (IOException | RuntimeException e) {
      Mismatch mismatch = examine(e);
      if (mismatch != null
          && owner instanceof Owner array
          && array.type().isArray()
          && array.type().equals(mismatch.type())
          && at.cursor().holder() == level) {
        // Jackson blames an array of primitives for its element.
        mismatch = mismatch.of(array.type().getComponentType());
      }
      BindReport report = mismatch == null ? reportOf(e) : explain(mismatch);
      if (report == null) {
        throw e;
      }
      checkChildren(level, level.index() + 1, report, jackson);
      throw fail(report);
    }
  }

  /** The exception to throw for a report, unless it is unchecked and is thrown right here. */
  public IOException fail(BindReport report) {
    Exception failure = at.binder().exception(report);
    thrown = thrown.isEmpty() ? new IdentityHashMap<>() : thrown;
    thrown.put(failure, report);
    return checked(failure);
  }

  /** Returns a checked exception, and throws any other. */
  public static IOException checked(Exception failure) {
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    return (IOException) failure;
  }

  /** The report of a failure that came from here, also if {@code convertValue} has wrapped it. */
  @Nullable BindReport reportOf(Throwable failure) {
    for (Throwable cause : Mismatch.causes(failure)) {
      if (thrown.containsKey(cause)) {
        return thrown.get(cause);
      }
    }
    return null;
  }

  /** What a failure says, if it is Jackson's or the application's and has yet to be explained. */
  public @Nullable Mismatch examine(Exception failure) {
    return reportOf(failure) == null ? at.binder().examine(failure) : null;
  }

  /** The report for a failure where the cursor stands; null if it is to pass unchanged. */
  public @Nullable BindReport explain(Exception failure) {
    Mismatch mismatch = examine(failure);
    return mismatch == null ? reportOf(failure) : explain(mismatch);
  }

  public BindReport explain(Mismatch mismatch) {
    return explain(mismatch, at.cursor().event() == Event.KEY);
  }

  private BindReport explain(Mismatch mismatch, boolean isKey) {
    List<Problem> problems = new ArrayList<>();
    for (Problem inner : mismatch.problems()) {
      boolean hasPlace = inner.location().line() > 0;
      problems.add(
          hasPlace ? inner : problem(BindCode.REJECTED_VALUE, inner.cause(), inner.hint()));
    }
    if (problems.isEmpty()) {
      String cause = Wording.cause(mismatch, at, isKey);
      BindCode code = mismatch.kind().code;
      problems.add(
          isKey || code == BindCode.UNKNOWN_KEY
              ? problemAtKey(code, cause, "")
              : problem(code, cause, ""));
    }
    BindReport report = new BindReport();
    for (Problem problem : problems) {
      report.add(new BindReport.Fault(problem, path(), mismatch.type(), mismatch.cause()));
    }
    return report;
  }

  /** The report for a failure of a child that the cursor has passed. */
  public BindReport explainAt(Level holder, int index, Mismatch mismatch) {
    try {
      return at.cursor().detour(holder, index, holder.values().get(index), () -> explain(mismatch));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The report of an error in the current value. */
  public BindReport here(ProblemCode code, String cause, String hint, @Nullable Class<?> type) {
    return new BindReport()
        .add(new BindReport.Fault(problem(code, cause, hint), path(), type, null));
  }

  /** The failure for a current value that is none of its type. */
  public IOException wrongValue(String cause, String hint, @Nullable Class<?> type) {
    return fail(here(BindCode.WRONG_VALUE, cause, hint, type));
  }

  /** The report of an error at the current value's key. */
  public BindReport atKey(ProblemCode code, String cause, String hint, Class<?> type) {
    Problem problem = problemAtKey(code, cause, hint);
    return new BindReport().add(new BindReport.Fault(problem, path(), type, null));
  }

  /** The report of an error at the key of one of the current block's members. */
  public BindReport atMember(Node member, String cause, String hint, Class<?> type) {
    Problem problem =
        problem(BindCode.WRONG_VALUE, member.keyLocation(), member.keyEnd(), cause, hint);
    return new BindReport().add(new BindReport.Fault(problem, path(), type, null));
  }

  /** The report of the keys that a bean's block lacks, wherever the cursor stands. */
  public BindReport missing(Level block, List<String> keys, boolean areRequired, Class<?> type) {
    boolean one = keys.size() == 1;
    String names = String.join(", ", keys);
    String cause = one ? "the key " + names + " is missing" : "the keys " + names + " are missing";
    String hint = !areRequired ? "" : one ? "it is required" : "they are required";
    Node key = Objects.requireNonNull(block.parent()).members().get(block.position());
    Diagnostic text = new Diagnostic(key.keyLocation(), block.path().abbreviated(), cause, hint);
    List<BindReport.Reference> path = Owner.pathToMember(block, type, keys.get(0));
    return new BindReport()
        .add(
            new BindReport.Fault(
                BindCode.REQUIRED_KEY.error(text, key.keyEnd()), path, type, null));
  }

  /** An error in the current value. */
  public Problem problem(ProblemCode code, String cause, String hint) {
    Node value = at.value();
    if (at.cursor().event() == Event.KEY) {
      return problemAtKey(code, cause, hint);
    }
    Location start = value.location();
    return problem(code, start, value.isScalar() ? value.end() : start, cause, hint);
  }

  private Problem problemAtKey(ProblemCode code, String cause, String hint) {
    Node member = at.cursor().member();
    return problem(code, member.keyLocation(), member.keyEnd(), cause, hint);
  }

  private Problem problem(
      ProblemCode code, Location start, Location end, String cause, String hint) {
    return code.error(new Diagnostic(start, at.cursor().path().abbreviated(), cause, hint), end);
  }

  private List<BindReport.Reference> path() {
    Level holder = at.cursor().holder();
    return Owner.pathTo(holder, holder.index());
  }

  /** Reads the key of the map entry that the cursor is at. */
  public void readKey(BindStep read) throws IOException {
    try {
      read.run();
    } catch (IOException | RuntimeException e) {
      Mismatch mismatch = examine(e);
      if (mismatch == null) {
        throw e;
      }
      throw fail(explain(mismatch, true));
    }
  }
}
