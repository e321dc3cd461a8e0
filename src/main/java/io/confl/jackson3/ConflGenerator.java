package io.confl.jackson3;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.Version;
import tools.jackson.core.base.GeneratorBase;
import tools.jackson.core.io.IOContext;

/**
 * The generator that a {@link ConflFactory} creates.
 *
 * <p>It writes one root value. The layout comes from the factory's builder; a pretty printer is
 * accepted and has no effect. If a call has failed or the root stays open, {@link #close} ends the
 * output with lines that no reader accepts.
 */
public abstract class ConflGenerator extends GeneratorBase {
  /** For this module's own generator; the class is not meant to be extended elsewhere. */
  protected ConflGenerator(ObjectWriteContext writeContext, IOContext context, int streamFeatures) {
    super(writeContext, context, streamFeatures);
  }

  /**
   * Writes a {@code #} comment for each line of a text, above the next member or element. Between a
   * key and its value, it goes above that key.
   */
  @Override
  public abstract JsonGenerator writeComment(String text);

  /**
   * Writes a string without quotes, as in {@code timeout = 4m49s}, if it reads back as the same
   * string that way. Any other is written as {@link #writeString(String)} does.
   */
  public abstract JsonGenerator writeBareString(@Nullable String text);

  /** Returns whether a feature is on. */
  public abstract boolean isEnabled(ConflWriteFeature feature);

  /** Switches a feature on or off for what is written from here on. */
  public abstract JsonGenerator configure(ConflWriteFeature feature, boolean on);

  @Override
  public boolean canWriteComments() {
    return true;
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }
}
