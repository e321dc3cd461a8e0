package io.confl.jackson;

import com.fasterxml.jackson.core.FormatFeature;
import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.core.format.InputAccessor;
import com.fasterxml.jackson.core.format.MatchStrength;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.IOContext;
import io.confl.jackson.internal.EventParser;
import io.confl.jackson.internal.TokenGenerator;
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
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Creates parsers and generators for confl: {@code new ObjectMapper(new ConflFactory())}.
 *
 * <p>A factory is safe to share between threads once it is configured.
 */
public final class ConflFactory extends JsonFactory {
  /** What {@link #getFormatName} returns. */
  public static final String FORMAT_NAME_CONFL = "confl";

  private static final long serialVersionUID = 2L;

  private final ReadSettings readSettings;
  private final WriteSettings writeSettings;
  private final transient KeyCache keyCache = new KeyCache(isEnabled(Feature.INTERN_FIELD_NAMES));

  /** Creates a factory with the default settings. */
  public ConflFactory() {
    readSettings = ReadSettings.DEFAULT;
    writeSettings = WriteSettings.DEFAULT;
  }

  ConflFactory(ConflFactoryBuilder builder) {
    super(builder, false);
    readSettings = builder.readSettings();
    writeSettings = builder.writeSettings();
  }

  private ConflFactory(ConflFactory original, @Nullable ObjectCodec codec) {
    super(original, codec);
    readSettings = original.readSettings;
    writeSettings = original.writeSettings;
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
    return new ConflFactory(this, null);
  }

  @Override
  protected Object readResolve() {
    return new ConflFactory(this, _objectCodec);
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

  /** Almost any text could be confl, so its first bytes decide nothing. */
  @Override
  public MatchStrength hasFormat(InputAccessor input) {
    return MatchStrength.INCONCLUSIVE;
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
  public int getFormatParserFeatures() {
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
  public int getFormatGeneratorFeatures() {
    return writeSettings.features();
  }

  /** Returns whether a feature is on for new generators. */
  public boolean isEnabled(ConflWriteFeature feature) {
    return feature.enabledIn(writeSettings.features());
  }

  /** Refuses any but null, as custom escapes would not read back. */
  @Override
  public JsonFactory setCharacterEscapes(@Nullable CharacterEscapes escapes) {
    WriteSettings.refuseEscapes(escapes);
    return this;
  }

  /** The inherited method would give a reader as the source of every location. */
  @Override
  public JsonParser createParser(String text) throws IOException {
    return _inputDecorator != null
        ? super.createParser(text)
        : parser(Source.of(text), _createContext(_createContentReference(text), true));
  }

  /** Creates a parser for a file, which it names in errors and closes. */
  public JsonParser createParser(Path file) throws IOException {
    IOContext context = _createContext(_createContentReference(file), true);
    return _createParser(_decorate(Files.newInputStream(file), context), context);
  }

  @Override
  protected JsonParser _createParser(InputStream in, IOContext context) {
    return parser(Source.of(in), context);
  }

  @Override
  protected JsonParser _createParser(Reader reader, IOContext context) {
    return parser(Source.of(reader), context);
  }

  @Override
  protected JsonParser _createParser(
      char[] chars, int offset, int length, IOContext context, boolean recyclable) {
    return parser(Source.of(new CharArrayReader(chars, offset, length)), context);
  }

  @Override
  protected JsonParser _createParser(byte[] bytes, int offset, int length, IOContext context) {
    return parser(Source.of(bytes, offset, length), context);
  }

  @Override
  protected JsonParser _createParser(DataInput input, IOContext context) {
    return parser(Source.of(new DataInputBytes(input)), context);
  }

  private JsonParser parser(Source source, IOContext context) {
    return new EventParser(
        new ReadInput(source, readSettings, keyCache), context, _parserFeatures, _objectCodec);
  }

  @Override
  public JsonGenerator createGenerator(File file, JsonEncoding encoding) throws IOException {
    // Opening the file empties it.
    readSettings.checkWritable();
    return super.createGenerator(file, encoding);
  }

  @Override
  protected JsonGenerator _createUTF8Generator(OutputStream out, IOContext context)
      throws IOException {
    readSettings.checkWritable();
    return generator(
        WriteTarget.of(out, context.allocWriteEncodingBuffer(), readSettings), context);
  }

  @Override
  protected JsonGenerator _createGenerator(Writer out, IOContext context) throws IOException {
    readSettings.checkWritable();
    boolean own = context.getEncoding() == null;
    return generator(WriteTarget.of(out, own, context.allocConcatBuffer(), readSettings), context);
  }

  private JsonGenerator generator(WriteTarget target, IOContext context) {
    return _decorate(
        new TokenGenerator(target, writeSettings, context, _generatorFeatures, _objectCodec));
  }
}
