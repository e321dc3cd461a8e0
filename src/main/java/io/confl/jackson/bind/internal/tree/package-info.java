/** Values that keep what a plain tree loses: the order of directives, and repeated keys. */
@NullMarked
package io.confl.jackson.bind.internal.tree;

import org.jspecify.annotations.NullMarked;
