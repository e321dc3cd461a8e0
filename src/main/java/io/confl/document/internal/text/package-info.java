/** A document as a chain of tokens with a tree of items over it, and how it is scanned. */
@NullMarked
package io.confl.document.internal.text;

import org.jspecify.annotations.NullMarked;
