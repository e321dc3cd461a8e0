package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.source.NginxBlocks;
import io.confl.dialect.Dialect;
import io.confl.dialect.internal.Dialects;
import io.confl.jackson.bind.NginxBlock;
import io.confl.jackson.bind.NginxDirective;
import io.confl.stream.internal.DialectGenerator;
import io.confl.syntax.internal.write.DirectiveEmitter;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.util.NameTransformer;

/** Writes directives as they are to nginx, and as an array to any other format. */
public final class NginxBlockSerializer extends ValueSerializer<NginxBlock> {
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
  public ValueSerializer<NginxBlock> unwrappingSerializer(NameTransformer names) {
    return new NginxBlockSerializer(true);
  }

  @Override
  public boolean isUnwrappingSerializer() {
    return unwrapped;
  }

  @Override
  public boolean isEmpty(SerializationContext provider, NginxBlock block) {
    return block.directives().isEmpty();
  }

  @Override
  public void serialize(NginxBlock block, JsonGenerator out, SerializationContext provider) {
    DirectiveEmitter emitter = emitterOf(out);
    if (provider.getAttribute(HumanWriter.FOR_EDITOR) instanceof Dialect edited
        && Dialects.of(edited).hasDirectives()) {
      if (unwrapped) {
        out.writeName(NginxBlocks.SNAPSHOT_KEY);
      }
      out.writeEmbeddedObject(unwrapped ? block : Map.of(NginxBlocks.SNAPSHOT_KEY, block));
    } else if (emitter == null) {
      if (unwrapped) {
        out.writeName(NginxBlocks.CATCH_ALL_KEY);
      }
      provider.writeValue(out, block.directives());
    } else if (unwrapped) {
      writeMembers(block, emitter, out);
    } else {
      writeBlock(block, emitter, out);
    }
  }

  private static void writeBlock(NginxBlock block, DirectiveEmitter emitter, JsonGenerator out) {
    out.writeStartObject(block);
    writeMembers(block, emitter, out);
    out.writeEndObject();
  }

  private static void writeMembers(NginxBlock block, DirectiveEmitter emitter, JsonGenerator out) {
    for (NginxDirective directive : block.directives()) {
      emitter.arguments(directive.arguments());
      out.writeName(directive.name());
      if (directive.block() == null) {
        out.writeBoolean(true);
      } else {
        writeBlock(directive.block(), emitter, out);
      }
    }
  }
}
