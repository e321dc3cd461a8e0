package io.confl.stream.internal;

import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.ProblemSink;
import io.confl.syntax.internal.ReadOptions;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Objects;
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

  /** The masks are clear of JsonReadFeature's, which an ObjectReader passes in the same flags. */
  public static final int RAW_STRINGS = 1 << 24;

  public static final int NGINX_ESCAPES = 1 << 27;

  public static final int STRICT = 1 << 28;

  public ReadSettings withFeature(int mask, boolean on) {
    int changed = on ? features | mask : features & ~mask;
    return new ReadSettings(changed, duplicateKeys, charset, dialect, resolver);
  }

  public ReadSettings withDuplicateKeys(DuplicateKeys policy) {
    Objects.requireNonNull(policy, "policy");
    return new ReadSettings(features, policy, charset, dialect, resolver);
  }

  public ReadSettings withCharset(Charset encoding) {
    return new ReadSettings(features, duplicateKeys, encoding.name(), dialect, resolver);
  }

  public ReadSettings withDialect(Dialect syntax) {
    Dialect other = Objects.requireNonNull(syntax, "dialect") == Dialect.CONFL ? null : syntax;
    return new ReadSettings(features, duplicateKeys, charset, other, resolver);
  }

  public ReadSettings withResolver(@Nullable Resolver granted) {
    return new ReadSettings(features, duplicateKeys, charset, dialect, granted);
  }

  public Dialect dialectOrConfl() {
    return dialect == null ? Dialect.CONFL : dialect;
  }

  public DuplicateKeys policy() {
    if (duplicateKeys != null) {
      return duplicateKeys;
    }
    return dialect == null ? DuplicateKeys.LAST_WINS : Dialects.of(dialect).defaultPolicy();
  }

  /** The options of one read, whose features may differ from the factory's. */
  public ReadOptions options(int readFeatures, boolean showSource, Limits limits) {
    boolean rawStrings = (readFeatures & RAW_STRINGS) != 0;
    boolean strict = (readFeatures & STRICT) != 0;
    return new ReadOptions(
        limits,
        Charset.forName(charset),
        policy(),
        showSource,
        rawStrings,
        false,
        (readFeatures & NGINX_ESCAPES) != 0,
        strict ? ProblemSink.STRICT : ProblemSink.FIRST_ERROR);
  }

  /** Refuses a dialect that is only read. */
  public void checkWritable() {
    if (dialect != null) {
      Dialects.writable(dialect);
    }
  }
}
