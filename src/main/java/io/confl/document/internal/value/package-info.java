/** Paths into a text, and the plain Java values that they lead to. */
@NullMarked
package io.confl.document.internal.value;

import org.jspecify.annotations.NullMarked;
