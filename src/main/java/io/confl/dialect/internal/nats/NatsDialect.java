package io.confl.dialect.internal.nats;

import io.confl.dialect.internal.KeyValueDialect;
import io.confl.dialect.internal.Units;
import io.confl.resolve.Resolver;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.SpanSource;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.write.Spelling;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The configuration files of the NATS server. */
public enum NatsDialect implements KeyValueDialect, Units {
  INSTANCE;

  private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);

  @Override
  public Node read(Window in, @Nullable Resolver resolver) throws IOException {
    return NatsReader.read(in, resolver);
  }

  @Override
  public boolean hasNull() {
    return false;
  }

  @Override
  public boolean prefersSnakeCase() {
    return true;
  }

  @Override
  public SpanSource scanner(Window in) {
    return new NatsScanner(in, KeyPath.ROOT, false);
  }

  @Override
  public Spelling spelling() {
    return NatsSpelling.INSTANCE;
  }

  @Override
  public boolean isVariable(String source) {
    return NatsTokens.isVariable(source);
  }

  @Override
  public boolean mayTouch(Event type, String next) {
    return next.equals("}") || (next.equals("]") && type != Event.INTEGER);
  }

  /** Only the bare file name of an include takes a comma in. */
  @Override
  public boolean endsAtComma(String value, String separator, @Nullable String nextSeparator) {
    return !value.matches("(?i)include\\s.*[^\"']");
  }

  @Override
  public Units units() {
    return this;
  }

  @Override
  public List<String> sizeUnits() {
    return List.of("", "KB", "MB", "GB", "TB");
  }

  @Override
  public List<String> durationUnits() {
    return List.of("h", "m", "s", "ms", "us", "ns");
  }

  @Override
  public Form sizeForm() {
    return Form.LITERAL;
  }

  @Override
  public Form durationForm() {
    return Form.QUOTED;
  }

  /** The server counts seconds too. But whole millions come from an {@code m} meant as minutes. */
  @Override
  public boolean countsSeconds(BigDecimal number, boolean isFloat) {
    return number.remainder(MILLION).signum() != 0;
  }

  @Override
  public String durationHint() {
    return "put it in quotes, as in \"2m\"; in NATS, a bare m means a million";
  }
}
