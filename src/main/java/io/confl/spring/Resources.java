package io.confl.spring;

import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.Scanner;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** Opens a Spring resource and reads it as a property source. */
final class Resources {
  /**
   * From Boot 4.1 an empty YAML map is the empty string; before, it is left out. The method came in
   * the same release, and unlike a version number it survives repackaging.
   */
  private static final boolean KEEPS_EMPTY_BLOCKS =
      ClassUtils.hasMethod(
          PropertySourceLoader.class, "load", String.class, Resource.class, Charset.class);

  private Resources() {}

  static OriginTrackedMapPropertySource load(
      String name, Resource resource, @Nullable Charset encoding) throws IOException {
    ReadOptions options =
        new ReadOptions(
            Limits.DEFAULT,
            Objects.requireNonNullElse(encoding, StandardCharsets.UTF_8),
            DuplicateKeys.LAST_WINS,
            /* showSource= */ false,
            /* rawStrings= */ false,
            /* references= */ false);
    try (Source source = Source.of(resource.getInputStream())) {
      Window window = new Window(source.named(fileName(resource), null), options);
      DocumentSeparators separators = new DocumentSeparators(window);
      Scanner events = new Scanner(window);
      events.listen(separators);
      Map<String, Object> properties = new Flattener(events, resource, KEEPS_EMPTY_BLOCKS).read();
      separators.check(properties.keySet());
      return new OriginTrackedMapPropertySource(
          name, Collections.unmodifiableMap(properties), /* immutable= */ true);
    } catch (ConflException e) {
      throw Failures.withHints(e, Resources::hint);
    }
  }

  /** A path where there is one, so that a terminal or an IDE can open {@code path:line:column}. */
  private static String fileName(Resource resource) throws IOException {
    return resource.isFile() ? resource.getFile().getPath() : resource.getDescription();
  }

  /**
   * An application has no builder and no command line on which to name an encoding or a dialect.
   */
  private static String hint(Problem problem) {
    return switch (problem.code()) {
      case "bad-encoding" ->
          "save the file as UTF-8, or name its encoding with @PropertySource(encoding = ...) or,"
              + " from Boot 4.1, an import's [encoding=...]";
      case "looks-like-nginx" -> "this looks like nginx, which Spring cannot load";
      case "looks-like-ucl" -> "this looks like UCL, which Spring cannot load";
      default -> problem.hint();
    };
  }
}
