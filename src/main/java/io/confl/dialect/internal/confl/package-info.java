/** The default syntax as a dialect. Its scanner and spelling are those of the syntax layer. */
@NullMarked
package io.confl.dialect.internal.confl;

import org.jspecify.annotations.NullMarked;
