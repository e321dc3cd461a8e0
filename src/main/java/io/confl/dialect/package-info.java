/** The other syntaxes that bind through the same mapper. */
@NullMarked
package io.confl.dialect;

import org.jspecify.annotations.NullMarked;
