package io.confl.jackson.bind.internal.update;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.bind.internal.BoundDocument;
import io.confl.jackson.bind.internal.read.JacksonBinder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes out of a new block what its class would have anyway. */
final class Defaults {
  /**
   * What an empty block binds to.
   *
   * @param properties null if the class takes any key
   */
  private record Blank(Map<?, ?> values, @Nullable List<String> properties) {
    boolean covers(String name, @Nullable Object value) {
      return values.containsKey(name)
          && (Objects.equals(values.get(name), value)
              || (properties != null && !properties.contains(name)));
    }
  }

  private final ObjectMapper mapper;
  private final ObjectWriter writer;
  private final Map<Class<?>, Optional<Blank>> blanks = new HashMap<>();

  Defaults(ObjectMapper mapper, ObjectWriter writer) {
    this.writer = writer;
    this.mapper = mapper;
  }

  /** A part of a snapshot without the defaults and the computed properties of its beans. */
  @Nullable Object removeFrom(@Nullable Object value) throws IOException {
    if (value instanceof List<?> array) {
      List<@Nullable Object> elements = new ArrayList<>();
      for (Object element : array) {
        elements.add(removeFrom(element));
      }
      return elements;
    } else if (!(value instanceof Map<?, ?>)) {
      return value;
    }
    Blank blank = value instanceof Snapshot.Bean bean ? blankOf(bean) : null;
    Map<String, @Nullable Object> members =
        value instanceof Snapshot.Bean ? new Snapshot.Bean(null) : new LinkedHashMap<>();
    for (Map.Entry<?, ?> member : ((Map<?, ?>) value).entrySet()) {
      String name = (String) member.getKey();
      if (blank == null || !blank.covers(name, member.getValue())) {
        members.put(name, removeFrom(member.getValue()));
      }
    }
    return members;
  }

  private @Nullable Blank blankOf(Snapshot.Bean bean) throws IOException {
    if (bean.type == null) {
      return null;
    }
    Optional<Blank> blank = blanks.get(bean.type);
    if (blank == null) {
      blank = Optional.ofNullable(bindBlank(mapper.constructType(bean.type), bean));
      blanks.put(bean.type, blank);
    }
    return blank.orElse(null);
  }

  /** Null for a class that needs keys, to be made or to be told from others. */
  private @Nullable Blank bindBlank(JavaType type, Snapshot.Bean example) throws IOException {
    TypeDeserializer types = mapper.getDeserializationConfig().findTypeDeserializer(type);
    String typeKey = types == null ? null : types.getPropertyName();
    ObjectNode empty = mapper.createObjectNode();
    if (typeKey != null && example.get(typeKey) instanceof String id) {
      empty.put(typeKey, id);
    } else if (types != null) {
      return null;
    }
    try (JsonParser parser = mapper.treeAsTokens(empty)) {
      BoundDocument<?> read = new JacksonBinder(mapper).decode(parser, type);
      if (!(Snapshot.of(writer.forType(type), read.value()) instanceof Snapshot.Bean values)) {
        return null;
      }
      values.remove(typeKey);
      return new Blank(values, read.usage().propertiesOf(read.root()));
    } catch (JsonProcessingException needsKeys) {
      return null;
    }
  }
}
