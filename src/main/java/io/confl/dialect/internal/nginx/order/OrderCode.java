package io.confl.dialect.internal.nginx.order;

import io.confl.syntax.internal.ProblemCode;

/** The warning about the order of nginx's rules. */
enum OrderCode implements ProblemCode {
  ORDER_LOST
}
