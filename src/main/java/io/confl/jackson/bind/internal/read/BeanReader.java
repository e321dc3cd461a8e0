package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.util.NameTransformer;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.rules.BeanKeys;
import io.confl.bind.internal.rules.BeanRules;
import io.confl.bind.internal.rules.ScalarCreators;
import io.confl.bind.internal.rules.ScalarRules;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands before the deserializer of a bean or of an abstract type. */
final class BeanReader extends WrappingDeserializer {
  private static final long serialVersionUID = 1L;

  private record Known(JacksonType type, BeanRules rules, @Nullable ConstructorReader direct) {}

  private final class BeanCall extends Call {
    BeanCall(BindingParser parser, DeserializationContext context, @Nullable Object into) {
      super(parser, context, into);
    }

    @Override
    public @Nullable Object readArguments(PropertyModel[] parameters) throws IOException {
      ConstructorReader direct = known(context).direct();
      return direct != null && readsWhole() ? direct.read(parser, context, parameters) : read();
    }
  }

  private final transient BeanFacts.Declared declared;
  private transient volatile @Nullable BeanFacts facts;
  private transient volatile @Nullable Known known;

  BeanReader(
      JsonDeserializer<?> delegate, BeanFacts.Declared declared, @Nullable BeanProperty property) {
    super(delegate, property);
    this.declared = declared;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new BeanReader(delegate, declared, property);
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) throws JsonMappingException {
    JsonDeserializer<?> contextual = super.createContextual(context, owner);
    return owner == null ? contextual : new BeanReader(contextual.getDelegatee(), declared, owner);
  }

  @Override
  public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer names) {
    JsonDeserializer<?> part = _delegatee.unwrappingDeserializer(names);
    return part == _delegatee ? this : new BeanReader(part, declared.renamed(names), property);
  }

  /** Null for an abstract type. Not to be asked before the deserializer is resolved. */
  @Nullable BeanFacts facts() {
    if (facts == null && _delegatee instanceof BeanDeserializerBase bean) {
      facts = new BeanFacts(bean, declared);
    }
    return facts;
  }

  private Known known(DeserializationContext context) {
    Known result = known;
    if (result == null) {
      JacksonType type = model(context, Objects.requireNonNull(facts()).getValueType(), null);
      result =
          new Known(
              type,
              new BeanRules(type, !declared.renamings().isEmpty()),
              ConstructorReader.of(_delegatee, context));
      known = result;
    }
    return result;
  }

  @Override
  @Nullable Object read(BindingParser parser, DeserializationContext context, @Nullable Object into)
      throws IOException {
    BeanFacts bean = facts();
    Call call = new BeanCall(parser, context, into);
    parser.binding.reopenIfInside();
    if (bean == null) {
      return call.read();
    } else if (!parser.hasToken(JsonToken.START_OBJECT)) {
      ScalarCreators creators = bean.scalarCreators(context.getConfig());
      Class<?> type = creators.otherwise();
      Node value = parser.binding.value();
      return type != null && ScalarRules.isSettled(value, Coercions.of(context, type, value))
          ? call.read()
          : creators.read(parser.binding, call);
    }
    Level block = parser.cursor.level();
    return !bean.hasKeys() || (block.size() > 0 && bean.isReference(block.key(0), parser))
        ? call.read()
        : known(context).rules().read(parser.binding, call);
  }

  @Override
  @Nullable Object readChild(BindingParser parser, DeserializationContext context, String name)
      throws IOException {
    Known bean = known(context);
    BeanKeys.Slot slot = bean.rules().keys().find(name);
    JacksonType others = bean.type().content();
    if (slot != null) {
      return slot.property() instanceof JacksonProperty own ? own.read(parser, context) : null;
    }
    return others == null ? null : others.read(parser, context);
  }
}
