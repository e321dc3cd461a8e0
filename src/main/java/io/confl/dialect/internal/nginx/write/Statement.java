package io.confl.dialect.internal.nginx.write;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A directive that is ready to be written.
 *
 * @param head all of it; for a block, all before the brace; empty if there are only comments
 * @param table whether the names in its block are data
 */
record Statement(List<String> comments, String head, @Nullable PendingValue block, boolean table) {}
