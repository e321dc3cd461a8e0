package io.confl.jackson.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.jackson.internal.ReadSettings;
import org.jspecify.annotations.Nullable;

/** Creates generators, and refuses the settings that none can follow. */
public final class Generators {
  private Generators() {}

  public static JsonGenerator create(
      OutputTarget target,
      int streamFeatures,
      @Nullable ObjectCodec codec,
      WriteSettings write,
      ReadSettings read) {
    return new ScalarGenerator(target, streamFeatures, codec, write, read);
  }

  /** Refuses a dialect that is only read. */
  public static void checkWritable(@Nullable Dialect dialect) {
    if (dialect != null) {
      Dialects.writable(dialect);
    }
  }

  /** Refuses custom escapes, as a reader would not know them. */
  public static void refuse(@Nullable CharacterEscapes escapes) {
    if (escapes != null) {
      throw new UnsupportedOperationException(
          "CharacterEscapes are not supported, as custom escapes would not read back;"
              + " for ASCII output enable JsonWriteFeature.ESCAPE_NON_ASCII");
    }
  }
}
