package io.confl.jackson3.internal.bind;

import io.confl.bind.internal.BindReport;
import io.confl.bind.internal.Mismatch;
import io.confl.bind.internal.UnknownMember;
import io.confl.jackson3.ConflBindException;
import io.confl.jackson3.UnknownKeysException;
import io.confl.syntax.ConflException;
import io.confl.syntax.ConflFailure;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.exc.IgnoredPropertyException;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Takes the facts out of Jackson's exceptions, and makes this module's own. */
final class JacksonFailures {
  private JacksonFailures() {}

  static @Nullable Mismatch examine(Exception failure, DeserializationContext context) {
    if (failure instanceof InvalidDefinitionException flaw
        && flaw.getType() != null
        && Mismatch.isForScalar(flaw)) {
      return Mismatch.ofJackson(Mismatch.Kind.SHAPE, flaw.getType().getRawClass(), null);
    } else if (!(failure instanceof JacksonException || failure instanceof ConflException)
        || failure instanceof InvalidDefinitionException
        || failure instanceof UnresolvedForwardReference
        || failure instanceof IgnoredPropertyException
        || failure instanceof StreamConstraintsException
        || failure instanceof JacksonIOException
        || (failure instanceof UnknownKeysException keys && keys.unknownKeys().get(0).line() > 0)) {
      return null;
    }
    List<JacksonException.Reference> path =
        failure instanceof JacksonException mapping ? mapping.getPath() : List.of();
    String key = path.isEmpty() ? null : path.get(path.size() - 1).getPropertyName();
    String words = failure instanceof JacksonException own ? own.getOriginalMessage() : "";
    if (failure instanceof ValueInstantiationException refusal) {
      return Mismatch.ofCreator(refusal.getType().getRawClass(), refusal.getCause());
    } else if (failure instanceof InputCoercionException overflow) {
      return Mismatch.ofJackson(Mismatch.Kind.TEXT, overflow.getTargetType(), key);
    } else if (!(failure instanceof MismatchedInputException) || failure instanceof ConflFailure) {
      return Mismatch.ofApplication(failure, null, words);
    }
    MismatchedInputException mismatch = (MismatchedInputException) failure;
    if (mismatch instanceof UnrecognizedPropertyException unknown) {
      return Mismatch.ofJackson(
          Mismatch.Kind.UNKNOWN_KEY, unknown.getReferringClass(), unknown.getPropertyName());
    } else if (mismatch instanceof InvalidTypeIdException id) {
      Mismatch.Kind kind =
          id.getTypeId() == null ? Mismatch.Kind.MISSING_TYPE : Mismatch.Kind.UNKNOWN_TYPE;
      return Mismatch.ofJackson(
          kind, id.getBaseType() == null ? null : id.getBaseType().getRawClass(), key);
    } else if (mismatch instanceof InvalidNullException) {
      return Mismatch.ofJackson(Mismatch.Kind.NULL, mismatch.getTargetType(), key);
    } else if (mismatch instanceof InvalidFormatException format) {
      return Mismatch.ofText(format, format.getTargetType(), reasonOf(format, context));
    }
    return Mismatch.isInOwnWords(mismatch)
        ? Mismatch.ofApplication(failure, mismatch.getTargetType(), words)
        : Mismatch.ofJackson(Mismatch.Kind.SHAPE, mismatch.getTargetType(), key);
  }

  /** What follows Jackson's quote of the value, which is as long as it is when nothing follows. */
  private static @Nullable String reasonOf(
      InvalidFormatException failure, DeserializationContext context) {
    String message = String.valueOf(failure.getOriginalMessage());
    if (Mismatch.isInOwnWords(failure)) {
      return message;
    } else if (!(failure.getValue() instanceof String) || failure.getTargetType() == null) {
      return null;
    }

    String quote =
        context
            .weirdStringException((String) failure.getValue(), failure.getTargetType(), "")
            .getOriginalMessage();
    return message.startsWith(quote) ? message.substring(quote.length()) : null;
  }

  static DatabindException exception(BindReport report) {
    BindReport.Fault first = report.firstFault();
    DatabindException failure;
    List<BindReport.Reference> path;
    if (first == null) {
      UnknownMember member = report.unknownMembers().get(0);
      failure =
          new UnknownKeysException(
              report.problems(),
              report.unknownKeys(),
              member.owner(),
              member.name(),
              member.knownKeys());
      path = member.path();
    } else {
      failure =
          new ConflBindException(
              first.problem(),
              report.problems(),
              report.unknownKeys(),
              first.type(),
              first.cause());
      path = first.path();
    }
    for (int i = path.size() - 1; i >= 0; i--) {
      BindReport.Reference step = path.get(i);
      if (step.name() == null) {
        failure.prependPath(step.owner(), step.index());
      } else {
        failure.prependPath(step.owner(), step.name());
      }
    }
    return failure;
  }
}
