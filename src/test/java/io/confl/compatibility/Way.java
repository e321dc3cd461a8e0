package io.confl.compatibility;

/** The ways through the library whose results are compared. */
public enum Way {
  /** A plain mapper's tree, under the default and each duplicate policy. */
  PLAIN,
  /** {@code ConflMapper} without a type. */
  UNTYPED,
  /** {@code ConflMapper} with a type. */
  TYPED,
  /** A plain mapper's tree with a resolver. */
  RESOLVED,
  /** {@code ConflMapper} with a type and a resolver. */
  RESOLVED_TYPED,
  /** The value of a {@code ConflDocument}. */
  DOCUMENT,
  /** The text after {@code format}. */
  FORMAT,
  /** The text after one edit. */
  EDIT,
  /** The text written for a tree or a bean. */
  WRITE,
  /** The text after {@code ConflMapper.update}. */
  UPDATE
}
