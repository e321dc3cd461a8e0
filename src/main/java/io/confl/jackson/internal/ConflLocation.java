package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.io.ContentReference;
import io.confl.syntax.Location;

/** A Jackson location that always names its file, and keeps the full place for diagnostics. */
public final class ConflLocation extends JsonLocation {
  private static final long serialVersionUID = 1L;

  private final Location place;

  public ConflLocation(Location place) {
    this(place, ContentReference.redacted());
  }

  ConflLocation(Location place, ContentReference content) {
    super(content, place.byteOffset(), place.charOffset(), place.line(), place.column());
    this.place = place;
  }

  public Location place() {
    return place;
  }

  @Override
  public String sourceDescription() {
    String file = place.file();
    return file == null ? super.sourceDescription() : file;
  }
}
