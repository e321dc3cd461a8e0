/**
 * Includes, references, the environment and expressions, each off unless granted.
 *
 * @serial exclude
 */
@NullMarked
package io.confl.resolve;

import org.jspecify.annotations.NullMarked;
