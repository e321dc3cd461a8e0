package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.confl.bind.internal.update.Mapping;
import io.confl.bind.internal.update.Snapshot;
import io.confl.jackson3.internal.EventParser;
import io.confl.stream.internal.ReadSettings;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.util.TokenBuffer;

/** Gives an update a mapper's reads and snapshots. */
public record JacksonMapping(ObjectMapper mapper, ReadSettings settings, JacksonBinder binder)
    implements Mapping {
  public JacksonMapping(ObjectMapper mapper, ReadSettings settings) {
    this(mapper, settings, JacksonBinder.of(mapper));
  }

  /** The same, but its snapshots have the properties that the mapper would leave out. */
  public JacksonMapping withAllProperties() {
    MapperBuilder<?, ?> copy = mapper.rebuild();
    copy.annotationIntrospector(
        AnnotationIntrospector.pair(new IncludingAll(), copy.annotationIntrospector()));
    return new JacksonMapping(copy.build(), settings, binder);
  }

  private static final class IncludingAll extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonInclude.Value findPropertyInclusion(MapperConfig<?> config, Annotated property) {
      return JsonInclude.Value.empty().withValueInclusion(JsonInclude.Include.ALWAYS);
    }
  }

  /** Starts each bean's block with its class. */
  private static final class MarkingBuffer extends TokenBuffer {
    MarkingBuffer() {
      super((ObjectWriteContext) null, false);
    }

    @Override
    public JsonGenerator writeStartObject(@Nullable Object value) {
      super.writeStartObject(value);
      if (value != null && !(value instanceof Map || value instanceof JacksonSerializable)) {
        writeName(Snapshot.CLASS_KEY);
        writeEmbeddedObject(value.getClass());
      }
      return this;
    }
  }

  @Override
  public Tree parse(String text) throws IOException {
    try (JsonParser parser = mapper.createParser(text)) {
      parser.nextToken();
      return ((EventParser) parser).readTree(false);
    }
  }

  @Override
  public void write(@Nullable Object value, Type type, Snapshot into) throws IOException {
    try (TokenBuffer tokens = new MarkingBuffer()) {
      mapper
          .writerFor(mapper.constructType(type))
          .withAttribute(HumanWriter.FOR_EDITOR, settings.dialectOrConfl())
          .writeValue(tokens, value);
      try (JsonParser parser = tokens.asParser()) {
        while (parser.nextToken() != null) {
          copy(parser, into);
        }
      }
    }
  }

  private static void copy(JsonParser parser, Snapshot into) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT, START_ARRAY -> into.start();
      case END_OBJECT -> into.endBlock();
      case END_ARRAY -> into.endArray();
      case VALUE_NUMBER_INT -> into.add(parser.getBigIntegerValue());
      case VALUE_NUMBER_FLOAT -> into.add(parser.getNumberValue());
      case VALUE_TRUE, VALUE_FALSE -> into.add(parser.getBooleanValue());
      case PROPERTY_NAME, VALUE_STRING -> into.add(parser.getString());
      default -> into.add(parser.getEmbeddedObject());
    }
  }
}
