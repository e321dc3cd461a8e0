package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.node.TreeTraversingParser;
import io.confl.bind.internal.BindStep;
import io.confl.bind.internal.Binding;
import io.confl.bind.internal.ForeignValue;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.NodeAssembler;
import io.confl.bind.internal.source.ObjectSource;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflReadFeature;
import io.confl.jackson.internal.ConflLocation;
import io.confl.jackson.internal.EventParser;
import io.confl.jackson.internal.JsonTokens;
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

/**
 * Starts a binding on the value that another parser is at, or goes on with the one that is running.
 */
public final class Reads {
  /** Work that needs a binding. */
  public interface Read {
    @Nullable Object from(BindingParser parser) throws IOException;
  }

  /** No lambda, as the first read of a program would spend milliseconds on linking it. */
  private record Step(Read read, BindingParser parser) implements BindStep {
    @Override
    public @Nullable Object run() throws IOException {
      return read.from(parser);
    }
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
      return current
          .binding
          .copies()
          .read(at -> copy(parser, at), strict, false, () -> read.from(current));
    }
    Binding outer = parser instanceof EventParser ? null : Binding.outerRead();
    try {
      return outer != null
              && outer.parser() instanceof BindingParser own
              && parser.currentTokenLocation().getLineNr() < 1
          ? readInner(own, parser, context, strict, read)
          : readRoot(parser, context, strict, read);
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
      JacksonBinder binder = new JacksonBinder(context, parser);
      boolean failsOnWarnings =
          parser instanceof EventParser own && own.isEnabled(ConflReadFeature.STRICT);
      Binding binding =
          new Binding(
              binder, tree, pathOf(parser), dialect, KeyUsage.ifNeeded(binder, failsOnWarnings));
      BindingParser own = binder.parserOf(binding);
      own.hasNativeIds = nodes != null && nodes.hasNativeIds();
      adopt(own, context);
      Object value = binding.run(strict, new Step(read, own));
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

  /** A read that a deserializer has started, as by {@code getCodec().treeToValue}. */
  private static @Nullable Object readInner(
      BindingParser own,
      JsonParser parser,
      DeserializationContext context,
      boolean strict,
      Read read)
      throws IOException {
    ObjectCodec codec = own.getCodec();
    own.setCodec(parser.getCodec() == null ? codec : parser.getCodec());
    adopt(own, context);
    try {
      return own.binding.copies().read(at -> copy(parser, at), strict, true, () -> read.from(own));
    } finally {
      own.setCodec(codec);
    }
  }

  /** Lets the deserializers behind Jackson's buffers find the parser. */
  static void adopt(BindingParser parser, DeserializationContext context) {
    parser.context = context;
    context.setAttribute(BindingParser.class, parser);
  }

  private static KeyPath pathOf(JsonParser parser) {
    List<KeyPath.Step> steps = new ArrayList<>(0);
    for (JsonStreamContext at = parser.getParsingContext(); at != null; at = at.getParent()) {
      if (at.inArray()) {
        steps.add(0, new KeyPath.Index(at.getCurrentIndex()));
      } else if (at.getCurrentName() != null) {
        steps.add(0, new KeyPath.Key(at.getCurrentName()));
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
    if (token == JsonToken.FIELD_NAME || token == JsonToken.END_OBJECT) {
      nodes.value(Event.START_BLOCK, "", null, placeOf(parser), ForeignValue.NativeIds.NONE);
    }
    for (; ; token = parser.nextToken()) {
      // Jackson does not close the buffer that it gives an unwrapped parameter.
      boolean closes = token == null ? standIn != null : token.isStructEnd();
      if (closes ? !nodes.close() : token == null) {
        throw new JsonEOFException(parser, token, "the input ended where a value was expected");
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
    if (token == JsonToken.FIELD_NAME) {
      nodes.key(parser.currentName(), at, ids);
    } else if (token == JsonToken.VALUE_EMBEDDED_OBJECT) {
      Object embedded = parser.getEmbeddedObject();
      nodes.value(null, String.valueOf(embedded), embedded, at, ids);
    } else {
      String text = parser.getText();
      nodes.value(
          JsonTokens.eventOf(token),
          text,
          token.isNumeric() ? parser.getNumberValue() : null,
          at,
          ids);
    }
  }

  private static Location placeOf(JsonParser parser) {
    JsonLocation at = parser.currentTokenLocation();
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
