package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.source.ObjectSource;
import io.confl.dialect.internal.nginx.order.TreeOrder;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.write.DirectiveEmitter;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.POJONode;

/** An object that writes its directives in their old order, and binds with its repeated keys. */
final class SourceObjectNode extends ObjectNode {
  private static final long serialVersionUID = 1L;

  private static final TreeOrder<JsonNode> ORDER =
      new TreeOrder<>() {
        @Override
        protected @Nullable Map<String, JsonNode> members(JsonNode value) {
          return value.isObject() ? membersOf(value) : null;
        }

        @Override
        protected @Nullable List<JsonNode> elements(JsonNode value) {
          if (!value.isArray()) {
            return null;
          }
          List<JsonNode> elements = new ArrayList<>();
          value.forEach(elements::add);
          return elements;
        }

        @Override
        protected @Nullable Object scalar(JsonNode value) {
          if (value.isBoolean()) {
            return value.booleanValue();
          }
          return value.isString() || value.isNumber() ? value.asString() : null;
        }

        @Override
        protected @Nullable Node source(JsonNode value) {
          return value instanceof SourceObjectNode own ? own.source.orderedBlock() : null;
        }
      };

  private final transient ObjectSource<JsonNode> source;

  SourceObjectNode(
      JsonNodeFactory factory, Map<String, JsonNode> members, ObjectSource<JsonNode> source) {
    super(factory, members);
    this.source = source;
  }

  static Map<String, JsonNode> membersOf(JsonNode object) {
    Map<String, JsonNode> members = new LinkedHashMap<>();
    object.properties().forEach(member -> members.put(member.getKey(), member.getValue()));
    return members;
  }

  boolean hasRepeats() {
    return source.hasRepeats();
  }

  @Override
  public ObjectNode deepCopy() {
    Map<String, JsonNode> members = membersOf(super.deepCopy());
    return new SourceObjectNode(_nodeFactory, members, source.copied(_children, members));
  }

  @Override
  public Set<Map.Entry<String, JsonNode>> properties() {
    return !hasRepeats()
        ? super.properties()
        : new AbstractSet<>() {
          @Override
          public Iterator<Map.Entry<String, JsonNode>> iterator() {
            return source.iterator(_children, POJONode::new);
          }

          @Override
          public int size() {
            return _children.size();
          }
        };
  }

  @Override
  public void serialize(JsonGenerator out, @Nullable SerializationContext provider) {
    DirectiveEmitter emitter = NginxBlockSerializer.emitterOf(out);
    Node block = source.orderedBlock();
    if (emitter == null || block == null) {
      super.serialize(out, provider);
      return;
    }
    Map<String, JsonNode> members = membersOf(this);
    if (provider != null && !provider.isEnabled(JsonNodeFeature.WRITE_NULL_PROPERTIES)) {
      members.values().removeIf(JsonNode::isNull);
    }
    if (provider != null && !provider.isEnabled(SerializationFeature.WRITE_EMPTY_JSON_ARRAYS)) {
      members.values().removeIf(value -> value.isArray() && value.isEmpty());
    }
    out.writeStartObject(this);
    for (TreeOrder.Step<JsonNode> step : ORDER.steps(block, members)) {
      if (step.arguments() != null) {
        emitter.arguments(step.arguments());
      }
      out.writeName(step.name());
      (step.value() == null ? booleanNode(true) : step.value()).serialize(out, provider);
    }
    out.writeEndObject();
  }
}
