package io.confl.jackson.bind.internal.write;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import io.confl.bind.internal.write.HumanForm;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Units;
import io.confl.document.internal.edit.Bare;
import io.confl.jackson.ConflGenerator;
import io.confl.stream.internal.DialectGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Writes durations, sizes, instants and paths as a person would. */
public final class HumanWriter extends StdScalarSerializer<Object> implements ContextualSerializer {
  /**
   * The attribute that holds the dialect of a write for the editor, which gets what needs no quotes
   * as a {@link Bare}.
   */
  public static final String FOR_EDITOR = "confl.forEditor";

  private static final long serialVersionUID = 1L;

  @SuppressWarnings("serial") // Jackson's own serializers are serializable.
  private final JsonSerializer<?> standard;

  public HumanWriter(Class<?> type, JsonSerializer<?> standard) {
    super(type, false);
    this.standard = standard;
  }

  /** A time with a format of its own is written by that format. */
  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider provider, @Nullable BeanProperty property) throws JsonMappingException {
    Class<?> type = handledType();
    JsonFormat.Value format = findFormatOverrides(provider, property, type);
    boolean formatted = format.hasPattern() || format.hasShape() || format.hasTimeZone();
    boolean isStandard =
        type == Instant.class
            ? formatted
                || provider.isEnabled(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                || provider.getConfig().hasExplicitTimeZone()
            : formatted && type == Duration.class;
    return isStandard ? provider.handlePrimaryContextualization(standard, property) : this;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    Dialect dialect =
        out instanceof DialectGenerator own
            ? own.dialect()
            : provider.getAttribute(FOR_EDITOR) instanceof Dialect edited ? edited : Dialect.CONFL;
    HumanForm form = HumanForm.of(value, dialect);
    if (form.form() == Units.Form.QUOTED) {
      out.writeString(form.text());
    } else if (provider.getAttribute(FOR_EDITOR) != null) {
      out.writeEmbeddedObject(new Bare(form.text()));
    } else if (!(out instanceof ConflGenerator confl)) {
      out.writeString(form.text());
    } else if (form.form() == Units.Form.LITERAL) {
      confl.writeRawValue(form.text());
    } else {
      confl.writeBareString(form.text());
    }
  }

  /** A path's own class is the file system's secret, and cannot be read. */
  @Override
  public void serializeWithType(
      Object value, JsonGenerator out, SerializerProvider provider, TypeSerializer types)
      throws IOException {
    Class<?> named = value instanceof Path ? Path.class : value.getClass();
    WritableTypeId id =
        types.writeTypePrefix(out, types.typeId(value, named, JsonToken.VALUE_STRING));
    serialize(value, out, provider);
    types.writeTypeSuffix(out, id);
  }
}
