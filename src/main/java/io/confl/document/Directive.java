package io.confl.document;

import java.util.List;

/**
 * An nginx directive, as {@link ConflDocument#directives} lists it.
 *
 * @param name its first word
 * @param arguments its other words without their quotes; Lua code is a last argument
 * @param block whether a block of further directives follows, which its path leads to
 * @param path the path of exactly this directive, such as {@code http.server[1].listen[0]}; an edit
 *     that adds or removes a directive of the same name makes it stale
 */
public record Directive(String name, List<String> arguments, boolean block, String path) {
  /** Copies the arguments. */
  public Directive {
    arguments = List.copyOf(arguments);
  }
}
