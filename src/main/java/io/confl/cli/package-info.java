/**
 * The {@code confl} command: one class a subcommand, the options that they share, and a {@link
 * io.confl.cli.Terminal} through which all input and output pass.
 */
@NullMarked
package io.confl.cli;

import org.jspecify.annotations.NullMarked;
