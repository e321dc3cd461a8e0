/** The language server. */
@NullMarked
package io.confl.cli.lsp;

import org.jspecify.annotations.NullMarked;
