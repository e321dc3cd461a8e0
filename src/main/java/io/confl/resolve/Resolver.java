package io.confl.resolve;

import java.io.Serializable;

/** What a config may reach beyond its own text. */
public final class Resolver implements Serializable {
  private static final long serialVersionUID = 1L;

  private Resolver() {}
}
