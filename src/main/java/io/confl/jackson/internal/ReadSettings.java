package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.jackson.ConflReadFeature;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ReadOptions;
import java.io.Serializable;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a factory's builder sets for reading.
 *
 * @param duplicateKeys null for the format's own rule
 * @param charset its name, as a {@code Charset} is not serializable
 * @param dialect null for confl, so that the plain path loads no dialect class
 */
public record ReadSettings(
    int features,
    @Nullable DuplicateKeys duplicateKeys,
    String charset,
    @Nullable Dialect dialect,
    @Nullable Resolver resolver)
    implements Serializable {
  public static final ReadSettings DEFAULT = new ReadSettings(0, null, "UTF-8", null, null);

  private static final StreamReadConstraints USUAL_CONSTRAINTS = StreamReadConstraints.defaults();
  private static final Limits USUAL_LIMITS = convert(USUAL_CONSTRAINTS);

  public DuplicateKeys policy() {
    if (duplicateKeys != null) {
      return duplicateKeys;
    }
    return dialect == null ? DuplicateKeys.LAST_WINS : Dialects.of(dialect).defaultPolicy();
  }

  public ReadOptions options(
      int streamFeatures, int formatFeatures, StreamReadConstraints constraints) {
    return new ReadOptions(
        limits(constraints),
        Charset.forName(charset),
        policy(),
        JsonParser.Feature.INCLUDE_SOURCE_IN_LOCATION.enabledIn(streamFeatures),
        ConflReadFeature.RAW_STRINGS.enabledIn(formatFeatures),
        false);
  }

  public static Limits limits(StreamReadConstraints constraints) {
    return constraints == USUAL_CONSTRAINTS ? USUAL_LIMITS : convert(constraints);
  }

  private static Limits convert(StreamReadConstraints constraints) {
    return new Limits(
        constraints.getMaxNestingDepth(),
        constraints.getMaxStringLength(),
        constraints.getMaxNameLength(),
        constraints.getMaxNumberLength(),
        constraints.hasMaxDocumentLength() ? constraints.getMaxDocumentLength() : Long.MAX_VALUE,
        constraints.hasMaxTokenCount() ? constraints.getMaxTokenCount() : Long.MAX_VALUE);
  }
}
