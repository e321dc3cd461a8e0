/** What a value keeps of its source beyond JSON: the order of directives, and repeated keys. */
@NullMarked
package io.confl.bind.internal.source;

import org.jspecify.annotations.NullMarked;
