package io.confl.bind.internal.load;

import io.confl.bind.internal.BoundDocument;
import io.confl.jackson.bind.ConflWatch;
import io.confl.syntax.ConflException;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Loads again whenever the files of the last load have changed and then stayed as they are. */
final class Watcher<T> implements ConflWatch<T> {
  private static final long POLL_MILLIS = 250;
  private static final int POLLS_TO_SETTLE = 2;

  /** One load, which tells of each path before it looks there. */
  interface Loads<T> {
    BoundDocument<T> load(Consumer<Path> observer) throws IOException;
  }

  private final Loads<T> loads;
  private final Listener<? super T> listener;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread thread = new Thread(this::watch, "confl-watch");
  private FileStates loaded = new FileStates();
  private volatile BoundDocument<T> current;
  private volatile List<Problem> errors = List.of();

  private Watcher(Loads<T> loads, Listener<? super T> listener) throws IOException {
    this.loads = loads;
    this.listener = listener;
    current = loads.load(loaded::note);
  }

  static <T> ConflWatch<T> start(Loads<T> loads, Listener<? super T> listener) throws IOException {
    Watcher<T> watcher = new Watcher<>(loads, listener);
    watcher.thread.setDaemon(true);
    watcher.thread.start();
    return watcher;
  }

  private void watch() {
    FileStates last = loaded;
    int unchanged = 0;
    while (!isClosedAfterPause()) {
      FileStates now = loaded.now();
      unchanged = now.equals(last) ? unchanged + 1 : 0;
      last = now;
      if (unchanged >= POLLS_TO_SETTLE && !now.equals(loaded)) {
        try {
          reload();
        } catch (RuntimeException | AssertionError e) {
          // One failure of the application's own code must not end the watch.
          thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
        }
      }
    }
  }

  private boolean isClosedAfterPause() {
    try {
      return closed.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException byListener) {
      return closed.getCount() == 0;
    }
  }

  private void reload() {
    FileStates before = loaded;
    FileStates seen = new FileStates();
    loaded = seen;
    BoundDocument<T> next = current;
    List<Problem> found = List.of();
    try {
      next = loads.load(seen::note);
    } catch (ConflException e) {
      found = e.problems();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!seen.equals(seen.now())) {
      // A writer was at work during the load, so it is done again when that has finished.
      loaded = before;
      return;
    }
    boolean changed = !errors.isEmpty() || !contentOf(next).equals(contentOf(current));
    boolean newErrors = !found.equals(errors);
    errors = found;
    if (!found.isEmpty()) {
      if (newErrors) {
        listener.failed(found);
      }
    } else if (changed) {
      current = next;
      listener.changed(next.value());
    }
  }

  /** A value need have no {@code equals}, and a change of comments is none of the config. */
  private static List<String> contentOf(BoundDocument<?> document) {
    List<String> content = new ArrayList<>();
    Deque<Node> unvisited = new ArrayDeque<>(List.of(document.root()));
    while (!unvisited.isEmpty()) {
      Node node = unvisited.remove();
      content.add(node.type() + " " + node.size() + " " + node.layer() + " " + node.text());
      content.add(node.hasKey() ? node.key() : "");
      unvisited.addAll(node.children());
    }
    return content;
  }

  @Override
  public T value() {
    return current.value();
  }

  @Override
  public List<Problem> errors() {
    return errors;
  }

  @Override
  public void close() {
    closed.countDown();
    boolean interrupted = false;
    while (thread.isAlive() && !thread.equals(Thread.currentThread())) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
