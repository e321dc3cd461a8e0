package io.confl.jackson.internal;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteCapability;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.JacksonFeatureSet;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.bind.internal.write.RepeatedBlocks;
import io.confl.dialect.Dialect;
import io.confl.jackson.ConflGenerator;
import io.confl.jackson.ConflModule;
import io.confl.jackson.bind.internal.read.JacksonBinder;
import io.confl.stream.internal.DialectGenerator;
import io.confl.stream.internal.TokenOutput;
import io.confl.stream.internal.TokenWriter;
import io.confl.stream.internal.WriteOptions;
import io.confl.stream.internal.WriteSettings;
import io.confl.stream.internal.WriteTarget;
import io.confl.syntax.internal.write.Emitter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** All of a generator but its tokens: features, failures, flushing and closing. */
abstract class ConfiguredGenerator extends ConflGenerator
    implements TokenOutput.Owner<IOException>, DialectGenerator {

  final TokenWriter<IOException> writer;
  private int formatFeatures;
  private int highestUnescaped;

  ConfiguredGenerator(
      WriteTarget target,
      WriteSettings settings,
      IOContext context,
      int streamFeatures,
      @Nullable ObjectCodec codec) {
    super(streamFeatures, codec, context);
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
    return getCodec() instanceof ObjectMapper mapper
        && mapper.getRegisteredModuleIds().contains(ConflModule.class.getName())
        && !mapper.isEnabled(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
        && RepeatedBlocks.readBack(new JacksonBinder(mapper), writer.level());
  }

  private WriteOptions options() {
    return new WriteOptions(
        formatFeatures,
        isOn(JsonWriteFeature.ESCAPE_NON_ASCII) ? WriteOptions.ASCII : highestUnescaped,
        isOn(JsonWriteFeature.ESCAPE_FORWARD_SLASHES),
        isOn(JsonWriteFeature.WRITE_HEX_UPPER_CASE),
        isOn(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS),
        isOn(JsonWriteFeature.WRITE_NAN_AS_STRINGS),
        isEnabled(Feature.STRICT_DUPLICATE_DETECTION));
  }

  private boolean isOn(JsonWriteFeature feature) {
    return isEnabled(feature.mappedFeature());
  }

  private JsonGenerator reconfigure() {
    writer.configure(options());
    return this;
  }

  @Override
  public JsonGenerator enable(Feature feature) {
    return overrideStdFeatures(feature.getMask(), feature.getMask());
  }

  @Override
  public JsonGenerator disable(Feature feature) {
    return overrideStdFeatures(0, feature.getMask());
  }

  @Override
  protected void _checkStdFeatureChanges(int features, int changed) {
    super._checkStdFeatureChanges(features, changed);
    reconfigure();
  }

  @Override
  public int getFormatFeatures() {
    return formatFeatures;
  }

  @Override
  public JsonGenerator overrideFormatFeatures(int values, int mask) {
    for (JsonWriteFeature json : JsonWriteFeature.values()) {
      if (json.enabledIn(mask)) {
        configure(json.mappedFeature(), json.enabledIn(values));
      }
    }
    formatFeatures = (formatFeatures & ~mask) | (values & mask);
    return reconfigure();
  }

  @Override
  public JsonGenerator setHighestNonEscapedChar(int highest) {
    highestUnescaped = highest;
    return reconfigure();
  }

  @Override
  public int getHighestEscapedChar() {
    return writer.highestUnescaped();
  }

  @Override
  public JsonGenerator setCharacterEscapes(@Nullable CharacterEscapes escapes) {
    WriteSettings.refuseEscapes(escapes);
    return this;
  }

  /** There is only one root, so there is nothing to separate. */
  @Override
  public JsonGenerator setRootValueSeparator(@Nullable SerializableString separator) {
    return this;
  }

  @Override
  public StreamWriteConstraints streamWriteConstraints() {
    return _ioContext.streamWriteConstraints();
  }

  @Override
  public JacksonFeatureSet<StreamWriteCapability> getWriteCapabilities() {
    return DEFAULT_TEXTUAL_WRITE_CAPABILITIES;
  }

  @Override
  public boolean canWriteFormattedNumbers() {
    return true;
  }

  @Override
  public Object getOutputTarget() {
    return writer.target().sink();
  }

  @Override
  public int getOutputBuffered() {
    return writer.target().out().buffered();
  }

  @Override
  public JsonStreamContext getOutputContext() {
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
  public void writeObject(@Nullable Object value) throws IOException {
    try {
      super.writeObject(value);
    } catch (IOException | RuntimeException e) {
      writer.abandon();
      throw e;
    }
  }

  @Override
  protected void _reportError(String message) throws JsonGenerationException {
    writer.abandon();
    super._reportError(message);
  }

  @Override
  public IOException refused(String message) {
    return new JsonGenerationException(message, this);
  }

  @Override
  public IOException overLimit(String message) {
    return new StreamConstraintsException(message);
  }

  @Override
  public IOException outputFailed(IOException cause) {
    return cause;
  }

  @Override
  public void flush() throws IOException {
    writer.flush(isEnabled(Feature.FLUSH_PASSED_TO_STREAM));
  }

  @Override
  public void close() throws IOException {
    if (!_closed) {
      try {
        writer.close(
            isEnabled(Feature.AUTO_CLOSE_JSON_CONTENT),
            _ioContext.isResourceManaged() || isEnabled(Feature.AUTO_CLOSE_TARGET),
            isEnabled(Feature.FLUSH_PASSED_TO_STREAM));
      } finally {
        _releaseBuffers();
        super.close();
      }
    }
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
