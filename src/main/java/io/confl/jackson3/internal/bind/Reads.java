package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.ForeignValue;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.NodeAssembler;
import io.confl.bind.internal.source.ObjectSource;
import io.confl.dialect.Dialect;
import io.confl.jackson3.ConflReadFeature;
import io.confl.jackson3.internal.ConflLocation;
import io.confl.jackson3.internal.EventParser;
import io.confl.jackson3.internal.JsonTokens;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Tree;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.node.TreeTraversingParser;

/**
 * Starts a binding on the value that another parser is at, or goes on with the one that is running.
 */
public final class Reads {
  /** Work that needs a binding. */
  public interface Read {
    @Nullable Object from(BindingParser parser) throws IOException;
  }

  private Reads() {}

  /** The read that is going on, also where Jackson has put a buffer of its own in between. */
  public static @Nullable BindingParser running(JsonParser parser, DeserializationContext context) {
    return parser instanceof BindingParser own
        ? own
        : (BindingParser) context.getAttribute(BindingParser.class);
  }

  /** Buffers the value that a parser is at, unless that is a binding's, and reads it. */
  public static @Nullable Object enter(JsonParser parser, DeserializationContext context, Read read)
      throws IOException {
    if (parser instanceof BindingParser own) {
      return read.from(own);
    }
    boolean strict = context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    BindingParser current = running(parser, context);
    if (current != null) {
      // A deserializer that reads from a tree may catch a failure, to try another type.
      boolean isOwnRead = parser instanceof TreeTraversingParser;
      boolean fails =
          strict
              || (isOwnRead && Boolean.TRUE.equals(context.getAttribute(JacksonBinder.WAS_STRICT)));
      return current
          .binding
          .copies()
          .read(at -> copy(parser, at), fails, isOwnRead, () -> read.from(current));
    }
    try {
      return readRoot(parser, context, strict, read);
    } finally {
      context.setAttribute(BindingParser.class, null);
    }
  }

  private static @Nullable Object readRoot(
      JsonParser parser, DeserializationContext context, boolean strict, Read read)
      throws IOException {
    NodeAssembler nodes = parser instanceof EventParser ? null : assemble(parser, null);
    Tree tree = nodes == null ? ((EventParser) parser).readTree(true) : nodes.tree();
    try {
      Dialect dialect =
          parser instanceof EventParser own ? own.reader().settings().dialect() : null;
      JacksonBinder binder = new JacksonBinder(context);
      boolean failsOnWarnings =
          parser instanceof EventParser own && own.isEnabled(ConflReadFeature.STRICT);
      Binding binding =
          new Binding(
              binder, tree, pathOf(parser), dialect, KeyUsage.ifNeeded(binder, failsOnWarnings));
      BindingParser own = new BindingParser(binding, context);
      own.hasNativeIds = nodes != null && nodes.hasNativeIds();
      adopt(own, context);
      Object value = binding.run(strict, () -> read.from(own));
      if (binding.cursor().level().parent() != null
          && context.isEnabled(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)) {
        // A deserializer stopped early. Jackson looks at its own parser, which is past the value.
        context.reportTrailingTokens(value == null ? null : value.getClass(), own, own.nextToken());
      }
      return value;
    } finally {
      tree.release();
    }
  }

  /** Lets the deserializers behind Jackson's buffers find the parser. */
  static void adopt(BindingParser parser, DeserializationContext context) {
    parser.context = context;
    context.setAttribute(BindingParser.class, parser);
  }

  private static KeyPath pathOf(JsonParser parser) {
    List<KeyPath.Step> steps = new ArrayList<>(0);
    for (TokenStreamContext at = parser.streamReadContext(); at != null; at = at.getParent()) {
      if (at.inArray()) {
        steps.add(0, new KeyPath.Index(at.getCurrentIndex()));
      } else if (at.currentName() != null) {
        steps.add(0, new KeyPath.Key(at.currentName()));
      }
    }
    return steps.isEmpty() ? KeyPath.ROOT : new KeyPath(steps);
  }

  private static Node copy(JsonParser parser, Node standIn) throws IOException {
    return assemble(parser, standIn).tree().root();
  }

  /** Reads a value; from inside a block, the rest of that block. */
  static NodeAssembler assemble(JsonParser parser, @Nullable Node standIn) throws IOException {
    return parser instanceof TreeTraversingParser
        ? ObjectSource.whileBinding(() -> assembleTokens(parser, standIn))
        : assembleTokens(parser, standIn);
  }

  private static NodeAssembler assembleTokens(JsonParser parser, @Nullable Node standIn)
      throws IOException {
    NodeAssembler nodes = new NodeAssembler(standIn);
    JsonToken token = parser.currentToken();
    if (token == JsonToken.PROPERTY_NAME || token == JsonToken.END_OBJECT) {
      nodes.value(Event.START_BLOCK, "", null, placeOf(parser), ForeignValue.NativeIds.NONE);
    }
    for (; ; token = parser.nextToken()) {
      // Jackson does not close the buffer that it gives an unwrapped parameter.
      boolean closes = token == null ? standIn != null : token.isStructEnd();
      if (closes ? !nodes.close() : token == null) {
        throw new UnexpectedEndOfInputException(
            parser, token, "the input ended where a value was expected");
      } else if (token != null && !closes) {
        add(parser, token, standIn == null ? placeOf(parser) : NodeAssembler.NOWHERE, nodes);
      }
      if (nodes.isWhole()) {
        return nodes;
      }
    }
  }

  private static void add(JsonParser parser, JsonToken token, Location at, NodeAssembler nodes)
      throws IOException {
    ForeignValue.NativeIds ids =
        ForeignValue.NativeIds.of(
            parser.canReadTypeId() ? parser.getTypeId() : null,
            parser.canReadObjectId() ? parser.getObjectId() : null);
    if (token == JsonToken.PROPERTY_NAME) {
      nodes.key(parser.currentName(), at, ids);
    } else if (token == JsonToken.VALUE_EMBEDDED_OBJECT) {
      Object embedded = parser.getEmbeddedObject();
      nodes.value(null, String.valueOf(embedded), embedded, at, ids);
    } else {
      String text = parser.getString();
      nodes.value(
          JsonTokens.eventOf(token),
          text,
          token.isNumeric() ? parser.getNumberValue() : null,
          at,
          ids);
    }
  }

  private static Location placeOf(JsonParser parser) {
    TokenStreamLocation at = parser.currentTokenLocation();
    if (at instanceof ConflLocation confl) {
      return confl.place();
    } else if (at == null || at.getLineNr() < 1) {
      return NodeAssembler.NOWHERE;
    }
    String file = at.contentReference().getRawContent() instanceof File f ? f.getPath() : null;
    return new Location(
        file, at.getLineNr(), at.getColumnNr(), at.getByteOffset(), at.getCharOffset(), null);
  }
}
