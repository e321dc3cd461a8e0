package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.annotation.JacksonStdImpl;
import com.fasterxml.jackson.databind.deser.std.StdKeyDeserializer;
import io.confl.dialect.Dialect;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Spellings;
import io.confl.jackson.bind.internal.Target;
import io.confl.jackson.bind.internal.Wrapper;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.value.EnumReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds a map's repeated keys by its value type. Marked standard, so untyped reads pass it by. */
@JacksonStdImpl
public final class MapReader extends Wrapper {
  private static final long serialVersionUID = 1L;

  private final Target values;

  /** The enum that the keys are, if Jackson reads them. */
  private final @Nullable JavaType constants;

  public MapReader(JsonDeserializer<?> delegate, JavaType type) {
    this(delegate, Target.of(type.getContentType()), enumOf(type.getKeyType()));
  }

  private MapReader(JsonDeserializer<?> delegate, Target values, @Nullable JavaType constants) {
    super(delegate);
    this.values = values;
    this.constants = constants;
  }

  private static @Nullable JavaType enumOf(JavaType key) {
    return key.isEnumType() && key.getValueHandler() == null ? key : null;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new MapReader(delegate, values, constants);
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    JsonDeserializer<?> contextual = super.createContextual(context, property);
    return constants == null
            || context.findKeyDeserializer(constants, property) instanceof StdKeyDeserializer
        ? contextual
        : new MapReader(contextual.getDelegatee(), values, null);
  }

  @Override
  protected @Nullable Object read(
      Binding binding, DeserializationContext context, @Nullable Object into) throws IOException {
    if (binding.hasToken(JsonToken.FIELD_NAME)) {
      binding.reopen();
    } else if (binding.hasToken(JsonToken.START_ARRAY) && binding.dialect() == Dialect.NGINX) {
      binding.replace(pairsAsBlock(binding.entry()));
    }
    if (binding.hasToken(JsonToken.START_OBJECT)) {
      Entry[] members = binding.getParsingContext().members();
      Spellings names = constants == null ? null : namesOf(constants, context);
      if (names != null
          || ((values != Target.UNTYPED || binding.ledger() != null) && hasRepeats(members))) {
        Arrangement arrangement = new Arrangement();
        for (Entry member : members) {
          String name = names == null ? null : names.match(member.key());
          arrangement.add(Objects.requireNonNullElse(name, member.key()), values, member);
        }
        arrangement.apply(binding);
      }
    }
    return delegate(binding, context, into);
  }

  private static @Nullable Spellings namesOf(JavaType constants, DeserializationContext context)
      throws JsonMappingException {
    JsonDeserializer<?> reader = context.findNonContextualValueDeserializer(constants);
    return reader instanceof EnumReader own ? own.names(context) : null;
  }

  /** Reads {@code proxy_set_header Host $host;} as a key and its value. */
  private static Entry pairsAsBlock(Entry directives) {
    List<Entry> members = new ArrayList<>();
    for (Entry directive : Target.occurrences(directives)) {
      List<Entry> words = List.of(directive.children());
      if (directive.isBlock()) {
        members.addAll(words);
      } else if (words.size() < 2) {
        return directives;
      } else {
        Entry value = words.get(1);
        members.add(
            (words.size() == 2 ? value : value.asArray(words.subList(1, words.size())))
                .under(words.get(0)));
      }
    }
    return directives.asBlock(members);
  }

  /** Keys mostly differ in their hashes, which a sieve of bits shows without making a set. */
  private static boolean hasRepeats(Entry[] members) {
    long[] sieve = new long[Integer.highestOneBit(members.length | 1)];
    Set<String> suspects = null;
    for (Entry member : members) {
      if (member.isRepeats()) {
        return true;
      }
      int hash = member.key().hashCode() * 0x9E3779B9;
      int word = (hash ^ (hash >>> 13)) & (sieve.length - 1);
      long bit = 1L << (hash >>> 26);
      if ((sieve[word] & bit) != 0) {
        suspects = suspects == null ? new HashSet<>() : suspects;
        suspects.add(member.key());
      }
      sieve[word] |= bit;
    }
    if (suspects == null) {
      return false;
    }
    int occurrences = 0;
    for (Entry member : members) {
      occurrences += suspects.contains(member.key()) ? 1 : 0;
    }
    return occurrences > suspects.size();
  }
}
