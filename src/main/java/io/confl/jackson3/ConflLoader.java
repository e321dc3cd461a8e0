package io.confl.jackson3;

import io.confl.bind.internal.load.ConfigSource;
import io.confl.bind.internal.load.Loader;
import io.confl.jackson.bind.ConflWatch;
import io.confl.jackson3.internal.EventParser;
import io.confl.jackson3.internal.Unchecked;
import io.confl.jackson3.internal.bind.JacksonBinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;

/**
 * Loads an application's config from defaults, files, the environment and system properties.
 *
 * <pre>{@code
 * App app = ConflLoader.builder()
 *     .resource("defaults.conf").file(path).environment("APP_").build()
 *     .load(App.class).value();
 * }</pre>
 *
 * <p>Later sources win, as later includes do. Each load reads them anew, and nothing else but what
 * they include. A loader is safe to share between threads.
 */
public final class ConflLoader {
  private final Loader loader;

  private ConflLoader(Loader loader) {
    this.loader = loader;
  }

  /** Returns a builder with no source. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Reads the sources and binds them.
   *
   * @throws ConflParseException with every error of every source
   */
  public <T> Decoded<T> load(Class<T> type) {
    return Unchecked.call(() -> JacksonBinder.decoded(loader.<T>load(type)));
  }

  /** Loads as {@link #load} does, and again whenever a file has changed, until it is closed. */
  public <T> ConflWatch<T> watch(Class<T> type, ConflWatch.Listener<? super T> listener) {
    return Unchecked.call(() -> loader.watch(type, Objects.requireNonNull(listener, "listener")));
  }

  /** Collects sources, from the weakest to the strongest. */
  public static final class Builder {
    private final List<ConfigSource> sources = new ArrayList<>();
    private @Nullable ConflMapper mapper;
    private boolean strict = true;

    private Builder() {}

    /** Adds a resource of this thread's context class loader. It may include from its folder. */
    public Builder resource(String name) {
      return add(ConfigSource.resource(name));
    }

    /** Adds a file, which must exist. It may include from its folder. */
    public Builder file(Path file) {
      return add(ConfigSource.file(file, false));
    }

    /** Adds a file if it exists. */
    public Builder optionalFile(Path file) {
      return add(ConfigSource.file(file, true));
    }

    /** Adds the {@code .conf} and {@code .confl} files of a folder, which must exist, by name. */
    public Builder directory(Path folder) {
      return add(ConfigSource.directory(folder));
    }

    /**
     * Adds the environment variables with a prefix: {@code APP_DB_MAX_IDLE} sets {@code
     * db.maxIdle}.
     */
    public Builder environment(String prefix) {
      return add(ConfigSource.environment(prefix, System::getenv));
    }

    /** As {@link #environment(String)}, from a copy of the given variables. */
    public Builder environment(String prefix, Map<String, String> variables) {
      Map<String, String> copy = Map.copyOf(variables);
      return add(ConfigSource.environment(prefix, () -> copy));
    }

    /**
     * Adds the system properties with a prefix: {@code app.db.max-idle} sets {@code db.maxIdle}.
     */
    public Builder properties(String prefix) {
      return add(ConfigSource.properties(prefix, System::getProperties));
    }

    /** As {@link #properties(String)}, from the given properties as they are at each load. */
    public Builder properties(String prefix, Properties properties) {
      Objects.requireNonNull(properties, "properties");
      return add(ConfigSource.properties(prefix, () -> properties));
    }

    /** Adds a folder, which must exist, with one value a file: {@code db_password} and so on. */
    public Builder secrets(Path folder) {
      return add(ConfigSource.secrets(folder));
    }

    /** Sets the mapper, whose factory gives the dialect, the charset and any further grants. */
    public Builder mapper(ConflMapper mapper) {
      this.mapper = Objects.requireNonNull(mapper, "mapper");
      return this;
    }

    /** Sets whether a file's unknown keys and warnings fail the load. By default they do. */
    public Builder strict(boolean strict) {
      this.strict = strict;
      return this;
    }

    private Builder add(ConfigSource source) {
      sources.add(source);
      return this;
    }

    /** Returns a loader of the sources so far. */
    public ConflLoader build() {
      ConflMapper used = mapper == null ? new ConflMapper() : mapper;
      return new ConflLoader(
          new Loader(
              sources,
              JacksonBinder.of(used),
              used.tokenStreamFactory().readSettings(),
              EventParser.limits(used.tokenStreamFactory().streamReadConstraints()),
              strict,
              strict && used.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)));
    }
  }
}
