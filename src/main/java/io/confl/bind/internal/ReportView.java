package io.confl.bind.internal;

import io.confl.jackson.bind.DecodeReport;
import io.confl.jackson.bind.OverriddenKey;
import io.confl.jackson.bind.UnknownKey;
import io.confl.jackson.bind.ValueType;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What callers may see of a bound document. Each Jackson adds the methods that bind. */
public abstract class ReportView<T> implements DecodeReport<T> {
  protected final BoundDocument<T> document;

  protected ReportView(BoundDocument<T> document) {
    this.document = document;
  }

  @Override
  public T value() {
    return document.value();
  }

  @Override
  public List<UnknownKey> unknownKeys() {
    return document.unknownKeys();
  }

  @Override
  public List<OverriddenKey> overriddenKeys() {
    return document.overriddenKeys();
  }

  @Override
  public List<Problem> warnings() {
    return document.warnings();
  }

  @Override
  public String explain() {
    return document.explain();
  }

  @Override
  public List<String> keys() {
    return document.keys();
  }

  @Override
  public boolean isDefined(String... path) {
    return document.find(path) != null;
  }

  @Override
  public @Nullable ValueType type(String... path) {
    return document.type(path);
  }

  @Override
  public @Nullable Location location(String... path) {
    return document.location(path);
  }
}
