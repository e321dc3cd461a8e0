package io.confl.jackson3;

import io.confl.dialect.Dialect;
import io.confl.resolve.Resolver;
import io.confl.stream.internal.ReadSettings;
import io.confl.stream.internal.WriteSettings;
import io.confl.syntax.DuplicateKeys;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.base.DecorableTSFactory.DecorableTSFBuilder;
import tools.jackson.core.json.JsonWriteFeature;

/** Configures a {@link ConflFactory}; get one from {@link ConflFactory#builder()}. */
public final class ConflFactoryBuilder
    extends DecorableTSFBuilder<ConflFactory, ConflFactoryBuilder> {
  private ReadSettings read;
  private WriteSettings write;

  ConflFactoryBuilder(ConflFactory base) {
    super(base);
    read = base.readSettings();
    write = base.writeSettings();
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
    read = read.withFeature(feature.getMask(), on);
    return this;
  }

  /** Sets what a repeated key means. In confl the default is {@link DuplicateKeys#LAST_WINS}. */
  public ConflFactoryBuilder duplicateKeys(DuplicateKeys policy) {
    read = read.withDuplicateKeys(policy);
    return this;
  }

  /**
   * Sets the encoding of input bytes that have no byte order mark. The default is UTF-8. With any
   * other, confl is written as UTF-8 with a mark, and nginx and UCL as ASCII.
   */
  public ConflFactoryBuilder charset(Charset charset) {
    read = read.withCharset(charset);
    return this;
  }

  /** Sets the syntax to read and write. The default is {@link Dialect#CONFL}. */
  public ConflFactoryBuilder dialect(Dialect dialect) {
    read = read.withDialect(dialect);
    return this;
  }

  /** Switches on references, and whatever else the resolver grants. With null they are text. */
  public ConflFactoryBuilder resolver(@Nullable Resolver resolver) {
    read = read.withResolver(resolver);
    return this;
  }

  /** Switches a write feature on. */
  public ConflFactoryBuilder enable(ConflWriteFeature feature) {
    return configure(feature, true);
  }

  /** Switches a write feature off. */
  public ConflFactoryBuilder disable(ConflWriteFeature feature) {
    return configure(feature, false);
  }

  /** Switches a write feature on or off. */
  public ConflFactoryBuilder configure(ConflWriteFeature feature, boolean on) {
    write = write.withFeature(feature.getMask(), on);
    return this;
  }

  /** Switches on some of JSON's features for escapes and numbers, which confl shares. */
  public ConflFactoryBuilder enable(JsonWriteFeature... features) {
    Arrays.stream(features).forEach(feature -> configure(feature, true));
    return this;
  }

  /** Switches some of JSON's features off. */
  public ConflFactoryBuilder disable(JsonWriteFeature... features) {
    Arrays.stream(features).forEach(feature -> configure(feature, false));
    return this;
  }

  /** Switches one of JSON's features on or off. */
  public ConflFactoryBuilder configure(JsonWriteFeature feature, boolean on) {
    write = write.withFeature(feature.getMask(), on);
    return this;
  }

  /**
   * Sets one level of indentation in output: spaces, tabs or nothing. The default is two spaces.
   */
  public ConflFactoryBuilder indent(String indent) {
    write = write.withIndent(indent);
    return this;
  }

  /**
   * Sets what is written between a key and its value: {@code '='} for {@code a = 1}, the default,
   * {@code ':'} for {@code a: 1}, or {@code ' '} for {@code a 1}.
   */
  public ConflFactoryBuilder separator(char separator) {
    write = write.withSeparator(separator);
    return this;
  }

  /** Sets how written lines end: {@code "\n"}, the default on every system, or {@code "\r\n"}. */
  public ConflFactoryBuilder lineEnding(String lineEnding) {
    write = write.withLineEnding(lineEnding);
    return this;
  }

  WriteSettings writeSettings() {
    return write;
  }

  ReadSettings readSettings() {
    return read;
  }

  @Override
  public ConflFactory build() {
    return new ConflFactory(this);
  }
}
