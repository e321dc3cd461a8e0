package io.confl.jackson.bind.internal.structure;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JacksonStdImpl;
import com.fasterxml.jackson.databind.deser.std.ContainerDeserializerBase;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Ledger;
import io.confl.jackson.bind.internal.Strays;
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
  private final JsonTypeInfo.@Nullable As typeId;
  private final int elementDepth;

  /** Jackson reads the elements of a primitive array by itself, so they are converted here. */
  private final @Nullable Conversion primitives;

  /** Takes the place of the elements' type id, or null. */
  public ListReader(JsonDeserializer<?> delegate, JavaType type, JsonTypeInfo.@Nullable As typeId) {
    super(delegate);
    this.typeId = typeId;
    this.type = type;
    JavaType element = type.getContentType();
    boolean isRow =
        delegate instanceof ContainerDeserializerBase<?> container
            && container.getContentDeserializer() instanceof BeanReader bean
            && bean.isRow();
    elementDepth = isRow ? 1 : depthOf(element);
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
    return new ListReader(delegate, type, typeId);
  }

  @Override
  protected @Nullable Object read(
      Binding binding, DeserializationContext context, @Nullable Object into) throws IOException {
    Entry value = binding.entry();
    if (!isReady(value) && binding.hasToken(value.token()) && !meansNull(value, context)) {
      binding.replace(value.asArray(elementsOf(value, binding)));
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

  private List<Entry> elementsOf(Entry value, Binding binding) {
    boolean labelled = typeId == JsonTypeInfo.As.WRAPPER_OBJECT && !binding.canReadTypeId();
    boolean regrouped = false;
    List<Entry> elements = new ArrayList<>();
    for (Entry occurrence : Target.occurrences(value)) {
      Entry[] members = occurrence.children();
      if (spreads(occurrence) || isEmptyDocument(binding)) {
        elements.addAll(Arrays.asList(members));
      } else if (labelled
          && occurrence.isBlock()
          && (members.length != 1 || members[0].isRepeats())) {
        // The syntax has folded `step copy {} step run {}` into one block.
        for (Entry member : members) {
          regrouped |= value.isRepeats() || member.isRepeats();
          for (Entry block : Target.occurrences(member)) {
            Entry only = member.isRepeats() ? member.asRepeats(List.of(block)) : member;
            elements.add(block.asBlock(List.of(only)));
          }
        }
      } else {
        elements.add(occurrence);
      }
    }
    return regrouped ? Strays.inDocumentOrder(elements, binding.places()::ofKey) : elements;
  }

  private static boolean meansNull(Entry value, DeserializationContext context) {
    return value.token() == JsonToken.VALUE_STRING
        && value.text().isEmpty()
        && context.isEnabled(DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT);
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
    Entry[] parts = occurrence.children();
    boolean isWrapper =
        typeId == JsonTypeInfo.As.WRAPPER_ARRAY
            && parts.length == 2
            && parts[0].token() == JsonToken.VALUE_STRING
            && parts[1].isBlock();
    return !isWrapper && isDeeperThan(occurrence, elementDepth);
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
