package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JacksonStdImpl;
import com.fasterxml.jackson.databind.deser.std.ContainerDeserializerBase;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Ledger;
import io.confl.jackson.bind.internal.Target;
import io.confl.jackson.bind.internal.Wrapper;
import io.confl.jackson.bind.internal.entry.Entry;
import io.confl.jackson.bind.internal.entry.Level;
import io.confl.jackson.bind.internal.value.Conversion;
import io.confl.jackson.bind.internal.value.Conversions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shows a collection or array the occurrences of its key as one array.
 *
 * <p>An occurrence is one element, unless it is an array nested deeper than an element can be.
 */
@JacksonStdImpl
public final class ListReader extends Wrapper {
  private static final long serialVersionUID = 1L;

  /** Ends the count for a list that holds its own type. */
  private static final int DEEPEST = 8;

  private final JavaType type;
  private final int elementDepth;

  /** Jackson reads the elements of a primitive array by itself, so they are converted here. */
  private final @Nullable Conversion primitives;

  public ListReader(JsonDeserializer<?> delegate, JavaType type) {
    super(delegate);
    this.type = type;
    JavaType element = type.getContentType();
    boolean positional =
        delegate instanceof ContainerDeserializerBase<?> container
            && container.getContentDeserializer() instanceof BeanReader bean
            && bean.isPositional();
    elementDepth = positional ? 1 : depthOf(element);
    primitives = element.isPrimitive() ? Conversions.forPlainType(element.getRawClass()) : null;
  }

  private static int depthOf(JavaType declared) {
    int depth = 0;
    JavaType type = declared;
    while (type != null && depth < DEEPEST && Target.of(type) == Target.LIST) {
      type = Target.referent(type).getContentType();
      depth++;
    }
    return depth;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new ListReader(delegate, type);
  }

  @Override
  protected @Nullable Object read(
      Binding binding, DeserializationContext context, @Nullable Object into) throws IOException {
    Entry value = binding.entry();
    if (!isReady(value) && binding.hasToken(value.token())) {
      List<Entry> elements = new ArrayList<>();
      for (Entry occurrence : Target.occurrences(value)) {
        if (spreads(occurrence) || isEmptyDocument(binding)) {
          elements.addAll(Arrays.asList(occurrence.children()));
        } else {
          elements.add(occurrence);
        }
      }
      binding.replace(value.asArray(elements));
    }
    Ledger ledger = binding.ledger();
    if (ledger != null) {
      ledger.listed(value, binding.entry());
      if (type.isTypeOrSubTypeOf(Set.class)) {
        ledger.boundAsSet(binding.entry(), type.getContentType());
      }
    }
    if (primitives != null && binding.hasToken(JsonToken.START_ARRAY)) {
      convertElements(binding, primitives);
    }
    return delegate(binding, context, into);
  }

  private static boolean isEmptyDocument(Binding at) {
    return at.entry().isBlock()
        && at.entry().children().length == 0
        && at.holder().inRoot()
        && at.path().steps().isEmpty();
  }

  private boolean isReady(Entry value) {
    if (value.isArray()) {
      return !value.isRepeats() && (value.children().length == 0 || spreads(value));
    }
    return value.token() == JsonToken.VALUE_NULL
        || value.token() == JsonToken.VALUE_EMBEDDED_OBJECT;
  }

  private boolean spreads(Entry occurrence) {
    return isDeeperThan(occurrence, elementDepth);
  }

  private static boolean isDeeperThan(Entry value, int depth) {
    if (!value.isArray() || depth == 0) {
      return value.isArray();
    }
    boolean onlyNulls = value.children().length > 0;
    for (Entry child : value.children()) {
      if (isDeeperThan(child, depth - 1) || (child.isArray() && child.children().length == 0)) {
        return true;
      }
      onlyNulls &= child.token() == JsonToken.VALUE_NULL;
    }
    return onlyNulls;
  }

  private static void convertElements(Binding binding, Conversion conversion) throws IOException {
    Level array = binding.getParsingContext();
    Entry[] converted = array.values().clone();
    for (int i = 0; i < converted.length; i++) {
      if (!conversion.accepts(converted[i])) {
        int index = i;
        binding.detour(array, i, converted[i], () -> converted[index] = conversion.apply(binding));
      }
    }
    array.show(array.members(), null, converted);
  }
}
