package io.confl.jackson.bind.internal.read;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.impl.TypeDeserializerBase;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.rules.SubtypeRules;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Stands before one of Jackson's deserializers, and sees that it reads from a binding. */
abstract class WrappingDeserializer extends DelegatingDeserializer {
  private static final long serialVersionUID = 1L;

  /** The calls that the rules make for one value. */
  class Call implements Delegate {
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

  /** No lambda, as the first read of a program would spend milliseconds on linking it. */
  private record Start(
      WrappingDeserializer reader, DeserializationContext context, @Nullable Object into)
      implements Reads.Read {
    @Override
    public @Nullable Object from(BindingParser parser) throws IOException {
      return reader.read(parser, context, into);
    }
  }

  private record Subtypes(TypeDeserializer typeIds, SubtypeRules rules) {}

  /** The property that this was made for, if it has been told. */
  final transient @Nullable BeanProperty property;

  private transient volatile @Nullable Subtypes subtypes;

  WrappingDeserializer(JsonDeserializer<?> delegate, @Nullable BeanProperty property) {
    super(delegate);
    this.property = property;
  }

  /** Has the value that the parser is at bound: to a new object, or into one. */
  abstract @Nullable Object read(
      BindingParser parser, DeserializationContext context, @Nullable Object into)
      throws IOException;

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
    return parser.requiresCustomCodec() || !parser.hasCurrentToken();
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    return deserialize(parser, context, null);
  }

  @Override
  public final @Nullable Object deserialize(
      JsonParser parser, DeserializationContext context, @Nullable Object into) throws IOException {
    if (parser instanceof BindingParser own) {
      if (own.context != context) {
        Reads.adopt(own, context);
      }
      return read(own, context, into);
    }
    return isOpaque(parser)
        ? delegate(parser, context, into)
        : Reads.enter(parser, context, new Start(this, context, into));
  }

  @Override
  public final @Nullable Object deserializeWithType(
      JsonParser parser, DeserializationContext context, TypeDeserializer typeIds)
      throws IOException {
    BindingParser running = Reads.running(parser, context);
    boolean choosesBean = this instanceof BeanReader || this instanceof TypedObjectReader;
    if (isOpaque(parser) || (running != null && !choosesBean)) {
      return super.deserializeWithType(parser, context, typeIds);
    } else if (!choosesBean) {
      return Reads.enter(parser, context, own -> super.deserializeWithType(own, context, typeIds));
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
