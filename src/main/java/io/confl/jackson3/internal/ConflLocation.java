package io.confl.jackson3.internal;

import io.confl.syntax.Location;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.io.ContentReference;

/** A Jackson location that always names its file, and keeps the full place for diagnostics. */
public final class ConflLocation extends TokenStreamLocation {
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

  /** The inherited method gives no line unless the source may be shown. */
  @Override
  public StringBuilder appendOffsetDescription(StringBuilder text) {
    return text.append("line: ").append(place.line()).append(", column: ").append(place.column());
  }

  @Override
  public String sourceDescription() {
    String file = place.file();
    return file == null ? super.sourceDescription() : file;
  }
}
