package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.confl.bind.internal.BindStep;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.rules.SubtypeRules;
import io.confl.jackson3.internal.Unchecked;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadCapability;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.impl.TypeDeserializerBase;

/** Stands before one of Jackson's deserializers, and sees that it reads from a binding. */
abstract class WrappingDeserializer extends DelegatingDeserializer {

  /** The calls that the rules make for one value. */
  final class Call implements Delegate {
    final BindingParser parser;
    final DeserializationContext context;
    final @Nullable Object into;

    Call(BindingParser parser, DeserializationContext context, @Nullable Object into) {
      this.parser = parser;
      this.context = context;
      this.into = into;
    }

    @Override
    public @Nullable Object read() throws IOException {
      prepare(parser);
      return delegate(parser, context, into);
    }

    @Override
    public @Nullable Object readChild(String name) throws IOException {
      return WrappingDeserializer.this.readChild(parser, context, name);
    }

    @Override
    public @Nullable Object readPart(TypeModel part) throws IOException {
      return ((JacksonType) part).read(parser, context);
    }

    @Override
    public void offerUnknown(Object beanOrClass, String key) throws IOException {
      context.handleUnknownProperty(parser, _delegatee, beanOrClass, key);
    }

    @Override
    public boolean readsWhole() {
      return into == null && context.getActiveView() == null;
    }
  }

  private record Subtypes(TypeDeserializer typeIds, SubtypeRules rules) {}

  /** The property that this was made for, if it has been told. */
  final @Nullable BeanProperty property;

  private volatile @Nullable Subtypes subtypes;

  WrappingDeserializer(ValueDeserializer<?> delegate, @Nullable BeanProperty property) {
    super(delegate);
    this.property = property;
  }

  /** Has the value that the parser is at bound: to a new object, or into one. */
  abstract @Nullable Object read(
      BindingParser parser, DeserializationContext context, @Nullable Object into)
      throws IOException;

  /** Called when the rules are done with a value, and Jackson is about to read it. */
  void prepare(BindingParser parser) {}

  /** Binds a child by itself, after another has failed. */
  @Nullable Object readChild(BindingParser parser, DeserializationContext context, String name)
      throws IOException {
    return null;
  }

  final JacksonType model(
      DeserializationContext context, JavaType type, @Nullable TypeDeserializer typeIds) {
    return new JacksonType(
        new DeserializerSource(context, context.getConfig()), type, property, this, typeIds);
  }

  /** Has Jackson's deserializer bind what the parser shows. */
  final @Nullable Object delegate(
      JsonParser parser, DeserializationContext context, @Nullable Object into) throws IOException {
    return into == null
        ? _delegatee.deserialize(parser, context)
        : super.deserialize(parser, context, into);
  }

  /** XML's parser shapes its tokens by what is asked of it, so it cannot be read ahead. */
  private static boolean isOpaque(JsonParser parser) {
    return parser.streamReadCapabilities().isEnabled(StreamReadCapability.SCALARS_AS_OBJECTS)
        || !parser.hasCurrentToken();
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    return deserialize(parser, context, null);
  }

  @Override
  public final @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, @Nullable Object into) {
    try {
      if (parser instanceof BindingParser own) {
        if (own.context != context) {
          Reads.adopt(own, context);
        }
        return read(own, context, into);
      }
      if (isOpaque(parser)) {
        return delegate(parser, context, into);
      }
      BindStep step = () -> Reads.enter(parser, context, own -> read(own, context, into));
      BindingParser running = Reads.running(parser, context);
      TypeDeserializer typeIds =
          property instanceof SettableBeanProperty own ? own.getValueTypeDeserializer() : null;
      // Jackson 3 reads the value of an external type id without a word to the base type.
      return running != null
              && property != null
              && typeIds != null
              && typeIds.getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY
          ? subtypeRules(context, typeIds).readSibling(running.binding, property.getName(), step)
          : step.run();
    } catch (IOException e) {
      throw Unchecked.of(parser, e);
    }
  }

  @Override
  public final @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer typeIds) {
    try {
      BindingParser running = Reads.running(parser, context);
      boolean choosesBean = this instanceof BeanReader || this instanceof TypedObjectReader;
      if (isOpaque(parser) || (running != null && !choosesBean)) {
        return super.deserializeWithType(parser, context, typeIds);
      } else if (!choosesBean) {
        return Reads.enter(
            parser, context, own -> super.deserializeWithType(own, context, typeIds));
      }
      SubtypeRules rules = subtypeRules(context, typeIds);
      if (running != null
          && running != parser
          && typeIds.getTypeInclusion() == JsonTypeInfo.As.EXTERNAL_PROPERTY) {
        return rules.readSibling(
            running.binding,
            property == null ? null : property.getName(),
            () -> super.deserializeWithType(parser, context, typeIds));
      }
      return Reads.enter(
          parser,
          context,
          own -> {
            Reads.adopt(own, context);
            return rules.read(own.binding, () -> super.deserializeWithType(own, context, typeIds));
          });
    } catch (IOException e) {
      throw Unchecked.of(parser, e);
    }
  }

  private SubtypeRules subtypeRules(DeserializationContext context, TypeDeserializer typeIds) {
    Subtypes known = subtypes;
    if (known == null || known.typeIds() != typeIds) {
      JavaType base =
          typeIds instanceof TypeDeserializerBase own
              ? own.baseType()
              : context.constructType(handledType());
      known = new Subtypes(typeIds, new SubtypeRules(model(context, base, typeIds)));
      subtypes = known;
    }
    return known.rules();
  }
}
