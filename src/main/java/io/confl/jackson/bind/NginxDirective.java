package io.confl.jackson.bind;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One directive of an {@link NginxBlock}. In JSON it has the keys that crossplane gives it.
 *
 * @param name its first word
 * @param arguments its other words without their quotes, and those of an {@code if} without their
 *     parentheses; Lua code is a last argument
 * @param block the directives in its braces; null if it ends with a semicolon
 */
@JsonIgnoreProperties({"file", "line"})
@JsonPropertyOrder({"directive", "args", "block"})
public record NginxDirective(
    @JsonProperty(value = "directive", required = true) String name,
    @JsonProperty(value = "args", required = true) List<String> arguments,
    @JsonProperty("block") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable NginxBlock block) {

  /** Copies the arguments. */
  public NginxDirective {
    Objects.requireNonNull(name, "name");
    arguments = List.copyOf(arguments);
  }

  /** Returns a directive that has no block. */
  public static NginxDirective of(String name, String... arguments) {
    return new NginxDirective(name, List.of(arguments), null);
  }
}
