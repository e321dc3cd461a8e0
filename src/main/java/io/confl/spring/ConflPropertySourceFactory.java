package io.confl.spring;

import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertySourceFactory;

/**
 * Reads confl for {@code @PropertySource} and {@code @TestPropertySource}: name it as their {@code
 * factory}. The file may have any extension, and their {@code encoding} is obeyed.
 */
public final class ConflPropertySourceFactory implements PropertySourceFactory {
  /** Creates a factory. */
  public ConflPropertySourceFactory() {}

  @Override
  public PropertySource<?> createPropertySource(@Nullable String name, EncodedResource encoded)
      throws IOException {
    Resource resource = encoded.getResource();
    String encoding = encoded.getEncoding();
    return Resources.loadOne(
        name == null ? resource.getDescription() : name,
        resource,
        encoding == null ? encoded.getCharset() : Charset.forName(encoding));
  }
}
