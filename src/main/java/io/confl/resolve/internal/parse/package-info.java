/** The lexer and the precedence parser that the evaluated syntaxes share. */
@NullMarked
package io.confl.resolve.internal.parse;

import org.jspecify.annotations.NullMarked;
