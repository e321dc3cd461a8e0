/** What the nginx and UCL scanners share. */
@NullMarked
package io.confl.dialect.internal.scan;

import org.jspecify.annotations.NullMarked;
