package io.confl.jackson3.internal.bind;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.confl.bind.internal.write.HumanForm;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Units;
import io.confl.document.internal.edit.Bare;
import io.confl.jackson3.ConflGenerator;
import io.confl.stream.internal.DialectGenerator;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdScalarSerializer;

/** Writes durations, sizes, instants and paths as a person would. */
public final class HumanWriter extends StdScalarSerializer<Object> {
  /**
   * The attribute that holds the dialect of a write for the editor, which gets what needs no quotes
   * as a {@link Bare}.
   */
  public static final String FOR_EDITOR = "confl.forEditor";

  private final ValueSerializer<?> standard;

  public HumanWriter(Class<?> type, ValueSerializer<?> standard) {
    super(type, false);
    this.standard = standard;
  }

  /** A time with a format of its own is written by that format. */
  @Override
  public ValueSerializer<?> createContextual(
      SerializationContext provider, @Nullable BeanProperty property) {
    Class<?> type = handledType();
    JsonFormat.Value format = findFormatOverrides(provider, property, type);
    boolean formatted = format.hasPattern() || format.hasShape() || format.hasTimeZone();
    boolean isStandard =
        type == Instant.class
            ? formatted
                || provider.isEnabled(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
                || provider.getConfig().hasExplicitTimeZone()
            : formatted && type == Duration.class;
    return isStandard ? provider.handlePrimaryContextualization(standard, property) : this;
  }

  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext provider) {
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
      Object value, JsonGenerator out, SerializationContext provider, TypeSerializer types) {
    Class<?> named = value instanceof Path ? Path.class : value.getClass();
    WritableTypeId id =
        types.writeTypePrefix(out, provider, types.typeId(value, named, JsonToken.VALUE_STRING));
    serialize(value, out, provider);
    types.writeTypeSuffix(out, provider, id);
  }
}
