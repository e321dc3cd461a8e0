package io.confl.jackson;

import com.fasterxml.jackson.core.TSFBuilder;
import io.confl.dialect.Dialect;
import io.confl.jackson.internal.ReadSettings;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Configures a {@link ConflFactory}; get one from {@link ConflFactory#builder()}. */
public final class ConflFactoryBuilder extends TSFBuilder<ConflFactory, ConflFactoryBuilder> {
  private int readFeatures;
  private @Nullable DuplicateKeys duplicateKeys;
  private String charset;
  private @Nullable Dialect dialect;
  private @Nullable Resolver resolver;

  ConflFactoryBuilder(ConflFactory base) {
    super(base);
    ReadSettings read = base.readSettings();
    readFeatures = read.features();
    duplicateKeys = read.duplicateKeys();
    charset = read.charset();
    dialect = read.dialect();
    resolver = read.resolver();
  }

  /** Switches a read feature on. */
  public ConflFactoryBuilder enable(ConflReadFeature feature) {
    return configure(feature, true);
  }

  /** Switches a read feature off. */
  public ConflFactoryBuilder disable(ConflReadFeature feature) {
    return configure(feature, false);
  }

  /** Switches a read feature on or off. */
  public ConflFactoryBuilder configure(ConflReadFeature feature, boolean on) {
    readFeatures = on ? readFeatures | feature.getMask() : readFeatures & ~feature.getMask();
    return this;
  }

  /** Sets what a repeated key means. In confl the default is {@link DuplicateKeys#LAST_WINS}. */
  public ConflFactoryBuilder duplicateKeys(DuplicateKeys policy) {
    duplicateKeys = Objects.requireNonNull(policy, "policy");
    return this;
  }

  /** Sets the encoding of input bytes that have no byte order mark. The default is UTF-8. */
  public ConflFactoryBuilder charset(Charset charset) {
    this.charset = charset.name();
    return this;
  }

  /** Sets the syntax to read and write. The default is {@link Dialect#CONFL}. */
  public ConflFactoryBuilder dialect(Dialect dialect) {
    this.dialect = Objects.requireNonNull(dialect, "dialect") == Dialect.CONFL ? null : dialect;
    return this;
  }

  /** Switches on references, and whatever else the resolver grants. With null they are text. */
  public ConflFactoryBuilder resolver(@Nullable Resolver resolver) {
    this.resolver = resolver;
    return this;
  }

  ReadSettings readSettings() {
    return new ReadSettings(readFeatures, duplicateKeys, charset, dialect, resolver);
  }

  @Override
  public ConflFactory build() {
    return new ConflFactory(this);
  }
}
