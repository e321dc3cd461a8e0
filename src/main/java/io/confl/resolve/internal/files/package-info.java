/** Finds and opens included files, within what a resolver grants. */
@NullMarked
package io.confl.resolve.internal.files;

import org.jspecify.annotations.NullMarked;
