package io.confl.jackson.bind;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import io.confl.jackson.bind.internal.tree.NginxBlockDeserializer;
import io.confl.jackson.bind.internal.tree.NginxBlockSerializer;
import java.util.List;

/**
 * The directives of an nginx file or block, in the order that nginx acts on.
 *
 * <p>Any mapper on an nginx factory reads and writes it: as the whole file, as a property, or with
 * {@code @JsonUnwrapped} as all the directives that a bean has no other property for. In other
 * formats it is an array of {@link NginxDirective}s.
 */
@JsonSerialize(using = NginxBlockSerializer.class)
@JsonDeserialize(using = NginxBlockDeserializer.class)
@tools.jackson.databind.annotation.JsonSerialize(
    using = io.confl.jackson3.internal.bind.NginxBlockSerializer.class)
@tools.jackson.databind.annotation.JsonDeserialize(
    using = io.confl.jackson3.internal.bind.NginxBlockDeserializer.class)
public record NginxBlock(List<NginxDirective> directives) {
  /** Copies the directives. */
  public NginxBlock {
    directives = List.copyOf(directives);
  }

  /** Returns a block of these directives. */
  public static NginxBlock of(NginxDirective... directives) {
    return new NginxBlock(List.of(directives));
  }
}
