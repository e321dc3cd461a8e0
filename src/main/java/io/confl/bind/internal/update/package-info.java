/** Writes a changed object, or a new version's defaults, into a document as the smallest edit. */
@NullMarked
package io.confl.bind.internal.update;

import org.jspecify.annotations.NullMarked;
