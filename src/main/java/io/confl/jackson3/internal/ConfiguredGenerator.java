package io.confl.jackson3.internal;

import io.confl.bind.internal.write.RepeatedBlocks;
import io.confl.dialect.Dialect;
import io.confl.jackson3.ConflGenerator;
import io.confl.jackson3.ConflWriteFeature;
import io.confl.jackson3.internal.bind.JacksonBinder;
import io.confl.jackson3.internal.bind.MapperLink;
import io.confl.stream.internal.DialectGenerator;
import io.confl.stream.internal.TokenOutput;
import io.confl.stream.internal.TokenWriter;
import io.confl.stream.internal.WriteOptions;
import io.confl.stream.internal.WriteSettings;
import io.confl.stream.internal.WriteTarget;
import io.confl.syntax.internal.write.Emitter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteCapability;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.io.IOContext;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.JacksonFeatureSet;
import tools.jackson.databind.ObjectMapper;

/** All of a generator but its tokens: features, failures, flushing and closing. */
abstract class ConfiguredGenerator extends ConflGenerator
    implements TokenOutput.Owner<JacksonException>, DialectGenerator {

  final TokenWriter<JacksonException> writer;
  private int formatFeatures;

  ConfiguredGenerator(
      WriteTarget target,
      WriteSettings settings,
      IOContext context,
      int streamFeatures,
      ObjectWriteContext writeContext) {
    super(writeContext, context, streamFeatures);
    formatFeatures = settings.features();
    int maxDepth = context.streamWriteConstraints().getMaxNestingDepth();
    writer =
        new TokenWriter<>(
            target, settings.style(), options(), maxDepth, new StreamContext(null, null), this);
  }

  @Override
  public final Dialect dialect() {
    return writer.target().readBy().dialectOrConfl();
  }

  @Override
  public final Emitter emitter() {
    return writer.emitter();
  }

  @Override
  public boolean readsRepeatsBack() {
    ObjectMapper mapper = MapperLink.mapperOf(_objectWriteContext);
    return mapper != null
        && !mapper.isEnabled(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        && RepeatedBlocks.readBack(JacksonBinder.of(mapper), writer.level());
  }

  private WriteOptions options() {
    return new WriteOptions(
        formatFeatures,
        isOn(JsonWriteFeature.ESCAPE_NON_ASCII) ? WriteOptions.ASCII : 0,
        isOn(JsonWriteFeature.ESCAPE_FORWARD_SLASHES),
        isOn(JsonWriteFeature.WRITE_HEX_UPPER_CASE),
        isOn(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS),
        isOn(JsonWriteFeature.WRITE_NAN_AS_STRINGS),
        isEnabled(StreamWriteFeature.STRICT_DUPLICATE_DETECTION));
  }

  private boolean isOn(JsonWriteFeature feature) {
    return feature.enabledIn(formatFeatures);
  }

  @Override
  public boolean isEnabled(ConflWriteFeature feature) {
    return feature.enabledIn(formatFeatures);
  }

  @Override
  public JsonGenerator configure(ConflWriteFeature feature, boolean on) {
    formatFeatures = on ? formatFeatures | feature.getMask() : formatFeatures & ~feature.getMask();
    writer.configure(options());
    return this;
  }

  @Override
  public int getHighestNonEscapedChar() {
    return writer.highestUnescaped();
  }

  @Override
  public JsonGenerator setCharacterEscapes(@Nullable CharacterEscapes escapes) {
    WriteSettings.refuseEscapes(escapes);
    return this;
  }

  @Override
  public JacksonFeatureSet<StreamWriteCapability> streamWriteCapabilities() {
    return DEFAULT_TEXTUAL_WRITE_CAPABILITIES;
  }

  @Override
  public Object streamWriteOutputTarget() {
    return writer.target().sink();
  }

  @Override
  public int streamWriteOutputBuffered() {
    return writer.target().out().buffered();
  }

  @Override
  public TokenStreamContext streamWriteContext() {
    return (StreamContext) writer.level();
  }

  @Override
  public @Nullable Object currentValue() {
    return writer.level().getCurrentValue();
  }

  @Override
  public void assignCurrentValue(@Nullable Object value) {
    writer.level().setCurrentValue(value);
  }

  @Override
  public JsonGenerator writePOJO(@Nullable Object value) {
    try {
      return super.writePOJO(value);
    } catch (RuntimeException e) {
      writer.abandon();
      throw e;
    }
  }

  @Override
  @SuppressWarnings("TypeParameterUnusedInFormals") // As the inherited method is.
  protected <T> T _reportError(String message) {
    writer.abandon();
    return super._reportError(message);
  }

  @Override
  public JacksonException refused(String message) {
    return new StreamWriteException(this, message).clearLocation();
  }

  @Override
  public JacksonException overLimit(String message) {
    return new StreamConstraintsException(message);
  }

  @Override
  public JacksonException outputFailed(IOException cause) {
    return _wrapIOFailure(cause);
  }

  @Override
  public void flush() {
    writer.flush(isEnabled(StreamWriteFeature.FLUSH_PASSED_TO_STREAM));
  }

  @Override
  protected void _closeInput() {
    writer.close(
        isEnabled(StreamWriteFeature.AUTO_CLOSE_CONTENT),
        _ioContext.isResourceManaged() || isEnabled(StreamWriteFeature.AUTO_CLOSE_TARGET),
        isEnabled(StreamWriteFeature.FLUSH_PASSED_TO_STREAM));
  }

  @Override
  protected void _releaseBuffers() {
    if (writer.target().buffer() instanceof byte[] bytes) {
      _ioContext.releaseWriteEncodingBuffer(bytes);
    } else {
      _ioContext.releaseConcatBuffer((char[]) writer.target().buffer());
    }
  }
}
