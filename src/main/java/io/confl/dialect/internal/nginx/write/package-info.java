/** Writes nginx files: tokens to items, items to directives, directives to text. */
@NullMarked
package io.confl.dialect.internal.nginx.write;

import org.jspecify.annotations.NullMarked;
