package io.confl.resolve;

import io.confl.resolve.internal.GrantHolder;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.PlainData;
import io.confl.syntax.Location;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a config may reach beyond its own text.
 *
 * <p>Any resolver switches on references and expressions. Files, the class path, variables and the
 * environment are each a separate grant; what was not granted is refused.
 *
 * <pre>{@code
 * ConflFactory.builder()
 *     .resolver(Resolver.builder().includeRoot(dir).environment(System.getenv()).build())
 *     .build();
 * }</pre>
 *
 * <p>A resolver is immutable and safe to share between threads. Its serialized form holds the
 * granted variables and environment, and needs any converter or listener to be serializable.
 */
@SuppressWarnings("exports") // The superclass has no member that a caller could use.
public final class Resolver extends GrantHolder implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The serialized form has the grants in this class, as it has had since the first release. */
  private final Grants grants;

  private Resolver(Grants grants) {
    super(grants);
    this.grants = grants;
  }

  private Object readResolve() {
    return new Resolver(grants);
  }

  /** Returns a builder that grants nothing yet. */
  public static Builder builder() {
    return new Builder();
  }

  /** Names the grants, and shows no value of a variable or of the environment. */
  @Override
  public String toString() {
    return "Resolver" + grants;
  }

  /** Collects grants and limits. Each granting call adds to the earlier ones. */
  public static final class Builder {
    private final List<Path> roots = new ArrayList<>();
    private final List<Path> searchFolders = new ArrayList<>();
    private final List<Grants.ClassPath> classPaths = new ArrayList<>();
    private @Nullable Map<String, @Nullable Object> variables;
    private @Nullable Map<String, String> environment;
    private @Nullable Function<String, ? extends @Nullable Object> converter;
    private @Nullable BiConsumer<Location, @Nullable Object> listener;
    private int includeDepth = Grants.Bounds.DEFAULT.includeDepth();
    private int includes = Grants.Bounds.DEFAULT.includes();
    private long steps = Grants.Bounds.DEFAULT.steps();
    private long values = Grants.Bounds.DEFAULT.values();
    private long characters = Grants.Bounds.DEFAULT.characters();

    private Builder() {}

    /**
     * Lets a config include the files in and below a folder. A config that is not read from a file
     * finds relative names in the roots, in the order of these calls.
     */
    public Builder includeRoot(Path folder) {
      roots.add(folder.toAbsolutePath());
      return this;
    }

    /** Grants a folder, and looks there for a name that is not beside the including file. */
    public Builder searchFolder(Path folder) {
      searchFolders.add(folder.toAbsolutePath());
      return this;
    }

    /**
     * Lets a config include the resources in and below a folder of the class path, such as {@code
     * "config"}, through the reading thread's context class loader.
     */
    public Builder classPath(String folder) {
      classPaths.add(new Grants.ClassPath(null, folder));
      return this;
    }

    /** As {@link #classPath(String)}, through a given loader, which serialization does not keep. */
    public Builder classPath(ClassLoader loader, String folder) {
      classPaths.add(new Grants.ClassPath(Objects.requireNonNull(loader, "loader"), folder));
      return this;
    }

    /**
     * Grants a copy of these variables. They are data, and are never parsed or resolved.
     *
     * @param variables strings, numbers, booleans, nulls, and maps, collections and arrays of
     *     those; any other object stands for its {@code toString()}
     */
    public Builder variables(Map<String, ? extends @Nullable Object> variables) {
      Map<String, @Nullable Object> all =
          this.variables == null ? new LinkedHashMap<>() : new LinkedHashMap<>(this.variables);
      variables.forEach((name, value) -> all.put(name, PlainData.copyOf(value)));
      this.variables = all;
      return this;
    }

    /** Grants a copy of an environment, such as {@code System.getenv()} or a part of it. */
    public Builder environment(Map<String, String> environment) {
      Map<String, String> all =
          this.environment == null ? new LinkedHashMap<>() : new LinkedHashMap<>(this.environment);
      all.putAll(environment);
      this.environment = all;
      return this;
    }

    /**
     * Sets what gives the value of a CFG backtick string that is no date, variable or template.
     *
     * @param converter takes the text between the backticks; returns a value as for {@link
     *     #variables}, or null to refuse the text
     */
    public Builder backtickConverter(Function<String, ? extends @Nullable Object> converter) {
      this.converter = Objects.requireNonNull(converter, "converter");
      return this;
    }

    /**
     * Sets what hears of each value that passes through Conflag's {@code displayed}.
     *
     * @param listener takes the call's place, and the value as maps, lists and scalars
     */
    public Builder displayListener(BiConsumer<Location, @Nullable Object> listener) {
      this.listener = Objects.requireNonNull(listener, "listener");
      return this;
    }

    /** Sets how deep includes may nest. The default is 32, and the most 200. */
    public Builder maxIncludeDepth(int depth) {
      if (depth > Grants.Bounds.DEEPEST_INCLUDE) {
        throw new IllegalArgumentException(
            "maxIncludeDepth must be at most " + Grants.Bounds.DEEPEST_INCLUDE);
      }
      includeDepth = (int) notNegative(depth, "maxIncludeDepth");
      return this;
    }

    /** Sets how many times one read may include a file. The default is 2,000. */
    public Builder maxIncludes(int count) {
      includes = (int) notNegative(count, "maxIncludes");
      return this;
    }

    /** Sets how many steps evaluation may take. The default is 2,000,000. */
    public Builder maxSteps(long count) {
      steps = notNegative(count, "maxSteps");
      return this;
    }

    /** Sets how many values the result may hold beyond those written. The default is 1,000,000. */
    public Builder maxOutputValues(long count) {
      values = notNegative(count, "maxOutputValues");
      return this;
    }

    /** Sets how many characters may be computed or repeated. The default is 32,000,000. */
    public Builder maxOutputCharacters(long count) {
      characters = notNegative(count, "maxOutputCharacters");
      return this;
    }

    private static long notNegative(long limit, String name) {
      if (limit < 0) {
        throw new IllegalArgumentException(name + " must not be negative");
      }
      return limit;
    }

    /** Returns a resolver with the grants so far. */
    public Resolver build() {
      return new Resolver(
          new Grants(
              new Grants.Folders(roots, searchFolders),
              List.copyOf(classPaths),
              variables,
              environment,
              converter,
              listener,
              new Grants.Bounds(includeDepth, includes, steps, values, characters)));
    }
  }
}
