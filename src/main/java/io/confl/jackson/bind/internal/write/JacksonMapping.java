package io.confl.jackson.bind.internal.write;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import io.confl.bind.internal.update.Mapping;
import io.confl.bind.internal.update.Snapshot;
import io.confl.jackson.bind.internal.read.JacksonBinder;
import io.confl.jackson.internal.EventParser;
import io.confl.stream.internal.ReadSettings;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives an update a mapper's reads and snapshots. */
public record JacksonMapping(ObjectMapper mapper, ReadSettings settings, JacksonBinder binder)
    implements Mapping {
  public JacksonMapping(ObjectMapper mapper, ReadSettings settings) {
    this(mapper, settings, new JacksonBinder(mapper));
  }

  /** The same, but its snapshots have the properties that the mapper would leave out. */
  public JacksonMapping withAllProperties() {
    AnnotationIntrospector own = mapper.getSerializationConfig().getAnnotationIntrospector();
    ObjectMapper copy =
        mapper
            .copy()
            .setAnnotationIntrospectors(
                AnnotationIntrospector.pair(new IncludingAll(), own),
                mapper.getDeserializationConfig().getAnnotationIntrospector());
    return new JacksonMapping(copy, settings, binder);
  }

  private static final class IncludingAll extends NopAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonInclude.Value findPropertyInclusion(Annotated property) {
      return JsonInclude.Value.empty().withValueInclusion(JsonInclude.Include.ALWAYS);
    }
  }

  /** Starts each bean's block with its class. */
  private static final class MarkingBuffer extends TokenBuffer {
    MarkingBuffer() {
      super(null, false);
    }

    @Override
    public void writeStartObject(@Nullable Object value) throws IOException {
      super.writeStartObject(value);
      if (value != null && !(value instanceof Map || value instanceof JsonSerializable)) {
        writeFieldName(Snapshot.CLASS_KEY);
        writeEmbeddedObject(value.getClass());
      }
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
      case FIELD_NAME, VALUE_STRING -> into.add(parser.getText());
      default -> into.add(parser.getEmbeddedObject());
    }
  }
}
