/** Splices new text in and cuts old text out, and proves each change by scanning it. */
@NullMarked
package io.confl.document.internal.edit;

import org.jspecify.annotations.NullMarked;
