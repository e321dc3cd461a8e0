package io.confl.bind.internal;

import io.confl.jackson.bind.UnknownKey;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.TextOrder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The faults of a value. It travels with its exception, so a deserializer that catches one to try
 * another type leaves no trace of it.
 */
public final class BindReport {
  /**
   * One step from the root to a fault, as Jackson's exceptions list them.
   *
   * @param owner the bean, map or collection, or its class if it has not been made
   * @param name null for an element
   */
  public record Reference(Object owner, @Nullable String name, int index) {}

  /**
   * An error, with what Jackson's exceptions tell beside the message.
   *
   * @param type what was being made
   */
  public record Fault(
      Problem problem, List<Reference> path, @Nullable Class<?> type, @Nullable Throwable cause) {}

  private final List<Fault> faults = new ArrayList<>();
  private final List<UnknownMember> unknown = new ArrayList<>();

  public BindReport add(Fault fault) {
    faults.add(fault);
    return this;
  }

  /** Adds an error that has no more to it. */
  public BindReport add(Problem problem) {
    return add(new Fault(problem, List.of(), null, null));
  }

  public BindReport add(BindReport other) {
    faults.addAll(other.faults);
    return addUnknown(other.unknown);
  }

  BindReport addUnknown(List<UnknownMember> members) {
    unknown.addAll(members);
    return this;
  }

  public boolean isEmpty() {
    return faults.isEmpty() && unknown.isEmpty();
  }

  /** Whether it is time to stop looking for more. */
  public boolean isFull() {
    return faults.size() >= ProblemList.MOST;
  }

  /** The first error in the file other than an unknown key; null if there are only those. */
  public @Nullable Fault firstFault() {
    return faults.isEmpty()
        ? null
        : TextOrder.sort(faults, fault -> fault.problem().location()).get(0);
  }

  /** In the order of the file. */
  public List<UnknownMember> unknownMembers() {
    return TextOrder.sort(unknown, each -> each.key().location());
  }

  public List<UnknownKey> unknownKeys() {
    return unknownMembers().stream().map(UnknownMember::key).toList();
  }

  /** The first hundred errors and unknown keys, in the order of the file. */
  public List<Problem> problems() {
    Set<Problem> all = new LinkedHashSet<>();
    faults.forEach(fault -> all.add(fault.problem()));
    unknownMembers().stream().limit(ProblemList.MOST).forEach(each -> all.add(each.problem()));
    return TextOrder.sort(all, Problem::location).stream().limit(ProblemList.MOST).toList();
  }
}
