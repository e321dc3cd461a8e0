package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.source.NginxBlocks;
import io.confl.dialect.internal.Dialects;
import io.confl.jackson.bind.NginxBlock;
import io.confl.jackson.bind.NginxDirective;
import io.confl.jackson3.internal.EventParser;
import io.confl.jackson3.internal.Unchecked;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** Takes directives from the block that nginx's reader holds, or from an array of them. */
public final class NginxBlockDeserializer extends ValueDeserializer<NginxBlock> {
  private final boolean unwrapped;
  private @Nullable ValueDeserializer<?> openBean;

  public NginxBlockDeserializer() {
    this(false);
  }

  private NginxBlockDeserializer(boolean unwrapped) {
    this.unwrapped = unwrapped;
  }

  @Override
  public ValueDeserializer<NginxBlock> unwrappingDeserializer(
      DeserializationContext context, NameTransformer names) {
    NginxBlockDeserializer part = new NginxBlockDeserializer(true);
    part.openBean =
        BeanFacts.openBean(
            context.findNonContextualValueDeserializer(
                context.constructType(NginxDirective.class)));
    return part;
  }

  /** Jackson 3.1 hands keys to an unwrapped part only if it finds a bean that takes them here. */
  @Override
  public @Nullable ValueDeserializer<?> getDelegatee() {
    return openBean;
  }

  @Override
  public Class<?> handledType() {
    return NginxBlock.class;
  }

  @Override
  public NginxBlock deserialize(JsonParser parser, DeserializationContext context) {
    try {
      TreeCursor directives = cursorOf(parser);
      if (unwrapped) {
        return readOthers(parser, context);
      } else if (directives == null && parser.isExpectedStartArrayToken()) {
        return NginxBlock.of(context.readValue(parser, NginxDirective[].class));
      } else if (directives == null || !parser.isExpectedStartObjectToken()) {
        return context.reportInputMismatch(
            this, directives == null ? NginxBlocks.NO_ORDER : NginxBlocks.NO_BLOCK);
      }
      NginxBlock block = NginxBlocks.whole(directives);
      parser.skipChildren();
      return block;
    } catch (IOException e) {
      throw Unchecked.of(parser, e);
    }
  }

  /** Null unless the parser reads nginx. */
  private static @Nullable TreeCursor cursorOf(@Nullable JsonParser parser) {
    if (parser instanceof BindingParser own) {
      return own.binding().hasDirectives() ? own.binding().cursor() : null;
    }
    return parser instanceof EventParser own
            && own.events() instanceof TreeCursor cursor
            && Dialects.of(own.reader().settings().dialectOrConfl()).hasDirectives()
        ? cursor
        : null;
  }

  /**
   * Jackson gives a copy of the members that are left, and its own parser is at their block's end.
   */
  private NginxBlock readOthers(JsonParser copy, DeserializationContext context)
      throws IOException {
    JsonParser binding = Reads.running(copy, context);
    TreeCursor directives = cursorOf(binding != null ? binding : context.getParser());
    Set<String> keys = new HashSet<>();
    List<String> strings = new ArrayList<>();
    NginxBlock others = NginxBlock.of();
    for (String key = copy.nextName(); key != null; key = copy.nextName()) {
      if (copy.nextToken() == JsonToken.START_ARRAY
          && directives == null
          && key.equals(NginxBlocks.CATCH_ALL_KEY)) {
        others = NginxBlock.of(context.readValue(copy, NginxDirective[].class));
      } else {
        keys.add(key);
        addStrings(copy, strings);
      }
    }
    if (!keys.isEmpty()) {
      others = directives == null ? null : NginxBlocks.others(directives, keys, strings);
    }
    return others != null ? others : context.reportInputMismatch(this, NginxBlocks.NO_ORDER);
  }

  private static void addStrings(JsonParser parser, List<String> strings) throws IOException {
    for (int depth = 0; ; parser.nextToken()) {
      JsonToken token = parser.currentToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token == JsonToken.VALUE_STRING) {
        strings.add(parser.getString());
      }
      if (depth == 0) {
        return;
      }
    }
  }
}
