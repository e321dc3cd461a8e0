package io.confl.bind.internal.write;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.dialect.internal.Units;
import io.confl.jackson.bind.ByteSize;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;

/** A duration, a size, an instant or a path as a person would write it. */
public record HumanForm(String text, Units.Form form) {
  public static boolean existsFor(Class<?> type) {
    return type == Duration.class
        || type == ByteSize.class
        || type == Instant.class
        || type == File.class
        || Path.class.isAssignableFrom(type);
  }

  public static HumanForm of(Object value, Dialect dialect) {
    Units units = dialect == Dialect.CONFL ? Units.DEFAULT : Dialects.of(dialect).units();
    if (value instanceof Duration span) {
      return new HumanForm(units.duration(span), units.durationForm());
    } else if (value instanceof ByteSize size) {
      return new HumanForm(units.size(size.bytes()), units.sizeForm());
    }
    boolean bare = value instanceof Instant time && time.get(ChronoField.NANO_OF_SECOND) == 0;
    return new HumanForm(value.toString(), bare ? Units.Form.BARE : Units.Form.QUOTED);
  }
}
