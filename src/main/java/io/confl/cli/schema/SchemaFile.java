package io.confl.cli.schema;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.AbsoluteIri;
import com.networknt.schema.Error;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import com.networknt.schema.regex.RegularExpression;
import com.networknt.schema.resource.InputStreamSource;
import com.networknt.schema.resource.SchemaLoader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schema and those that it refers to. It comes with a config, so it is trusted no more than that.
 */
final class SchemaFile {
  private static final int LARGEST = 16 << 20;
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final Path path;
  private final Map<Path, String> stamps = new ConcurrentHashMap<>();
  private final Map<String, Schema> parts = new HashMap<>();
  private final Map<List<Schema>, SchemaType> types = new HashMap<>();
  private final Map<String, RegularExpression> patterns = new HashMap<>();
  final WorkLimit limit = new WorkLimit();
  private @Nullable Schema root;

  SchemaFile(Path path) {
    this.path = path;
  }

  static UnusableSchemaException notFetched() {
    return new UnusableSchemaException(
        "no URL is fetched", "save the schema as a file, and name that");
  }

  /** On Windows, a name that starts with two slashes would call another host. */
  static Path permitted(String name, Path path) {
    if (name.matches("(?s)[/\\\\][/\\\\?].*")) {
      throw notFetched();
    } else if (!name.endsWith(".json")) {
      throw new UnusableSchemaException("a schema's name must end in .json", "");
    }
    return path;
  }

  boolean hasChanged() {
    return stamps.entrySet().stream()
        .anyMatch(each -> !stampOf(each.getKey()).equals(each.getValue()));
  }

  private static String stampOf(Path file) {
    try {
      return Files.getLastModifiedTime(file) + " " + Files.size(file);
    } catch (IOException absent) {
      return "";
    }
  }

  /** A pipe or a device may never end, and the files under /proc, which may block, have no size. */
  private JsonNode read(Path file) {
    stamps.put(file, stampOf(file));
    String name = file.equals(path) ? "it" : String.valueOf(file.getFileName());
    try {
      long size = Files.isRegularFile(file) ? Files.size(file) : 0;
      if (size == 0 || size > LARGEST) {
        String fault =
            Files.exists(file) ? " is not a plain file of 1 byte to 16 MiB" : " does not exist";
        throw new UnusableSchemaException(name + fault, "");
      }
      return JSON.readTree(Files.readAllBytes(file));
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : "see its line " + e.getLocation().getLineNr();
      throw new UnusableSchemaException(name + " is not JSON", line);
    } catch (IOException e) {
      throw new UnusableSchemaException(name + " cannot be read", "");
    }
  }

  /** Has the standard's own schemas from the validator's jar, and others from local files. */
  private final class LocalLoader extends SchemaLoader {
    LocalLoader() {
      super(List.of(), List.of());
    }

    @Override
    public InputStreamSource getSchemaResource(AbsoluteIri iri) {
      String name = iri.toString();
      if (name.matches("https?://json-schema\\.org/draft[-/][-/\\w]+")) {
        return super.getSchemaResource(iri);
      }
      URI uri = URI.create(name);
      if (!"file".equals(uri.getScheme()) || uri.getAuthority() != null || uri.isOpaque()) {
        throw notFetched();
      }
      permitted(uri.getPath(), path);
      JsonNode schema = read(Path.of(uri));
      return () -> new ByteArrayInputStream(JSON.writeValueAsBytes(schema));
    }
  }

  private Schema root() {
    if (root == null) {
      SchemaRegistryConfig config =
          SchemaRegistryConfig.builder()
              .preloadSchema(false)
              .formatAssertionsEnabled(true)
              .locale(Locale.ENGLISH)
              .regularExpressionFactory(this::pattern)
              .build();
      SchemaRegistry registry =
          SchemaRegistry.withDefaultDialect(
              SpecificationVersion.DRAFT_2020_12,
              builder -> builder.schemaLoader(new LocalLoader()).schemaRegistryConfig(config));
      JsonNode json = read(path);
      Schema schema = registry.getSchema(SchemaLocation.of(path.toUri().toString()), json);
      // The validator passes over a keyword with a wrong value, and would then check too little.
      String standard = schema.getSchemaContext().getDialect().getId();
      for (Error fault :
          limit.validate(
              registry.getSchema(SchemaLocation.of(standard)), json, json.toString().length())) {
        if (!"format".equals(fault.getKeyword())) {
          throw new UnusableSchemaException(
              "it is not valid JSON Schema", "see #" + fault.getInstanceLocation());
        }
      }
      root = schema;
    }
    return root;
  }

  RegularExpression pattern(String regex) {
    return patterns.computeIfAbsent(regex, WorkLimit::pattern);
  }

  SchemaType rootType() {
    return type(List.of(root()));
  }

  List<Error> validate(JsonNode config, int values) {
    return limit.validate(root(), config, values);
  }

  /** The type of a value that all these schemas apply to. */
  SchemaType type(List<Schema> schemas) {
    SchemaType type = types.get(schemas);
    if (type == null) {
      type = new SchemaType(this, schemas, null);
      types.put(schemas, type);
    }
    return type;
  }

  /** The schema under some keys and indexes of another, if there is one. */
  Stream<Schema> part(Schema parent, Object... steps) {
    JsonNode node = parent.getSchemaNode();
    SchemaLocation location = parent.getSchemaLocation();
    for (Object step : steps) {
      node = step instanceof Integer index ? node.path(index) : node.path((String) step);
      location =
          step instanceof Integer index ? location.append(index) : location.append((String) step);
    }
    if (!node.isObject()) {
      return Stream.of();
    }
    Schema part = parts.get(location.toString());
    if (part == null) {
      part = parent.getSchemaContext().newSchema(location, node, parent);
      parts.put(location.toString(), part);
    }
    return Stream.of(part);
  }

  /** The schemas in a keyword's array. */
  List<Schema> parts(Schema parent, String keyword) {
    return IntStream.range(0, parent.getSchemaNode().path(keyword).size())
        .boxed()
        .flatMap(i -> part(parent, keyword, i))
        .toList();
  }
}
