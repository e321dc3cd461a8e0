package io.confl.syntax.internal;

import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import java.util.List;
import java.util.Locale;

/**
 * A kind of problem. Each layer lists its own in an enum, whose names are released as the codes.
 *
 * <p>A cause and a hint may name keys but never quote a value, which may be a secret.
 */
public interface ProblemCode {
  String name();

  /** The code as users see it, such as {@code unclosed-string}. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  default boolean matches(Problem problem) {
    return problem.code().equals(id());
  }

  default Problem error(Diagnostic diagnostic) {
    return error(diagnostic, diagnostic.location());
  }

  default Problem error(Diagnostic diagnostic, Location end) {
    return new Problem(id(), Problem.Severity.ERROR, diagnostic, end);
  }

  default Problem warning(Diagnostic diagnostic, Location end) {
    return new Problem(id(), Problem.Severity.WARNING, diagnostic, end);
  }

  default ConflException failure(Location at, String cause, String hint) {
    return failure(at, at, cause, hint);
  }

  default ConflException failure(Location start, Location end, String cause, String hint) {
    return new ConflException(List.of(error(new Diagnostic(start, "", cause, hint), end)));
  }
}
