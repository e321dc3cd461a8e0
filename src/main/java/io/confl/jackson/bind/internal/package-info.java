/** One read: its state, its repeated keys, its failures and its report. */
@NullMarked
package io.confl.jackson.bind.internal;

import org.jspecify.annotations.NullMarked;
