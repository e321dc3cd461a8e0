/** The canonical layout. */
@NullMarked
package io.confl.document.internal.format;

import org.jspecify.annotations.NullMarked;
