package io.confl.resolve.internal;

import java.io.Serializable;

/** Holds the grants of a resolver, so that it needs no public accessor for its secrets. */
public abstract class GrantHolder implements Serializable {
  private static final long serialVersionUID = 1L;

  final transient Grants grants;

  protected GrantHolder(Grants grants) {
    this.grants = grants;
  }
}
