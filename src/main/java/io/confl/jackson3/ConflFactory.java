package io.confl.jackson3;

import io.confl.jackson3.internal.EventParser;
import io.confl.jackson3.internal.TokenGenerator;
import io.confl.stream.internal.DataInputBytes;
import io.confl.stream.internal.ReadInput;
import io.confl.stream.internal.ReadSettings;
import io.confl.stream.internal.WriteSettings;
import io.confl.stream.internal.WriteTarget;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.scan.KeyCache;
import java.io.CharArrayReader;
import java.io.DataInput;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import tools.jackson.core.ErrorReportConfiguration;
import tools.jackson.core.FormatFeature;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JsonEncoding;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.Version;
import tools.jackson.core.base.TextualTSFactory;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.JsonWriteFeature;

/**
 * Creates parsers and generators for confl: {@code new ObjectMapper(new ConflFactory())}.
 *
 * <p>A factory is safe to share between threads, and never changes.
 */
public final class ConflFactory extends TextualTSFactory {
  /** What {@link #getFormatName} returns. */
  public static final String FORMAT_NAME_CONFL = "confl";

  private static final long serialVersionUID = 1L;

  private final ReadSettings readSettings;
  private final WriteSettings writeSettings;
  private final transient KeyCache keyCache =
      new KeyCache(isEnabled(Feature.INTERN_PROPERTY_NAMES));

  /** Creates a factory with the default settings. */
  public ConflFactory() {
    super(
        StreamReadConstraints.defaults(),
        StreamWriteConstraints.defaults(),
        ErrorReportConfiguration.defaults(),
        0,
        0);
    readSettings = ReadSettings.DEFAULT;
    int json =
        JsonWriteFeature.WRITE_NAN_AS_STRINGS.getMask()
            | JsonWriteFeature.WRITE_HEX_UPPER_CASE.getMask();
    writeSettings = WriteSettings.DEFAULT.withFeature(json, true);
  }

  ConflFactory(ConflFactoryBuilder builder) {
    super(builder);
    readSettings = builder.readSettings();
    writeSettings = builder.writeSettings();
  }

  /** Returns a builder with the default settings. */
  public static ConflFactoryBuilder builder() {
    return new ConflFactoryBuilder(new ConflFactory());
  }

  @Override
  public ConflFactoryBuilder rebuild() {
    return new ConflFactoryBuilder(this);
  }

  @Override
  public ConflFactory copy() {
    return rebuild().build();
  }

  @Override
  public ConflFactory snapshot() {
    return this;
  }

  /** The key cache is not serialized. */
  private Object readResolve() {
    return copy();
  }

  ReadSettings readSettings() {
    return readSettings;
  }

  WriteSettings writeSettings() {
    return writeSettings;
  }

  @Override
  public Version version() {
    return PackageVersion.VERSION;
  }

  @Override
  public String getFormatName() {
    return FORMAT_NAME_CONFL;
  }

  @Override
  public boolean canParseAsync() {
    return false;
  }

  @Override
  public boolean canUseSchema(FormatSchema schema) {
    return false;
  }

  @Override
  public boolean canUseCharArrays() {
    return false;
  }

  @Override
  public Class<? extends FormatFeature> getFormatReadFeatureType() {
    return ConflReadFeature.class;
  }

  @Override
  public int getFormatReadFeatures() {
    return readSettings.features();
  }

  /** Returns whether a feature is on for new parsers. */
  public boolean isEnabled(ConflReadFeature feature) {
    return feature.enabledIn(readSettings.features());
  }

  @Override
  public Class<? extends FormatFeature> getFormatWriteFeatureType() {
    return ConflWriteFeature.class;
  }

  @Override
  public int getFormatWriteFeatures() {
    return writeSettings.features();
  }

  /** Returns whether a feature is on for new generators. */
  public boolean isEnabled(ConflWriteFeature feature) {
    return feature.enabledIn(writeSettings.features());
  }

  /** The inherited method would give a reader as the source of every location. */
  @Override
  public JsonParser createParser(ObjectReadContext read, String text) {
    return _inputDecorator != null
        ? super.createParser(read, text)
        : parser(read, _createContext(_createContentReference(text), true), Source.of(text));
  }

  @Override
  protected JsonParser _createParser(ObjectReadContext read, IOContext context, InputStream in) {
    return parser(read, context, Source.of(in));
  }

  @Override
  protected JsonParser _createParser(ObjectReadContext read, IOContext context, Reader reader) {
    return parser(read, context, Source.of(reader));
  }

  @Override
  protected JsonParser _createParser(
      ObjectReadContext read,
      IOContext context,
      char[] chars,
      int offset,
      int length,
      boolean recyclable) {
    _checkRangeBoundsForCharArray(chars, offset, length);
    return parser(read, context, Source.of(new CharArrayReader(chars, offset, length)));
  }

  @Override
  protected JsonParser _createParser(
      ObjectReadContext read, IOContext context, byte[] bytes, int offset, int length) {
    _checkRangeBoundsForByteArray(bytes, offset, length);
    return parser(read, context, Source.of(bytes, offset, length));
  }

  @Override
  protected JsonParser _createParser(ObjectReadContext read, IOContext context, DataInput input) {
    return parser(read, context, Source.of(new DataInputBytes(input)));
  }

  private JsonParser parser(ObjectReadContext read, IOContext context, Source source) {
    return new EventParser(
        new ReadInput(source, readSettings, keyCache),
        read,
        context,
        read.getStreamReadFeatures(_streamReadFeatures),
        read.getFormatReadFeatures(readSettings.features()));
  }

  // Opening a file empties it, so the checks come first.

  @Override
  public JsonGenerator createGenerator(ObjectWriteContext write, File file, JsonEncoding encoding) {
    checkWritable(write);
    return super.createGenerator(write, file, encoding);
  }

  @Override
  public JsonGenerator createGenerator(ObjectWriteContext write, Path file, JsonEncoding encoding) {
    checkWritable(write);
    return super.createGenerator(write, file, encoding);
  }

  private void checkWritable(ObjectWriteContext write) {
    readSettings.checkWritable();
    WriteSettings.refuseEscapes(write.getCharacterEscapes());
  }

  @Override
  protected JsonGenerator _createUTF8Generator(
      ObjectWriteContext write, IOContext context, OutputStream out) {
    checkWritable(write);
    return generator(
        write, context, WriteTarget.of(out, context.allocWriteEncodingBuffer(), readSettings));
  }

  @Override
  protected JsonGenerator _createGenerator(
      ObjectWriteContext write, IOContext context, Writer out) {
    checkWritable(write);
    boolean own = context.getEncoding() == null;
    return generator(
        write, context, WriteTarget.of(out, own, context.allocConcatBuffer(), readSettings));
  }

  private JsonGenerator generator(ObjectWriteContext write, IOContext context, WriteTarget target) {
    int features = write.getFormatWriteFeatures(writeSettings.features());
    return new TokenGenerator(
        target,
        new WriteSettings(features, writeSettings.style()),
        context,
        write.getStreamWriteFeatures(_streamWriteFeatures),
        write);
  }
}
