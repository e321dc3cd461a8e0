package io.confl.spring;

import io.confl.syntax.ConflException;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Sections;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** Opens a Spring resource and reads it as property sources. */
final class Resources {
  /**
   * From Boot 4.1 an empty YAML map is the empty string; before, it is left out. The method came in
   * the same release, and unlike a version number it survives repackaging.
   */
  private static final boolean KEEPS_EMPTY_BLOCKS =
      ClassUtils.hasMethod(
          PropertySourceLoader.class, "load", String.class, Resource.class, Charset.class);

  /** An application has no builder and no command line to name an encoding or a dialect on. */
  private static final Map<String, String> HINTS =
      Map.of(
          SyntaxCode.BAD_ENCODING.id(),
          "save the file as UTF-8, or name its encoding with @PropertySource(encoding = ...) or, from"
              + " Boot 4.1, an import's [encoding=...]",
          SyntaxCode.LOOKS_LIKE_NGINX.id(),
          "this looks like nginx, which Spring cannot load",
          SyntaxCode.LOOKS_LIKE_UCL.id(),
          "this looks like UCL, which Spring cannot load");

  private Resources() {}

  /** Returns a source for each document that is not empty. */
  static List<PropertySource<?>> loadAll(String name, Resource resource, @Nullable Charset encoding)
      throws IOException {
    ProblemList problems = new ProblemList(false);
    List<Node> roots = read(resource, encoding, problems);
    Queue<Problem> warnings = new ConcurrentLinkedQueue<>(problems.all());
    List<PropertySource<?>> sources = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      String own = roots.size() == 1 ? name : name + " (document #" + i + ")";
      if (roots.get(i).size() > 0) {
        sources.add(source(own, roots.get(i), resource, warnings));
      }
    }
    return sources;
  }

  static PropertySource<?> loadOne(String name, Resource resource, @Nullable Charset encoding)
      throws IOException {
    ProblemList problems = new ProblemList(false);
    List<Node> roots =
        read(resource, encoding, problems).stream().filter(r -> r.size() > 0).toList();
    if (roots.size() > 1) {
      throw SpringCode.SEVERAL_DOCUMENTS.failure(
          roots.get(1).children().get(0).keyLocation(),
          "a second document starts here, and @PropertySource activates none by profile",
          "load the file with spring.config.import");
    }
    return roots.isEmpty()
        ? new OriginTrackedMapPropertySource(name, Map.of(), /* immutable= */ true)
        : source(name, roots.get(0), resource, new ConcurrentLinkedQueue<>(problems.all()));
  }

  private static PropertySource<?> source(
      String name, Node root, Resource resource, Queue<Problem> ofText) {
    PendingWarnings warnings = new PendingWarnings(ofText, root);
    PropertyTable table = PropertyTable.of(root.children(), KEEPS_EMPTY_BLOCKS);
    return new OriginTrackedMapPropertySource(
        name, new ConflProperties(table, resource, warnings), /* immutable= */ false);
  }

  /** The confl documents behind a property source. */
  static List<ConflProperties> propertiesIn(@Nullable Object source) {
    if (source instanceof CompositePropertySource composite) {
      return composite.getPropertySources().stream()
          .flatMap(part -> propertiesIn(part).stream())
          .toList();
    }
    return source instanceof PropertySource<?> one && one.getSource() instanceof ConflProperties own
        ? List.of(own)
        : List.of();
  }

  private static List<Node> read(
      Resource resource, @Nullable Charset encoding, ProblemList problems) throws IOException {
    ReadOptions options =
        new ReadOptions(
                Limits.DEFAULT,
                Objects.requireNonNullElse(encoding, StandardCharsets.UTF_8),
                DuplicateKeys.LAST_WINS,
                /* showSource= */ false,
                /* rawStrings= */ false,
                /* references= */ false)
            .withProblems(problems);
    try (Source source = Source.of(resource.getInputStream())) {
      List<Node> roots = Sections.read(new Window(source.named(fileName(resource), null), options));
      problems.throwIfErrors();
      if (!roots.get(0).isBlock()) {
        throw SpringCode.NO_PROPERTY_NAME.failure(
            roots.get(0).location(),
            "the file is one value or one array, which has no property name",
            "put a key before it");
      }
      return roots;
    } catch (ConflException e) {
      problems.addAll(e.problems());
      throw new ConflException(
          problems.only(Problem.Severity.ERROR).stream().map(Resources::inSpringTerms).toList());
    }
  }

  /** A path where there is one, so that a terminal or an IDE can open {@code path:line:column}. */
  private static String fileName(Resource resource) throws IOException {
    return resource.isFile() ? resource.getFile().getPath() : resource.getDescription();
  }

  private static Problem inSpringTerms(Problem problem) {
    return Failures.withHint(problem, HINTS.getOrDefault(problem.code(), problem.hint()));
  }
}
