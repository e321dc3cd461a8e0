/** Finds a path, spells the new text as its neighbours are spelled, and splices it in. */
@NullMarked
package io.confl.document.internal.edit;

import org.jspecify.annotations.NullMarked;
