/** Writes a changed object back into its document, as the smallest edit. */
@NullMarked
package io.confl.jackson.bind.internal.update;

import org.jspecify.annotations.NullMarked;
