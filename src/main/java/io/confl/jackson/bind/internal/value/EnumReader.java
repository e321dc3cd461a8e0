package io.confl.jackson.bind.internal.value;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.EnumDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.util.CompactStringObjectMap;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Spellings;
import io.confl.jackson.bind.internal.Wrapper;
import io.confl.jackson.bind.internal.entry.Entry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a constant as keys are matched, and lists the choices if none fits. */
public final class EnumReader extends Wrapper {
  private static final long serialVersionUID = 1L;

  /** Opens the protected part of a deserializer, by way of a copy. */
  private static final class Insight extends EnumDeserializer {
    private static final long serialVersionUID = 1L;

    Insight(EnumDeserializer base) {
      super(base, null, null, null);
    }

    Spellings names(boolean byToString) {
      CompactStringObjectMap constants =
          _lookupByEnumNaming != null
              ? _lookupByEnumNaming
              : byToString && _lookupByToString != null ? _lookupByToString : _lookupByName;
      List<String> names = new ArrayList<>(constants.keys());
      List<Object> declared = List.of(_enumsByIndex);
      names.sort(Comparator.comparingInt(name -> declared.indexOf(constants.find(name))));
      return new Spellings(names, name -> ((Enum<?>) constants.find(name)).name());
    }
  }

  private transient volatile @Nullable Spellings names;

  /** Whether a format has the constants written by their position. */
  private final boolean numbered;

  public EnumReader(JsonDeserializer<?> delegate) {
    this(delegate, false);
  }

  private EnumReader(JsonDeserializer<?> delegate, boolean numbered) {
    super(delegate);
    this.numbered = numbered;
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new EnumReader(delegate, numbered);
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    JsonDeserializer<?> contextual = super.createContextual(context, property);
    JsonFormat.Shape shape = findFormatOverrides(context, property, handledType()).getShape();
    if (shape == JsonFormat.Shape.ANY) {
      JsonFormat ofType = handledType().getAnnotation(JsonFormat.class);
      shape = ofType == null ? shape : ofType.shape();
    }
    return shape.isNumeric() ? new EnumReader(contextual.getDelegatee(), true) : contextual;
  }

  public Spellings names(DeserializationContext context) {
    boolean byToString = context.isEnabled(DeserializationFeature.READ_ENUMS_USING_TO_STRING);
    Spellings known = byToString ? null : names;
    if (known == null) {
      known = new Insight((EnumDeserializer) _delegatee).names(byToString);
      if (!byToString) {
        names = known;
      }
    }
    return known;
  }

  @Override
  protected @Nullable Object read(
      Binding binding, DeserializationContext context, @Nullable Object into) throws IOException {
    Entry value = binding.entry();
    Spellings known = names(context);
    String name = value.token().isStructStart() ? null : match(value, known);
    if (name != null) {
      boolean exact = value.token() == JsonToken.VALUE_STRING && name.equals(value.text());
      binding.replace(exact ? value : value.asString(name));
    } else if (numbered && value.isIntegerWithin(0, handledType().getEnumConstants().length - 1L)) {
      return handledType().getEnumConstants()[binding.getIntValue()];
    }
    try {
      return delegate(binding, context, into);
    } catch (MismatchedInputException e) {
      String meant = value.token() == JsonToken.VALUE_STRING ? known.suggest(value.text()) : null;
      throw binding.mismatch(
          "expected one of " + String.join(", ", known.names()),
          meant == null ? "" : "did you mean " + meant + "?");
    }
  }

  /** UCL has made a boolean of {@code off} before it gets here. */
  private static @Nullable String match(Entry value, Spellings known) {
    String name = known.match(value.text());
    if (name == null && value.token().isBoolean()) {
      boolean on = value.token() == JsonToken.VALUE_TRUE;
      name = known.match(on ? "on" : "off");
      name = name == null ? known.match(on ? "yes" : "no") : name;
    }
    return name;
  }
}
