package io.confl.cli;

import io.confl.syntax.internal.ProblemCode;

/** The problems that only the command has. */
enum CommandCode implements ProblemCode {
  /** About a file as a whole, so its line says nothing. */
  FILE_ERROR
}
