package io.confl.jackson.bind.internal.tree;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.util.NameTransformer;
import io.confl.bind.internal.source.NginxBlocks;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.jackson.bind.NginxBlock;
import io.confl.jackson.bind.NginxDirective;
import io.confl.jackson.bind.internal.write.HumanWriter;
import io.confl.stream.internal.DialectGenerator;
import io.confl.syntax.internal.write.DirectiveEmitter;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes directives as they are to nginx, and as an array to any other format. */
public final class NginxBlockSerializer extends JsonSerializer<NginxBlock> {
  private final boolean unwrapped;

  public NginxBlockSerializer() {
    this(false);
  }

  private NginxBlockSerializer(boolean unwrapped) {
    this.unwrapped = unwrapped;
  }

  /** Null unless the generator writes directives. */
  static @Nullable DirectiveEmitter emitterOf(JsonGenerator out) {
    if (out instanceof JsonGeneratorDelegate decorator) {
      return emitterOf(decorator.delegate());
    }
    return out instanceof DialectGenerator own && own.emitter() instanceof DirectiveEmitter emitter
        ? emitter
        : null;
  }

  @Override
  public JsonSerializer<NginxBlock> unwrappingSerializer(NameTransformer names) {
    return new NginxBlockSerializer(true);
  }

  @Override
  public boolean isUnwrappingSerializer() {
    return unwrapped;
  }

  @Override
  public boolean isEmpty(SerializerProvider provider, NginxBlock block) {
    return block.directives().isEmpty();
  }

  @Override
  public void serialize(NginxBlock block, JsonGenerator out, SerializerProvider provider)
      throws IOException {
    DirectiveEmitter emitter = emitterOf(out);
    if (provider.getAttribute(HumanWriter.FOR_EDITOR) instanceof Dialect edited
        && Dialects.of(edited).hasDirectives()) {
      if (unwrapped) {
        out.writeFieldName(NginxBlocks.SNAPSHOT_KEY);
      }
      out.writeEmbeddedObject(unwrapped ? block : Map.of(NginxBlocks.SNAPSHOT_KEY, block));
    } else if (emitter == null) {
      if (unwrapped) {
        out.writeFieldName(NginxBlocks.CATCH_ALL_KEY);
      }
      provider.defaultSerializeValue(block.directives(), out);
    } else if (unwrapped) {
      writeMembers(block, emitter, out);
    } else {
      writeBlock(block, emitter, out);
    }
  }

  private static void writeBlock(NginxBlock block, DirectiveEmitter emitter, JsonGenerator out)
      throws IOException {
    out.writeStartObject(block);
    writeMembers(block, emitter, out);
    out.writeEndObject();
  }

  private static void writeMembers(NginxBlock block, DirectiveEmitter emitter, JsonGenerator out)
      throws IOException {
    for (NginxDirective directive : block.directives()) {
      emitter.arguments(directive.arguments());
      out.writeFieldName(directive.name());
      if (directive.block() == null) {
        out.writeBoolean(true);
      } else {
        writeBlock(directive.block(), emitter, out);
      }
    }
  }
}
