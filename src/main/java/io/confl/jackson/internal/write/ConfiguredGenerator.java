package io.confl.jackson.internal.write;

import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteCapability;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.JacksonFeatureSet;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.DialectGenerator;
import io.confl.dialect.internal.Dialects;
import io.confl.jackson.ConflGenerator;
import io.confl.jackson.ConflReadFeature;
import io.confl.jackson.ConflWriteFeature;
import io.confl.jackson.internal.ReadSettings;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Emitter;
import io.confl.syntax.internal.write.Escapes;
import io.confl.syntax.internal.write.Layout;
import io.confl.syntax.internal.write.Style;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All of a generator but its tokens: features, failures, flushing and closing. */
abstract class ConfiguredGenerator extends ConflGenerator implements DialectGenerator {
  private static final int ASCII = 0x7F;

  /** Ends output that is not whole. It is an error in every dialect, also where a value is due. */
  private static final List<String> UNFINISHED =
      List.of("# Writing stopped here, so this file is incomplete.", "\"incomplete\" {");

  final Emitter emitter;
  private final OutputTarget target;
  private final ReadSettings read;
  private final Style base;
  private final boolean readsEscapes;
  private int formatFeatures;
  private int highestUnescaped;

  /** Whether a call has failed, so that the output lacks something. */
  private boolean failed;

  ConfiguredGenerator(
      OutputTarget target,
      int streamFeatures,
      @Nullable ObjectCodec codec,
      WriteSettings write,
      ReadSettings read) {
    super(streamFeatures, codec, target.context);
    this.target = target;
    this.read = read;
    Dialect dialect = read.dialect();
    base = dialect == null ? write.style() : Dialects.writable(dialect).style(write.style());
    formatFeatures = write.features();
    readsEscapes = dialect != null || !ConflReadFeature.RAW_STRINGS.enabledIn(read.features());
    emitter =
        dialect == null
            ? Layout.document(ConflSpelling.INSTANCE, style(), target.out)
            : Dialects.writable(dialect).emitter(style(), target.out);
  }

  @Override
  public final Dialect dialect() {
    return Objects.requireNonNullElse(read.dialect(), Dialect.CONFL);
  }

  @Override
  public final Emitter emitter() {
    return emitter;
  }

  /** Whether the array that has just been started may be written as repeats of its key. */
  final boolean mayRepeat() {
    return ConflWriteFeature.REPEATED_BLOCKS.enabledIn(formatFeatures)
        && read.policy() != DuplicateKeys.MERGE
        && read.policy() != DuplicateKeys.FAIL
        && RepeatedBlocks.readBack(getCodec(), _writeContext);
  }

  private Style style() {
    int highest = highestEscaped();
    boolean slashes = isOn(JsonWriteFeature.ESCAPE_FORWARD_SLASHES);
    boolean upperHex = isOn(JsonWriteFeature.WRITE_HEX_UPPER_CASE);
    if (formatFeatures == 0 && highest == 0 && !slashes && upperHex && readsEscapes) {
      return base;
    }
    return base.with(
        ConflWriteFeature.SEMICOLONS.enabledIn(formatFeatures),
        ConflWriteFeature.MINIMAL_QUOTES.enabledIn(formatFeatures),
        new Escapes(highest == 0 ? Character.MAX_VALUE : highest, slashes, upperHex, readsEscapes));
  }

  private int highestEscaped() {
    return target.isAsciiOnly() || isOn(JsonWriteFeature.ESCAPE_NON_ASCII)
        ? ASCII
        : highestUnescaped;
  }

  final boolean isOn(JsonWriteFeature feature) {
    return isEnabled(feature.mappedFeature());
  }

  private JsonGenerator restyle() {
    emitter.style(style());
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
    restyle();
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
    return restyle();
  }

  @Override
  public JsonGenerator setHighestNonEscapedChar(int highest) {
    // As in JSON, 0 is no limit and ASCII is never escaped for this reason.
    highestUnescaped = highest <= 0 ? 0 : Math.max(highest, ASCII);
    return restyle();
  }

  @Override
  public int getHighestEscapedChar() {
    return highestEscaped();
  }

  @Override
  public JsonGenerator setCharacterEscapes(@Nullable CharacterEscapes escapes) {
    Generators.refuse(escapes);
    return this;
  }

  /** There is only one root, so there is nothing to separate. */
  @Override
  public JsonGenerator setRootValueSeparator(@Nullable SerializableString separator) {
    return this;
  }

  @Override
  public StreamWriteConstraints streamWriteConstraints() {
    return target.context.streamWriteConstraints();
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
    return target.sink;
  }

  @Override
  public int getOutputBuffered() {
    return target.out.buffered();
  }

  final JsonGenerationException failure(UnwritableException cause) {
    KeyPath path = cause.path();
    return failure(path == null ? path() : path, String.valueOf(cause.getMessage()));
  }

  final JsonGenerationException failure(String message) {
    return failure(path(), message);
  }

  private JsonGenerationException failure(KeyPath path, String message) {
    failed = true;
    String place = path.steps().isEmpty() ? "the root" : path.abbreviated();
    return new JsonGenerationException("cannot write " + place + ": " + message, this);
  }

  private KeyPath path() {
    Deque<KeyPath.Step> steps = new ArrayDeque<>();
    for (JsonStreamContext level = _writeContext; !level.inRoot(); level = level.getParent()) {
      if (level.hasCurrentName()) {
        steps.push(new KeyPath.Key(level.getCurrentName()));
      } else if (level.inArray() && level.hasCurrentIndex()) {
        steps.push(new KeyPath.Index(level.getCurrentIndex()));
      }
    }
    return new KeyPath(List.copyOf(steps));
  }

  @Override
  public void flush() throws IOException {
    if (!_closed) {
      target.out.drain();
      if (isEnabled(Feature.FLUSH_PASSED_TO_STREAM)) {
        target.flushSink();
      }
    }
  }

  /** Ends the arrays and blocks that are still open. */
  abstract void endAll() throws IOException;

  @Override
  public void close() throws IOException {
    if (_closed) {
      return;
    }
    boolean owned = target.context.isResourceManaged() || isEnabled(Feature.AUTO_CLOSE_TARGET);
    Closeable closed = owned ? target.sink : null;
    try (closed) {
      try {
        if (!failed && isEnabled(Feature.AUTO_CLOSE_JSON_CONTENT)) {
          endAll();
        }
      } finally {
        endOutput();
      }
      if (!owned && isEnabled(Feature.FLUSH_PASSED_TO_STREAM)) {
        target.flushSink();
      }
    } finally {
      _releaseBuffers();
      super.close();
    }
  }

  private void endOutput() throws IOException {
    emitter.finish();
    if (!isWhole()) {
      // The root has no brace to be missed, so a part of it would read as a whole file.
      for (String line : UNFINISHED) {
        target.out.put(line);
        target.out.put(base.lineEnd());
      }
    }
    target.out.drain();
  }

  /** When a serializer fails, databind switches auto-closing off, maybe before any token. */
  private boolean isWhole() {
    return !failed
        && _writeContext.inRoot()
        && (_writeContext.getEntryCount() > 0 || isEnabled(Feature.AUTO_CLOSE_JSON_CONTENT));
  }

  @Override
  protected void _releaseBuffers() {
    target.releaseBuffer();
  }
}
