/** A document's bytes: their encoding, and saving them safely. */
@NullMarked
package io.confl.document.internal.file;

import org.jspecify.annotations.NullMarked;
