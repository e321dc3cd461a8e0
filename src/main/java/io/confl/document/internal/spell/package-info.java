/** Spells new keys and values in a dialect, the way that their neighbours are spelled. */
@NullMarked
package io.confl.document.internal.spell;

import org.jspecify.annotations.NullMarked;
