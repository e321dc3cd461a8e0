package io.confl.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;

/** The formats compared: the mapper of each, and the same data as its text. */
public enum Format {
  JSON,
  CONFL,
  /** The same text as confl, through {@link ConflMapper}. */
  CONFL_MAPPER,
  YAML,
  TOML,
  /** The same text as confl, which Typesafe Config reads to its own tree. */
  HOCON;

  ObjectMapper mapper(Shape shape) {
    return switch (this) {
      case JSON ->
          JsonMapper.builder()
              .enable(SerializationFeature.INDENT_OUTPUT)
              .configure(JsonReadFeature.ALLOW_YAML_COMMENTS, shape == Shape.COMMENTS)
              .build();
      case CONFL, HOCON -> new ObjectMapper(new ConflFactory());
      case CONFL_MAPPER -> new ConflMapper();
      case YAML -> {
        LoaderOptions unlimited = new LoaderOptions();
        unlimited.setCodePointLimit(Integer.MAX_VALUE);
        yield new YAMLMapper(YAMLFactory.builder().loaderOptions(unlimited).build());
      }
      case TOML -> new TomlMapper();
    };
  }

  byte[] text(Fleet fleet, Shape shape) {
    try {
      boolean confl = this == CONFL || this == CONFL_MAPPER || this == HOCON;
      String text = confl ? asPeopleWrite(fleet) : mapper(shape).writeValueAsString(fleet);
      if (shape == Shape.COMMENTS) {
        text =
            text.replaceAll(
                "(?m)^( *)(?=[\"a-z])",
                "$1# Ask the owners of this service before changing it.\n$1");
      }
      return text.getBytes(UTF_8);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** With bare hosts and words, which the generator would quote. It is valid HOCON too. */
  private static String asPeopleWrite(Fleet fleet) {
    return fleet.services().entrySet().stream()
        .map(entry -> block(entry.getKey(), entry.getValue()))
        .collect(Collectors.joining("", "services {\n", "}\n"));
  }

  private static String block(String name, Fleet.Service s) {
    return String.format(
        Locale.ROOT,
        """
        %s {
          host = %s
          port = %d
          enabled = %b
          weight = %s
          description = "%s"
          tags = ["%s"]
          pool {
            min = %d
            max = %d
            mode = %s
          }
        }
      """,
        name,
        s.host(),
        s.port(),
        s.enabled(),
        s.weight(),
        s.description(),
        String.join("\", \"", s.tags()),
        s.pool().min(),
        s.pool().max(),
        s.pool().mode());
  }
}
