package io.confl.jackson;

import com.fasterxml.jackson.core.TSFBuilder;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.confl.dialect.Dialect;
import io.confl.jackson.internal.ReadSettings;
import io.confl.jackson.internal.write.WriteSettings;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.write.Style;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Configures a {@link ConflFactory}; get one from {@link ConflFactory#builder()}. */
public final class ConflFactoryBuilder extends TSFBuilder<ConflFactory, ConflFactoryBuilder> {
  private int readFeatures;
  private @Nullable DuplicateKeys duplicateKeys;
  private String charset;
  private @Nullable Dialect dialect;
  private @Nullable Resolver resolver;
  private int writeFeatures;
  private String indent;
  private String separator;
  private String lineEnding;

  ConflFactoryBuilder(ConflFactory base) {
    super(base);
    ReadSettings read = base.readSettings();
    readFeatures = read.features();
    duplicateKeys = read.duplicateKeys();
    charset = read.charset();
    dialect = read.dialect();
    resolver = read.resolver();
    WriteSettings write = base.writeSettings();
    writeFeatures = write.features();
    indent = write.style().indent();
    separator = write.style().separator();
    lineEnding = write.style().lineEnd();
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

  /**
   * Sets the encoding of input bytes that have no byte order mark. The default is UTF-8. With any
   * other, confl is written as UTF-8 with a mark, and nginx and UCL as ASCII.
   */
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
    writeFeatures = on ? writeFeatures | feature.getMask() : writeFeatures & ~feature.getMask();
    return this;
  }

  @Override
  public ConflFactoryBuilder enable(JsonWriteFeature feature) {
    return configure(feature, true);
  }

  @Override
  public ConflFactoryBuilder enable(JsonWriteFeature first, JsonWriteFeature... others) {
    Arrays.stream(others).forEach(this::enable);
    return enable(first);
  }

  @Override
  public ConflFactoryBuilder disable(JsonWriteFeature feature) {
    return configure(feature, false);
  }

  @Override
  public ConflFactoryBuilder disable(JsonWriteFeature first, JsonWriteFeature... others) {
    Arrays.stream(others).forEach(this::disable);
    return disable(first);
  }

  /** Takes JSON's switches for escapes and numbers, which confl shares. */
  @Override
  public ConflFactoryBuilder configure(JsonWriteFeature feature, boolean on) {
    if (on) {
      _legacyEnable(feature.mappedFeature());
    } else {
      _legacyDisable(feature.mappedFeature());
    }
    return this;
  }

  /**
   * Sets one level of indentation in output: spaces, tabs or nothing. The default is two spaces.
   */
  public ConflFactoryBuilder indent(String indent) {
    if (!indent.chars().allMatch(c -> c == ' ' || c == '\t')) {
      throw new IllegalArgumentException("an indent has only spaces and tabs");
    }
    this.indent = indent;
    return this;
  }

  /**
   * Sets what is written between a key and its value: {@code '='} for {@code a = 1}, the default,
   * {@code ':'} for {@code a: 1}, or {@code ' '} for {@code a 1}.
   */
  public ConflFactoryBuilder separator(char separator) {
    this.separator =
        switch (separator) {
          case '=' -> " = ";
          case ':' -> ": ";
          case ' ' -> " ";
          default -> throw new IllegalArgumentException("a separator is '=', ':' or ' '");
        };
    return this;
  }

  /** Sets how written lines end: {@code "\n"}, the default on every system, or {@code "\r\n"}. */
  public ConflFactoryBuilder lineEnding(String lineEnding) {
    if (!lineEnding.equals("\n") && !lineEnding.equals("\r\n")) {
      throw new IllegalArgumentException("a line ending is \"\\n\" or \"\\r\\n\"");
    }
    this.lineEnding = lineEnding;
    return this;
  }

  WriteSettings writeSettings() {
    return new WriteSettings(writeFeatures, new Style(indent, separator, lineEnding));
  }

  ReadSettings readSettings() {
    return new ReadSettings(readFeatures, duplicateKeys, charset, dialect, resolver);
  }

  @Override
  public ConflFactory build() {
    return new ConflFactory(this);
  }
}
