/** A document as a chain of tokens with a tree of items over it, and its bytes on disk. */
@NullMarked
package io.confl.document.internal.text;

import org.jspecify.annotations.NullMarked;
