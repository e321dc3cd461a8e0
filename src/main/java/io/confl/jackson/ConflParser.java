package io.confl.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.base.ParserMinimalBase;

/**
 * The parser that a {@link ConflFactory} creates.
 *
 * <p>Features that change how text is read take effect if they are set before the first token.
 */
public abstract class ConflParser extends ParserMinimalBase {
  private int formatFeatures;

  /** For this module's own parser; the class is not meant to be extended elsewhere. */
  protected ConflParser(int streamFeatures, int formatFeatures, StreamReadConstraints constraints) {
    super(streamFeatures, constraints);
    this.formatFeatures = formatFeatures;
  }

  /** Returns whether a feature is on. */
  public boolean isEnabled(ConflReadFeature feature) {
    return feature.enabledIn(formatFeatures);
  }

  @Override
  public int getFormatFeatures() {
    return formatFeatures;
  }

  @Override
  public JsonParser overrideFormatFeatures(int values, int mask) {
    formatFeatures = (formatFeatures & ~mask) | (values & mask);
    return this;
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }
}
