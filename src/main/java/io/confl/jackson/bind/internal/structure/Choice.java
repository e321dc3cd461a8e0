package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.EntryParser;
import io.confl.jackson.bind.internal.entry.Level;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The block whose subtype is being chosen, offered to the subtype in place of Jackson's copy. */
record Choice(Level block) {
  /** Whether a parser stands in Jackson's copy of the block whose subtype was just chosen. */
  static boolean isInCopy(JsonParser parser, DeserializationContext context) {
    return Handover.offered(context, Choice.class) != null
        && (parser.hasToken(JsonToken.FIELD_NAME)
            || parser.hasToken(JsonToken.END_OBJECT)
            || isExternalCopy(parser, context));
  }

  private static boolean isExternalCopy(JsonParser parser, DeserializationContext context) {
    Choice choice = Handover.offered(context, Choice.class);
    Binding binding = Binding.of(parser, context);
    return parser.hasToken(JsonToken.START_OBJECT)
        && choice != null
        && binding != null
        && binding.hasToken(JsonToken.START_OBJECT)
        && binding.getParsingContext() == choice.block();
  }

  /** Skips the copy, and reads the members that it has from the original. */
  static @Nullable Object readOriginal(
      JsonParser copy, Binding binding, DeserializationContext context, EntryParser.Action read)
      throws IOException {
    Level block = ((Choice) context.getAttribute(Choice.class)).block();
    context.setAttribute(Choice.class, null);
    Set<String> names = new HashSet<>();
    JsonToken token = copy.isExpectedStartObjectToken() ? copy.nextToken() : copy.currentToken();
    for (; token == JsonToken.FIELD_NAME; token = copy.nextToken()) {
      names.add(copy.currentName());
      copy.nextToken();
      copy.skipChildren();
    }
    List<Entry> members = new ArrayList<>();
    for (int i = 0; i < block.members().length; i++) {
      if (names.contains(block.name(i))) {
        members.add(block.members()[i]);
      }
    }
    return binding.revisit(block, members, read);
  }

  /** The subtype reads from the binding itself, so nothing below it may take the offer. */
  static void withdraw(DeserializationContext context) {
    context.setAttribute(Choice.class, null);
  }
}
