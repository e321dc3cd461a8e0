/**
 * What a tree means for a type, with no word of Jackson. A {@link io.confl.bind.internal.Binding}
 * is one read; the front doors describe their types to it, and translate what it reports.
 */
@NullMarked
package io.confl.bind.internal;

import org.jspecify.annotations.NullMarked;
