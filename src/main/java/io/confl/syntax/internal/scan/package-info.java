/** The confl grammar: bytes to events with spans. */
@NullMarked
package io.confl.syntax.internal.scan;

import org.jspecify.annotations.NullMarked;
