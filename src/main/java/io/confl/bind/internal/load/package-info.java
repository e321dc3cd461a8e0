/** Stacks an application's sources as layers of one tree, and watches them. */
@NullMarked
package io.confl.bind.internal.load;

import org.jspecify.annotations.NullMarked;
