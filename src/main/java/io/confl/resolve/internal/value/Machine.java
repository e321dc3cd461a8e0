package io.confl.resolve.internal.value;

import io.confl.syntax.ConflException;
import io.confl.syntax.internal.LimitException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs steps. Its stack holds what follows each open step, and the thunks being computed. */
public final class Machine {
  private final Deque<Object> stack = new ArrayDeque<>();

  private Machine() {}

  @SuppressWarnings("unchecked") // Step's own signatures tie each result to its consumer.
  public static <T> T run(Step<T> step) throws IOException {
    Machine machine = new Machine();
    for (Step<?> next = step; ; ) {
      try {
        return (T) machine.resultOf(next);
      } catch (ConflException e) {
        next = machine.unwind(Trail.addTo(e, machine.innermostTrail()));
      }
    }
  }

  /** Fails each open thunk up to the innermost attempt, and returns what that does instead. */
  private Step<?> unwind(ConflException failure) throws IOException {
    for (Object waiting = stack.poll(); waiting != null; waiting = stack.poll()) {
      if (waiting instanceof Thunk thunk) {
        thunk.failure = failure;
      } else if (waiting instanceof Step.Attempt<?> attempt
          && !(failure instanceof LimitException)) {
        return attempt.otherwise().apply(failure);
      }
    }
    throw failure;
  }

  @SuppressWarnings("unchecked")
  private Object resultOf(Step<?> start) throws IOException {
    for (Step<?> step = start; ; ) {
      Object result = descend(step);
      Object waiting = stack.poll();
      for (; waiting != null && !(waiting instanceof Step.Next); waiting = stack.poll()) {
        if (waiting instanceof Thunk thunk) {
          thunk.value = (Value) result;
        }
      }
      if (waiting == null) {
        return result;
      }
      step = ((Step.Next<Object, ?>) waiting).apply(result);
    }
  }

  /** Goes into a step until something has a result. */
  private Object descend(Step<?> start) throws IOException {
    for (Step<?> step = start; ; ) {
      if (step instanceof Step.Then<?, ?> then) {
        stack.push(then.next());
        step = then.first();
      } else if (step instanceof Step.Attempt<?> attempt) {
        stack.push(attempt);
        step = attempt.work();
      } else if (step instanceof Step.Done<?> done) {
        return done.result();
      } else if (step instanceof Thunk thunk) {
        if (thunk.value != null) {
          return thunk.value;
        }
        step = begin(thunk);
      } else if (step instanceof Step.Later<?> later) {
        step = later.start();
      } else {
        return step;
      }
    }
  }

  private Step<Value> begin(Thunk thunk) throws ConflException {
    Step<Value> work = thunk.work;
    if (work == null) {
      throw thunk.failure == null ? cycle(thunk) : thunk.failure;
    }
    thunk.work = null;
    stack.push(thunk);
    return work;
  }

  private ConflException cycle(Thunk again) {
    List<Trail> chain = new ArrayList<>();
    for (Object waiting : stack) {
      if (waiting instanceof Thunk thunk && thunk.trail != null) {
        chain.add(thunk.trail);
      }
      if (waiting.equals(again)) {
        break;
      }
    }
    Collections.reverse(chain);
    return Trail.cycle(chain, again.at);
  }

  private @Nullable Trail innermostTrail() {
    for (Object waiting : stack) {
      if (waiting instanceof Thunk thunk && thunk.trail != null) {
        return thunk.trail;
      }
    }
    return null;
  }
}
