/** What {@code ConflMapper} reports, and the types and annotations that it binds. */
@NullMarked
package io.confl.jackson.bind;

import org.jspecify.annotations.NullMarked;
