/**
 * Carries a config from another format to confl with its comments, and its value back out.
 *
 * <p>A reader gives a tree of {@code Setting}s, {@code CommentPlacer} hangs the comments on it,
 * {@code ConflPrinter} writes it, and {@code ReadBack} compares the result with what the format's
 * own library reads from the source.
 */
@NullMarked
package io.confl.cli.migration;

import org.jspecify.annotations.NullMarked;
