package io.confl.parity;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a class as a model, and gives the JSON to bind to it, with ' for each quote. */
@Retention(RetentionPolicy.RUNTIME)
@interface Inputs {
  /** The first of these is also varied: keys are dropped, added, nulled and reordered. */
  String[] value();

  /** Inputs that only our relaxed keys, units and the like can bind. */
  String[] relaxed() default {};

  /** A minor version of Jackson 2 that binds the model, if the oldest does not. */
  int since() default 0;
}
