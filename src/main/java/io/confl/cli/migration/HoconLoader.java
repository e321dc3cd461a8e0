package io.confl.cli.migration;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigResolveOptions;
import com.typesafe.config.ConfigResolver;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import io.confl.syntax.ConflException;
import java.io.File;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs Typesafe Config so that it reaches no file, URL, resource or variable by itself. */
final class HoconLoader {
  private static final String ORIGIN = "source";

  private record ClosedIncluder(Supplier<ConfigObject> next)
      implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
    @Override
    public ConfigIncluder withFallback(ConfigIncluder fallback) {
      return this;
    }

    @Override
    public ConfigObject include(ConfigIncludeContext context, String name) {
      return next.get();
    }

    @Override
    public ConfigObject includeFile(ConfigIncludeContext context, File file) {
      return next.get();
    }

    @Override
    public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
      return next.get();
    }

    @Override
    public ConfigObject includeResources(ConfigIncludeContext context, String name) {
      return next.get();
    }
  }

  private record OutsideValues(Function<List<String>, @Nullable Object> values)
      implements ConfigResolver {
    @Override
    public @Nullable ConfigValue lookup(String path) {
      Object value = values.apply(ConfigUtil.splitPath(path));
      return value == null ? null : ConfigValueFactory.fromAnyRef(value);
    }

    @Override
    public ConfigResolver withFallback(ConfigResolver fallback) {
      return this;
    }
  }

  private HoconLoader() {}

  /** Parses a text as if all that it includes were empty. */
  static Config parse(OriginalText source, String text) throws ConflException {
    return parse(source, text, () -> ConfigFactory.empty().root());
  }

  /** The supplier gives what each include stands for, in the order of the text. */
  static Config parse(OriginalText source, String text, Supplier<ConfigObject> included)
      throws ConflException {
    ConfigParseOptions options =
        ConfigParseOptions.defaults()
            .setOriginDescription(Objects.requireNonNullElse(source.in.source().name(), ORIGIN))
            .setIncluder(new ClosedIncluder(included));
    return attempt(source, () -> ConfigFactory.parseString(text, options));
  }

  static ConfigObject resolve(
      OriginalText source, Config config, Function<List<String>, @Nullable Object> outside)
      throws ConflException {
    ConfigResolveOptions options =
        ConfigResolveOptions.noSystem().appendResolver(new OutsideValues(outside));
    return attempt(source, () -> config.resolve(options).root());
  }

  static <T> T attempt(OriginalText source, Supplier<T> call) throws ConflException {
    try {
      return call.get();
    } catch (ConfigException e) {
      ConfigOrigin origin = e.origin();
      String message = String.valueOf(e.getMessage());
      String name = Objects.requireNonNullElse(source.in.source().name(), ORIGIN);
      // The place of a fault in an included file stays in the library's words.
      boolean here = origin != null && origin.description().startsWith(name + ": ");
      throw source.invalid(
          here ? source.startOf(origin.lineNumber() - 1) : 0,
          "HOCON refuses this: "
              + (here ? message.replace(origin.description() + ": ", "") : message),
          e instanceof ConfigException.UnresolvedSubstitution
              ? "if it comes from outside, add --var NAME=VALUE or --env"
              : "");
    } catch (StackOverflowError e) {
      throw source.refusal(0, "the values or substitutions nest too deeply", "");
    }
  }
}
