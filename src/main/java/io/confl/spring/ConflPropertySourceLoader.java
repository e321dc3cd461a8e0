package io.confl.spring;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;

/**
 * Lets Spring Boot load {@code application.confl} and its profiles. Boot finds this class itself.
 *
 * <p>It does not claim {@code .conf}, which on a class path is usually HOCON. Load such a file with
 * {@code spring.config.import=file:app.conf[.confl]}.
 */
public final class ConflPropertySourceLoader implements PropertySourceLoader {
  /** Creates a loader. */
  public ConflPropertySourceLoader() {}

  @Override
  public String[] getFileExtensions() {
    return new String[] {"confl"};
  }

  @Override
  public List<PropertySource<?>> load(String name, Resource resource) throws IOException {
    return load(name, resource, null);
  }

  /**
   * Loads a file that has the given encoding unless a byte order mark says otherwise; null is
   * UTF-8. Boot 4.1 and later call this with the {@code [encoding=...]} hint of an import.
   */
  public List<PropertySource<?>> load(String name, Resource resource, @Nullable Charset encoding)
      throws IOException {
    return Resources.loadAll(name, resource, encoding);
  }
}
