package io.confl.document.internal.edit;

import org.jspecify.annotations.Nullable;

/**
 * As the value of an edit: a member for a key that its block lacks, with the place that it gets.
 *
 * @param after the key whose last member it follows; null for the start of the block
 * @param isCommentedOut whether it is only shown in a comment, unless the block has such a one
 * @param comment what stands above a member that is commented out
 */
public record NewMember(
    @Nullable String after,
    @Nullable Object value,
    boolean isCommentedOut,
    @Nullable String comment) {
  public NewMember(@Nullable String after, @Nullable Object value) {
    this(after, value, false, null);
  }

  public static NewMember commentedOut(@Nullable String after, @Nullable String comment) {
    return new NewMember(after, null, true, comment);
  }
}
