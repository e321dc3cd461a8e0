package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.BeanAsArrayDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.LinkedNode;
import com.fasterxml.jackson.databind.util.NameTransformer;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Ledger;
import io.confl.jackson.bind.internal.Spellings;
import io.confl.jackson.bind.internal.Target;
import io.confl.jackson.bind.internal.Wrapper;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Level;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a bean each of its properties once, by its own name, and notes the other keys. */
public final class BeanReader extends Wrapper {
  private static final long serialVersionUID = 1L;

  /** The properties whose type a sibling key names. Jackson hides them once it has resolved. */
  private final SettableBeanProperty[] typed;

  private final boolean unwrapped;
  private final Subtypes subtypes;
  private transient volatile @Nullable BeanKeys keys;

  private BeanReader(
      JsonDeserializer<?> delegate, SettableBeanProperty[] typed, boolean part, Subtypes subtypes) {
    super(delegate);
    this.subtypes = subtypes;
    this.typed = typed;
    unwrapped = part;
  }

  /** Wraps the deserializer of a bean or an abstract type, before it is resolved. */
  public static BeanReader around(JsonDeserializer<?> delegate) {
    List<SettableBeanProperty> typed = new ArrayList<>();
    if (delegate instanceof BeanDeserializerBase bean) {
      bean.properties().forEachRemaining(typed::add);
    }
    typed.removeIf(
        property ->
            !property.hasValueTypeDeserializer()
                || property.getValueTypeDeserializer().getTypeInclusion()
                    != JsonTypeInfo.As.EXTERNAL_PROPERTY);
    return new BeanReader(
        delegate, typed.toArray(new SettableBeanProperty[0]), false, new Subtypes(null));
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new BeanReader(delegate, typed, unwrapped, subtypes);
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    JsonDeserializer<?> contextual = super.createContextual(context, property);
    return property == null || property.getAnnotation(JsonSubTypes.class) == null
        ? contextual
        : new BeanReader(
            contextual.getDelegatee(), typed, unwrapped, new Subtypes(property.getMember()));
  }

  @Override
  public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer names) {
    JsonDeserializer<?> part = _delegatee.unwrappingDeserializer(names);
    return part == _delegatee ? this : new BeanReader(part, typed, true, subtypes);
  }

  /** Whether the bean is a collection in a wrapping, and has no keys. */
  boolean isMadeFromList() {
    return _delegatee instanceof BeanDeserializerBase bean
        && bean.getValueInstantiator().canCreateUsingArrayDelegate()
        && !bean.getValueInstantiator().canCreateFromObjectWith()
        && !bean.getValueInstantiator().canCreateUsingDefault();
  }

  /** Whether the bean is always an array in the document. */
  boolean isRow() {
    return isPositional()
        || (_delegatee instanceof BeanDeserializerBase bean
            && isMadeFromList()
            && !bean.getValueInstantiator().canCreateFromString()
            && !bean.getValueInstantiator().canCreateUsingDelegate());
  }

  /** Whether the bean is written as an array of its values. */
  private boolean isPositional() {
    return _delegatee instanceof BeanAsArrayDeserializer;
  }

  @Override
  protected @Nullable Object readTyped(
      JsonParser parser, Binding binding, DeserializationContext context, TypeDeserializer types)
      throws IOException {
    return subtypes.read(parser, binding, context, types, _delegatee);
  }

  @Override
  protected @Nullable Object readForeign(
      JsonParser parser, DeserializationContext context, @Nullable Object into) throws IOException {
    Binding binding = Binding.of(parser, context);
    Host host = unwrapped ? Handover.offered(context, Host.class) : null;
    if (binding != null && host != null) {
      return binding.revisit(host.block, host.rest, () -> readBlock(binding, context, into, host));
    } else if (binding != null && Choice.isInCopy(parser, context)) {
      return Choice.readOriginal(parser, binding, context, () -> read(binding, context, into));
    }
    return super.readForeign(parser, context, into);
  }

  @Override
  protected @Nullable Object read(
      Binding binding, DeserializationContext context, @Nullable Object into) throws IOException {
    JsonToken token = binding.currentToken();
    if (token == JsonToken.FIELD_NAME || token == JsonToken.END_OBJECT) {
      Choice.withdraw(context);
      binding.reopen();
    } else if (token != JsonToken.START_OBJECT) {
      if (_delegatee instanceof BeanDeserializerBase bean) {
        binding.replace(ScalarBeans.fit(binding, bean));
      }
      return delegate(binding, context, into);
    }
    return readBlock(binding, context, into, null);
  }

  private @Nullable Object readBlock(
      Binding binding, DeserializationContext context, @Nullable Object into, @Nullable Host outer)
      throws IOException {
    BeanKeys own = keys(context);
    if (own == null || own.delegates) {
      return delegate(binding, context, into);
    }
    Level block = binding.getParsingContext();
    boolean hosts = own.hasParts || typed.length > 0;
    if (!hosts && outer == null && binding.ledger() == null && own.nameIfPlain(block)) {
      return delegate(binding, context, into);
    }
    List<Entry> rest = arrange(binding, context, own, into == null, outer);
    if (!hosts) {
      return delegate(binding, context, into);
    }
    Host host = new Host(block, rest, List.of(typed), outer);
    Object bean =
        Handover.offering(
            binding, context, Host.class, host, () -> delegate(binding, context, into));
    if (own.hasParts && outer == null && own.others == null) {
      noteUnknown(binding, context, block, host.unclaimed(), host.known(own));
    }
    return bean;
  }

  private @Nullable BeanKeys keys(DeserializationContext context) {
    BeanKeys known = keys;
    if (known == null && _delegatee instanceof BeanDeserializerBase bean && !isPositional()) {
      known = new BeanKeys(bean, List.of(typed), context.getConfig());
      keys = known;
    }
    return known;
  }

  /** Regroups the block, checks its keys, and returns the members that have no property. */
  private List<Entry> arrange(
      Binding binding,
      DeserializationContext context,
      BeanKeys own,
      boolean isNew,
      @Nullable Host outer)
      throws IOException {
    Level block = binding.getParsingContext();
    List<Entry> members = List.of(block.members());
    List<Entry> rest = new ArrayList<>();
    Arrangement arrangement = new Arrangement();
    for (Entry member : members) {
      BeanKeys.Slot slot = own.find(member.key());
      if (slot != null) {
        arrangement.add(slot.name(), slot.target(), member);
        continue;
      }
      rest.add(member);
      if (own.hasAnySetter) {
        arrangement.add(member.key(), own.others == null ? Target.UNTYPED : own.others, member);
      }
    }
    if (outer != null) {
      outer.claim(members, own.hasAnySetter ? List.of() : rest, own);
    } else if (!own.hasParts && own.others == null) {
      noteUnknown(binding, context, block, rest, own.properties);
    }
    Ledger ledger = binding.ledger();
    if (ledger != null && own.hasAnySetter) {
      ledger.takesAll(block.container());
    } else if (ledger != null) {
      ledger.takes(block.container(), own.properties.names());
    }
    List<String> missing = own.required.stream().filter(name -> !arrangement.has(name)).toList();
    if (!missing.isEmpty() && isNew && context.getActiveView() == null) {
      String names = String.join(", ", missing);
      boolean one = missing.size() == 1;
      throw binding.failureAt(
          binding.placeOfKey(),
          one ? "the key " + names + " is missing" : "the keys " + names + " are missing",
          one ? "it is required" : "they are required");
    }
    arrangement.apply(binding);
    return rest;
  }

  private void noteUnknown(
      Binding binding,
      DeserializationContext context,
      Level block,
      List<Entry> members,
      Spellings known)
      throws IOException {
    for (Entry member : members) {
      if (!isHandled(binding, context, block, member)) {
        binding.strays().add(block, member, handledType(), known);
      }
    }
  }

  /** The user's problem handlers see an unknown key first, as they do in Jackson. */
  private boolean isHandled(
      Binding binding, DeserializationContext context, Level block, Entry member)
      throws IOException {
    LinkedNode<DeserializationProblemHandler> next = context.getConfig().getProblemHandlers();
    for (; next != null; next = next.next()) {
      DeserializationProblemHandler handler = next.value();
      if (handler instanceof StrayHandler) {
        continue;
      }
      Object handled =
          binding.revisit(
              block,
              List.of(member),
              () -> {
                binding.nextToken();
                binding.nextToken();
                return handler.handleUnknownProperty(
                    context, binding, _delegatee, handledType(), member.key());
              });
      if (Boolean.TRUE.equals(handled)) {
        return true;
      }
    }
    return false;
  }
}
