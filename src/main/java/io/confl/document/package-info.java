/** Edits and formats a config file, and keeps every byte that it was not asked to change. */
@NullMarked
package io.confl.document;

import org.jspecify.annotations.NullMarked;
