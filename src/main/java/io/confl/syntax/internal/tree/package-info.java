/** Buffered events, for labels, duplicate policies, resolvers and dialects. */
@NullMarked
package io.confl.syntax.internal.tree;

import org.jspecify.annotations.NullMarked;
