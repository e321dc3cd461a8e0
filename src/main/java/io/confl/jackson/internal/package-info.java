/** Adapts events to Jackson's streaming parser. */
@NullMarked
package io.confl.jackson.internal;

import org.jspecify.annotations.NullMarked;
