package io.confl.jackson.internal.write;

import io.confl.syntax.internal.write.Style;
import java.io.Serializable;

/** What a factory's builder sets for writing. */
public record WriteSettings(int features, Style style) implements Serializable {
  public static final WriteSettings DEFAULT = new WriteSettings(0, Style.DEFAULT);
}
