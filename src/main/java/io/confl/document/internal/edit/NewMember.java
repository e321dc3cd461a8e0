package io.confl.document.internal.edit;

import org.jspecify.annotations.Nullable;

/**
 * As the value of an edit: a member for a key that its block lacks, with the place that it gets.
 *
 * @param isCommentedOut whether it is only shown in a comment, unless the block has such a one
 * @param comment what stands above a member that is commented out
 */
public record NewMember(
    Neighbour neighbour, @Nullable Object value, boolean isCommentedOut, @Nullable String comment) {

  /**
   * The key whose last member the new one follows, or whose first it precedes.
   *
   * @param key null for the start of the block
   */
  public record Neighbour(@Nullable String key, boolean isAbove) {
    public static Neighbour above(@Nullable String key) {
      return new Neighbour(key, key != null);
    }
  }

  public NewMember(Neighbour neighbour, @Nullable Object value) {
    this(neighbour, value, false, null);
  }

  public static NewMember commentedOut(Neighbour neighbour, @Nullable String comment) {
    return new NewMember(neighbour, null, true, comment);
  }
}
