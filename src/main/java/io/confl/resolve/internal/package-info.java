/** Carries out what a resolver grants. */
@NullMarked
package io.confl.resolve.internal;

import org.jspecify.annotations.NullMarked;
