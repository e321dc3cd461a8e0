package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Ledger;
import io.confl.jackson.bind.internal.Spellings;
import io.confl.jackson.bind.internal.Target;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.EntryParser;
import io.confl.jackson.bind.internal.entry.Level;
import io.confl.syntax.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps the places in a block while Jackson finds out which subtype it is. */
final class Subtypes {
  /** The block whose subtype is being chosen. */
  private record Choice(Level block) {}

  private Subtypes() {}

  /** Runs Jackson's choice of a subtype, and the binding of that subtype. */
  static @Nullable Object choose(
      JsonParser parser,
      Binding binding,
      DeserializationContext context,
      TypeDeserializer types,
      EntryParser.Action jackson)
      throws IOException {
    JsonTypeInfo.As style = types.getTypeInclusion();
    Host host = Handover.offered(context, Host.class);
    int index = host == null || parser == binding ? -1 : host.indexOf(types);
    if (host != null && index >= 0) {
      return binding.detour(
          host.block,
          index,
          host.block.values()[index],
          () -> offer(binding, context, types, false, jackson));
    }
    boolean inline =
        style == JsonTypeInfo.As.PROPERTY || style == JsonTypeInfo.As.EXISTING_PROPERTY;
    if (inline && parser == binding && binding.hasToken(JsonToken.START_OBJECT)) {
      putTypeKeyFirst(binding, types.getPropertyName());
    }
    return offer(binding, context, types, inline, jackson);
  }

  private static void putTypeKeyFirst(Binding binding, String typeKey) {
    Level block = binding.getParsingContext();
    List<Entry> all = Arrays.asList(block.members());
    List<Entry> ids = all.stream().filter(member -> member.key().equals(typeKey)).toList();
    if (ids.isEmpty()) {
      Spellings spellings = new Spellings(List.of(typeKey));
      ids = all.stream().filter(member -> spellings.match(member.key()) != null).toList();
    }
    if (ids.isEmpty()) {
      return;
    }
    Arrangement first = new Arrangement();
    ids.forEach(id -> first.add(typeKey, Target.SINGLE, id));
    first.apply(binding);
    List<Entry> members = new ArrayList<>(all);
    members.removeAll(new HashSet<>(ids));
    members.add(0, block.members()[0]);
    Entry[] shown = members.toArray(new Entry[0]);
    Entry[] values = shown.clone();
    String[] names = members.stream().map(Entry::key).toArray(String[]::new);
    values[0] = block.values()[0];
    names[0] = typeKey;
    block.show(shown, names, values);
  }

  private static @Nullable Object offer(
      Binding binding,
      DeserializationContext context,
      TypeDeserializer types,
      boolean inline,
      EntryParser.Action jackson)
      throws IOException {
    Choice choice =
        binding.hasToken(JsonToken.START_OBJECT) ? new Choice(binding.getParsingContext()) : null;
    Ledger ledger = binding.ledger();
    if (ledger != null) {
      ledger.choseSubtype(binding.entry());
    }
    try {
      return Handover.offering(binding, context, Choice.class, choice, jackson);
    } catch (InvalidTypeIdException e) {
      String known = types.getTypeIdResolver().getDescForKnownTypeIds();
      String mend = known != null && known.matches("\\[.+]") ? "use one of " + known : "";
      mend = mend.replace("[", "").replace("]", "");
      if (e.getTypeId() != null) {
        throw binding.mismatch("this is not a known type", mend);
      } else if (!binding.entry().isBlock()) {
        throw binding.mismatch("expected a block, but found " + binding.found(), "");
      }
      Location place = binding.placeOfKey();
      throw inline
          ? binding.failureAt(place, "the key " + types.getPropertyName() + " is missing", mend)
          : binding.failureAt(place, "these keys do not tell which type is meant", "");
    }
  }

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
