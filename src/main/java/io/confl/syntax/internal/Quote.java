package io.confl.syntax.internal;

/** How a key or a scalar was written. */
public enum Quote {
  BARE,
  DOUBLE,
  SINGLE,
  BLOCK
}
