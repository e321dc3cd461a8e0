package io.confl.jackson.bind.internal.value;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.annotation.JacksonStdImpl;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.util.ClassUtil;
import com.fasterxml.jackson.databind.util.LinkedNode;
import io.confl.jackson.bind.ConflBindException;
import io.confl.jackson.bind.internal.Binding;
import io.confl.jackson.bind.internal.Wrapper;
import io.confl.jackson.bind.internal.entry.Entry;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts a value before Jackson's deserializer for its type sees it. */
@JacksonStdImpl
public final class ScalarReader extends Wrapper {
  private static final long serialVersionUID = 1L;
  private static final Set<Class<?>> TIMES =
      Set.of(
          Instant.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          LocalDateTime.class,
          Date.class);
  private static final Set<Class<?>> DAYS_AND_HOURS =
      Set.of(LocalDate.class, LocalTime.class, OffsetTime.class, YearMonth.class, MonthDay.class);

  private final Conversion conversion;
  private final Class<?> boxed;

  private ScalarReader(JsonDeserializer<?> delegate, Conversion conversion) {
    super(delegate);
    this.conversion = conversion;
    boxed = handledType().isPrimitive() ? ClassUtil.wrapperType(handledType()) : handledType();
  }

  /** Wraps the deserializer if its type has human spellings. */
  public static JsonDeserializer<?> around(JsonDeserializer<?> delegate, Class<?> type) {
    Conversion conversion;
    if (type == Duration.class) {
      conversion = new Conversions.Spans();
    } else if (DAYS_AND_HOURS.contains(type)) {
      conversion = new Conversions.Textual();
    } else {
      conversion = TIMES.contains(type) ? new Conversions.Times() : Conversions.forPlainType(type);
    }
    return conversion == null ? delegate : new ScalarReader(delegate, conversion);
  }

  @Override
  protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> delegate) {
    return new ScalarReader(delegate, conversion);
  }

  /** A time or duration with a format of its own is read by that format alone. */
  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    JsonDeserializer<?> contextual = super.createContextual(context, property);
    boolean isTime =
        handledType() == Duration.class
            || TIMES.contains(handledType())
            || DAYS_AND_HOURS.contains(handledType());
    JsonFormat.Value format = findFormatOverrides(context, property, handledType());
    if (!isTime || !(format.hasPattern() || format.getShape().isNumeric())) {
      return contextual;
    }
    // By a pattern such as yyyyMMdd, a number is no count of days.
    return handledType() == Duration.class || format.getShape().isNumeric()
        ? contextual.getDelegatee()
        : new ScalarReader(contextual.getDelegatee(), new Conversions.Textual());
  }

  /** The most frequent call of a read, so the commonest values are made right here. */
  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    if (parser instanceof Binding binding) {
      Entry value = binding.entry();
      if (boxed == Integer.class && value.isIntegerWithin(Integer.MIN_VALUE, Integer.MAX_VALUE)) {
        return binding.getIntValue();
      } else if (boxed == Long.class && value.isIntegerWithin(Long.MIN_VALUE, Long.MAX_VALUE)) {
        return binding.getLongValue();
      } else if (boxed == Boolean.class && value.token().isBoolean()) {
        return value.token() == JsonToken.VALUE_TRUE;
      } else if (boxed == Double.class && value.token() == JsonToken.VALUE_NUMBER_FLOAT) {
        return finite(binding.getDoubleValue(), binding);
      }
    }
    return super.deserialize(parser, context);
  }

  @Override
  protected @Nullable Object read(
      Binding binding, DeserializationContext context, @Nullable Object into) throws IOException {
    Entry[] wrapped = binding.entry().children();
    if (wrapped.length == 1
        && binding.hasToken(JsonToken.START_ARRAY)
        && context.isEnabled(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS)) {
      binding.replace(wrapped[0]);
    }
    if (!conversion.accepts(binding.entry())) {
      try {
        binding.replace(conversion.apply(binding));
      } catch (ConflBindException refusal) {
        return askHandlers(binding.entry(), context, refusal);
      }
    }
    Object made = delegate(binding, context, into);
    return made instanceof Number number && binding.entry().token().isNumeric()
        ? finite(number, binding)
        : made;
  }

  /** Jackson would take a number that is too large for its type as an infinity. */
  private static Number finite(Number number, Binding binding) throws ConflBindException {
    if ((number instanceof Double || number instanceof Float)
        && Double.isInfinite(number.doubleValue())) {
      throw binding.mismatch(
          "this number is too large for its setting", "write Infinity if that is meant");
    }
    return number;
  }

  /** The user's problem handlers may know a text that is refused here, as they may in Jackson. */
  private @Nullable Object askHandlers(
      Entry value, DeserializationContext context, ConflBindException refusal) throws IOException {
    LinkedNode<DeserializationProblemHandler> next = context.getConfig().getProblemHandlers();
    for (; next != null && value.token() == JsonToken.VALUE_STRING; next = next.next()) {
      Object handled =
          next.value()
              .handleWeirdStringValue(
                  context, handledType(), value.text(), refusal.diagnostic().cause());
      if (!DeserializationProblemHandler.NOT_HANDLED.equals(handled)) {
        return handled;
      }
    }
    throw refusal;
  }
}
