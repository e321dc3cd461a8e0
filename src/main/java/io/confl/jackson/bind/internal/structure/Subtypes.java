package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.impl.AsDeductionTypeDeserializer;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Ledger;
import io.confl.jackson.bind.internal.Spellings;
import io.confl.jackson.bind.internal.Target;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.EntryParser;
import io.confl.jackson.bind.internal.entry.Level;
import io.confl.syntax.Location;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the places in a block while Jackson finds out which subtype it is. */
final class Subtypes implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A property that lists subtypes of its own. */
  private final @Nullable AnnotatedMember declarer;

  private transient volatile @Nullable Spellings deducible;

  Subtypes(@Nullable AnnotatedMember declarer) {
    this.declarer = declarer;
  }

  /** Binds a value that has a type id, in a read that is going on. */
  @Nullable Object read(
      JsonParser parser,
      Binding binding,
      DeserializationContext context,
      TypeDeserializer types,
      JsonDeserializer<?> jackson)
      throws IOException {
    if (parser != binding && types.getTypeInclusion() != JsonTypeInfo.As.EXTERNAL_PROPERTY) {
      return Binding.enter(parser, context, inner -> read(inner, inner, context, types, jackson));
    } else if (parser == binding
        && binding.hasToken(JsonToken.START_OBJECT)
        && binding.getTypeId() == null) {
      if (types instanceof AsDeductionTypeDeserializer deduction) {
        respell(binding.getParsingContext(), keysOfSubtypes(deduction, context.getConfig()));
      } else if (types.getTypeInclusion() == JsonTypeInfo.As.WRAPPER_OBJECT) {
        keepOneWrapper(binding);
      }
    }
    return choose(
        parser, binding, context, types, () -> jackson.deserializeWithType(parser, context, types));
  }

  private Spellings keysOfSubtypes(
      AsDeductionTypeDeserializer types, DeserializationConfig config) {
    Spellings known = deducible;
    if (known == null) {
      List<String> names = new ArrayList<>();
      for (NamedType subtype :
          config
              .getSubtypeResolver()
              .collectAndResolveSubtypesByTypeId(config, declarer, types.baseType())) {
        for (BeanPropertyDefinition property :
            config.introspect(config.constructType(subtype.getType())).findProperties()) {
          names.add(property.getName());
          property.findAliases().forEach(alias -> names.add(alias.getSimpleName()));
        }
      }
      known = new Spellings(names);
      deducible = known;
    }
    return known;
  }

  /** Jackson deduces a type from exact names. */
  private static void respell(Level block, Spellings known) {
    String[] names = new String[block.members().length];
    Arrays.setAll(
        names, i -> Objects.requireNonNullElse(known.match(block.name(i)), block.name(i)));
    block.show(block.members(), names, block.values());
  }

  /** Merges the blocks of one type name, and refuses a second name. */
  private static void keepOneWrapper(Binding binding) throws IOException {
    Entry[] members = binding.getParsingContext().members();
    Arrangement arrangement = new Arrangement();
    for (Entry member : members) {
      if (!member.key().equals(members[0].key())) {
        throw binding.failureAt(
            binding.places().ofKey(member),
            "expected one type, but found " + members[0].key() + " and " + member.key(),
            "remove one of them");
      }
      arrangement.add(member.key(), Target.SINGLE, member);
    }
    arrangement.apply(binding);
  }

  /** Runs Jackson's choice of a subtype, and the binding of that subtype. */
  private static @Nullable Object choose(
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
      String hint = known != null && known.matches("\\[.+]") ? "use one of " + known : "";
      hint = hint.replace("[", "").replace("]", "");
      if (e.getTypeId() != null) {
        throw binding.mismatch("this is not a known type", hint);
      } else if (!binding.entry().isBlock()) {
        throw binding.mismatch("expected a block, but found " + binding.found(), "");
      }
      Location place = binding.placeOfKey();
      throw inline
          ? binding.failureAt(place, "the key " + types.getPropertyName() + " is missing", hint)
          : binding.failureAt(place, "these keys do not tell which type is meant", "");
    }
  }
}
