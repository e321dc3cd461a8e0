package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.source.ObjectSource;
import io.confl.jackson3.internal.EventParser;
import io.confl.jackson3.internal.Unchecked;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.jackson.JsonNodeDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Has Jackson read a tree, and then gives its objects the blocks that they were read from. */
public final class SourceTreeDeserializer extends DelegatingDeserializer {

  private SourceTreeDeserializer(ValueDeserializer<?> standard) {
    super(standard);
  }

  /** The deserializers of the tree types that can hold an object. */
  public static SimpleDeserializers all() {
    Map<Class<?>, ValueDeserializer<?>> all = new HashMap<>();
    for (Class<?> type : List.of(JsonNode.class, ObjectNode.class, ArrayNode.class)) {
      all.put(type, new SourceTreeDeserializer(JsonNodeDeserializer.getDeserializer(type)));
    }
    return new SimpleDeserializers(all);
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
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> standard) {
    return new SourceTreeDeserializer(standard);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    try {
      boolean own = parser instanceof EventParser || parser instanceof BindingParser;
      return own && parser.hasCurrentToken() && parser.currentToken().isStructStart()
          ? Reads.enter(parser, context, buffered -> read(buffered, context, buffered != parser))
          : _delegatee.deserialize(parser, context);
    } catch (IOException e) {
      throw Unchecked.of(parser, e);
    }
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
        if (array.get(i).isContainer()) {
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
