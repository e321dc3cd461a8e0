package io.confl.compatibility;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Loads the released jar, and a second {@link Probe} linked to it, beside today's classes. */
final class ReleasedLoader extends URLClassLoader {
  ReleasedLoader(Path jar) throws IOException {
    super(
        new URL[] {
          jar.toUri().toURL(), Probe.class.getProtectionDomain().getCodeSource().getLocation()
        },
        Probe.class.getClassLoader());
  }

  @SuppressWarnings("unchecked")
  Function<Sample, List<Outcome>> newProbe() throws ReflectiveOperationException {
    return (Function<Sample, List<Outcome>>)
        loadClass(Probe.class.getName()).getConstructor().newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    boolean shared =
        !name.startsWith("io.confl.")
            || Stream.of(Sample.class, Outcome.class, Way.class)
                .anyMatch(type -> name.startsWith(type.getName()));
    if (shared) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
