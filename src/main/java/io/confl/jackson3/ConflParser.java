package io.confl.jackson3;

import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.Version;
import tools.jackson.core.base.ParserMinimalBase;
import tools.jackson.core.io.IOContext;

/** The parser that a {@link ConflFactory} creates. */
public abstract class ConflParser extends ParserMinimalBase {
  private final int formatFeatures;

  /** For this module's own parser; the class is not meant to be extended elsewhere. */
  protected ConflParser(
      ObjectReadContext readContext, IOContext context, int streamFeatures, int formatFeatures) {
    super(readContext, context, streamFeatures);
    this.formatFeatures = formatFeatures;
  }

  /** For this module's parser of a buffered value. */
  protected ConflParser(ObjectReadContext readContext) {
    super(readContext);
    formatFeatures = readContext.getFormatReadFeatures(0);
  }

  /** Returns whether a feature is on. */
  public boolean isEnabled(ConflReadFeature feature) {
    return feature.enabledIn(formatFeatures);
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }
}
