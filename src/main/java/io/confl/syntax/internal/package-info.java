/** The events that every reader gives, and the options that every reader obeys. */
@NullMarked
package io.confl.syntax.internal;

import org.jspecify.annotations.NullMarked;
