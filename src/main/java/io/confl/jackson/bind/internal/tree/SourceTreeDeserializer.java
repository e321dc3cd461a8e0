package io.confl.jackson.bind.internal.tree;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.JsonNodeDeserializer;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.source.ObjectSource;
import io.confl.jackson.bind.internal.read.BindingParser;
import io.confl.jackson.bind.internal.read.Reads;
import io.confl.jackson.internal.EventParser;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has Jackson read a tree, and then gives its objects the blocks that they were read from. */
public final class SourceTreeDeserializer extends DelegatingDeserializer {
  private static final long serialVersionUID = 1L;

  private SourceTreeDeserializer(JsonDeserializer<?> standard) {
    super(standard);
  }

  /** Finds it for the tree types that can hold an object. Until then no tree class is loaded. */
  public static final class Finder extends Deserializers.Base {
    @Override
    public @Nullable JsonDeserializer<?> findTreeNodeDeserializer(
        Class<? extends JsonNode> type, DeserializationConfig config, BeanDescription bean) {
      return of(type);
    }
  }

  private static @Nullable JsonDeserializer<?> of(Class<?> type) {
    return type == JsonNode.class || type == ObjectNode.class || type == ArrayNode.class
        ? new SourceTreeDeserializer(JsonNodeDeserializer.getDeserializer(type))
        : null;
  }

  /** Whether a tree would bind to more than it writes. */
  public static boolean holdsRepeats(JsonNode tree) {
    return holds(tree, SourceObjectNode::hasRepeats);
  }

  /** Whether a tree knows of repeats or an order that its tokens do not show. */
  public static boolean holdsSource(JsonNode tree) {
    return holds(tree, any -> true);
  }

  private static boolean holds(JsonNode tree, Predicate<SourceObjectNode> wanted) {
    boolean holds = tree instanceof SourceObjectNode own && wanted.test(own);
    for (JsonNode child : tree) {
      holds = holds || holds(child, wanted);
    }
    return holds;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> standard) {
    return new SourceTreeDeserializer(standard);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    boolean own = parser instanceof EventParser || parser instanceof BindingParser;
    return own && parser.hasCurrentToken() && parser.currentToken().isStructStart()
        ? Reads.enter(parser, context, buffered -> read(buffered, context, buffered != parser))
        : _delegatee.deserialize(parser, context);
  }

  private @Nullable Object read(
      BindingParser parser, DeserializationContext context, boolean isRoot) throws IOException {
    Binding binding = parser.binding();
    if (isRoot) {
      binding.warnOfLostRepeats();
    }
    Node source = binding.value();
    JsonNode tree = (JsonNode) _delegatee.deserialize(parser, context);
    return tree == null || !ObjectSource.mayBeNeeded(source, binding)
        ? tree
        : attach(tree, source, binding, context.getNodeFactory());
  }

  private static JsonNode attach(JsonNode value, Node source, Binding at, JsonNodeFactory factory)
      throws ConflException {
    if (value instanceof ArrayNode array && source.isArray() && source.size() == array.size()) {
      for (int i = 0; i < array.size(); i++) {
        if (array.get(i).isContainerNode()) {
          array.set(i, attach(array.get(i), source.children().get(i), at, factory));
        }
      }
    }
    if (value.getClass() != ObjectNode.class || !source.isBlock()) {
      return value;
    }
    ObjectNode object = (ObjectNode) value;
    for (Node member : ObjectSource.shownContainers(source, at)) {
      JsonNode inner = object.get(member.key());
      if (inner != null) {
        object.set(member.key(), attach(inner, member, at, factory));
      }
    }
    if (!ObjectSource.isNeeded(source, object.size(), at)) {
      return object;
    }
    Map<String, JsonNode> members = SourceObjectNode.membersOf(object);
    return new SourceObjectNode(
        factory, members, new ObjectSource<>(source, at, members, JsonNode::deepCopy));
  }
}
