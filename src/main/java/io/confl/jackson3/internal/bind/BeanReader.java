package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.rules.BeanKeys;
import io.confl.bind.internal.rules.BeanRules;
import io.confl.bind.internal.rules.ScalarCreators;
import io.confl.bind.internal.rules.ScalarRules;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.util.NameTransformer;

/** Stands before the deserializer of a bean or of an abstract type. */
final class BeanReader extends WrappingDeserializer {

  /** The last is null unless the bean has unwrapped parts. */
  private record Known(JacksonType type, BeanRules rules, @Nullable BeanKeys withParts) {}

  private final BeanFacts.Declared declared;
  private volatile @Nullable BeanFacts facts;
  private volatile @Nullable Known known;

  BeanReader(
      ValueDeserializer<?> delegate, BeanFacts.Declared declared, @Nullable BeanProperty property) {
    super(delegate, property);
    this.declared = declared;
  }

  @Override
  protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
    return new BeanReader(delegate, declared, property);
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty owner) {
    ValueDeserializer<?> contextual = super.createContextual(context, owner);
    return owner == null ? contextual : new BeanReader(contextual.getDelegatee(), declared, owner);
  }

  @Override
  public ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer names) {
    ValueDeserializer<?> part = _delegatee.unwrappingDeserializer(context, names);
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
      boolean hasParts = type.declaredProperties().stream().anyMatch(PropertyModel::isUnwrapped);
      result =
          new Known(
              type,
              new BeanRules(type, !declared.renamings().isEmpty()),
              hasParts ? new BeanKeys(type.properties(), Set.of()) : null);
      known = result;
    }
    return result;
  }

  @Override
  @Nullable Object read(BindingParser parser, DeserializationContext context, @Nullable Object into)
      throws IOException {
    BeanFacts bean = facts();
    Call call = new Call(parser, context, into);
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

  /** Jackson 3 hands an unwrapped part only the keys that are spelled as its properties are. */
  @Override
  void prepare(BindingParser parser) {
    Known bean = known;
    BeanKeys all = bean == null ? null : bean.withParts();
    if (bean != null && all != null && parser.hasToken(JsonToken.START_OBJECT)) {
      Level block = parser.cursor.level();
      String[] names = new String[block.size()];
      for (int i = 0; i < names.length; i++) {
        String name = block.name(i);
        BeanKeys.Slot slot = bean.rules().keys().find(name) == null ? all.find(name) : null;
        int dot = name.indexOf('.');
        if (all.find(name) == null && dot > 0 && bean.type().content() == null) {
          String first = name.substring(0, dot);
          slot = bean.rules().keys().find(first) == null ? all.find(first) : null;
        }
        names[i] = slot == null ? name : slot.name();
      }
      block.rename(names);
    }
  }
}
