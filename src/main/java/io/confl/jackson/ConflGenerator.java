package io.confl.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.base.GeneratorBase;
import com.fasterxml.jackson.core.io.IOContext;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The generator that a {@link ConflFactory} creates.
 *
 * <p>It writes one root value. The layout comes from the factory's builder; a pretty printer is
 * accepted and has no effect. If a call has failed or the root stays open, {@link #close} ends the
 * output with lines that no reader accepts.
 */
public abstract class ConflGenerator extends GeneratorBase {
  /** For this module's own generator; the class is not meant to be extended elsewhere. */
  protected ConflGenerator(int streamFeatures, @Nullable ObjectCodec codec, IOContext context) {
    super(streamFeatures, codec, context);
  }

  /**
   * Writes a {@code #} comment for each line of a text, above the next member or element. Between a
   * key and its value, it goes above that key.
   */
  public abstract void writeComment(String text) throws IOException;

  /**
   * Writes a string without quotes, as in {@code timeout = 4m49s}, if it reads back as the same
   * string that way. Any other is written as {@link #writeString(String)} does.
   */
  public abstract void writeBareString(@Nullable String text) throws IOException;

  /** Returns whether a feature is on. */
  public boolean isEnabled(ConflWriteFeature feature) {
    return feature.enabledIn(getFormatFeatures());
  }

  /** Switches a feature on or off for what is written from here on. */
  public JsonGenerator configure(ConflWriteFeature feature, boolean on) {
    return overrideFormatFeatures(on ? feature.getMask() : 0, feature.getMask());
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }
}
