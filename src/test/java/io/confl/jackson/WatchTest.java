package io.confl.jackson;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import io.confl.jackson.bind.ConflWatch;
import io.confl.syntax.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
  record App(int port) {}

  @TempDir Path folder;

  private final BlockingQueue<Object> events = new LinkedBlockingQueue<>();
  private volatile Thread watcher;

  private final ConflWatch.Listener<App> listener =
      new ConflWatch.Listener<>() {
        @Override
        public void changed(App value) {
          watcher = Thread.currentThread();
          events.add(value);
        }

        @Override
        public void failed(List<Problem> errors) {
          events.add(errors.get(0).code());
        }
      };

  @Test
  void aBadEditKeepsTheLastGoodValue() throws Exception {
    Path file = write("app.conf", "port 1");
    try (ConflWatch<App> watch =
        ConflLoader.builder().file(file).build().watch(App.class, listener)) {
      write("app.conf", "port x");
      assertThat(next()).isEqualTo("wrong-value");
      assertThat(watch.value()).isEqualTo(new App(1));
      assertThat(watch.errors()).hasSize(1);

      Files.move(write("app.conf.tmp", "port 2"), file, ATOMIC_MOVE);
      assertThat(next()).isEqualTo(new App(2));
      assertThat(watch.value()).isEqualTo(new App(2));
      assertThat(watch.errors()).isEmpty();
    }
    assertThat(watcher.isAlive()).isFalse();
  }

  @Test
  void followsIncludesAlsoThoseThatDoNotExistYet() throws Exception {
    Path file = write("app.conf", "port 1\ninclude? \"new/a.conf\"\ninclude \"conf.d/*.conf\"");
    try (ConflWatch<App> watch =
        ConflLoader.builder().file(file).build().watch(App.class, listener)) {
      write("new/a.conf", "port 2");
      assertThat(next()).isEqualTo(new App(2));
      write("conf.d/b.conf", "port 3");
      assertThat(next()).isEqualTo(new App(3));
      write("conf.d/b.conf", "port 4");
      assertThat(next()).isEqualTo(watch.value()).isEqualTo(new App(4));
    }
  }

  @Test
  void followsTheLinkThatKubernetesSwaps() throws Exception {
    write("..1/port", "1");
    write("..2/port", "2");
    Path data = Files.createSymbolicLink(folder.resolve("..data"), Path.of("..1"));
    Files.createSymbolicLink(folder.resolve("port"), Path.of("..data/port"));
    try (ConflWatch<App> watch =
        ConflLoader.builder().secrets(folder).build().watch(App.class, listener)) {
      Files.move(
          Files.createSymbolicLink(folder.resolve("..tmp"), Path.of("..2")), data, ATOMIC_MOVE);
      assertThat(next()).isEqualTo(watch.value()).isEqualTo(new App(2));
    }
  }

  @Test
  void aFileThatChangesDuringALoadIsLoadedAgainBeforeAnyoneHears() throws Exception {
    Path file = write("app.conf", "port 1");
    record Racing(int port, Path rewrite) {
      Racing {
        try {
          if (rewrite != null) {
            Files.writeString(rewrite, "port 3");
          }
        } catch (IOException e) {
          throw new IllegalStateException(e);
        }
      }
    }
    try (ConflWatch<Racing> watch =
        ConflLoader.builder().file(file).build().watch(Racing.class, events::add)) {
      write("app.conf", "port 2\nrewrite '" + file + "'");
      assertThat(next()).isEqualTo(watch.value()).isEqualTo(new Racing(3, null));
    }
  }

  private Object next() throws InterruptedException {
    return events.poll(1, TimeUnit.MINUTES);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
