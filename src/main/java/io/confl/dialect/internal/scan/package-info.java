/** What the nginx and UCL scanners and readers share. */
@NullMarked
package io.confl.dialect.internal.scan;

import org.jspecify.annotations.NullMarked;
