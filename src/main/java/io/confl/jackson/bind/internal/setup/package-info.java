/** What the module registers with a mapper. */
@NullMarked
package io.confl.jackson.bind.internal.setup;

import org.jspecify.annotations.NullMarked;
