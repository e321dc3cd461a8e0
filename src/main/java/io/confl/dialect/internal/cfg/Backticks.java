package io.confl.dialect.internal.cfg;

import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.PlainData;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.eval.Expr;
import io.confl.resolve.internal.eval.ExternalValues;
import io.confl.resolve.internal.eval.Scope;
import io.confl.resolve.internal.value.Step;
import io.confl.resolve.internal.value.TextValue;
import io.confl.resolve.internal.value.Value;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The backtick strings that are no templates: dates, the environment, and the caller's own. */
record Backticks(String text, Location at) implements Expr {
  private static final Pattern ENVIRONMENT =
      Pattern.compile("\\$(\\w+)(?:\\|(.*))?", Pattern.DOTALL);
  private static final Pattern MOMENT =
      Pattern.compile(
          "(?:(?<date>\\d{4}-\\d\\d-\\d\\d)(?:[ T](?=\\d)|\\z))?"
              + "(?:(?<time>\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)"
              + "(?:Z|(?<offset>[+-]\\d\\d:\\d\\d(?::\\d\\d)?)(?:(?<=:\\d\\d:\\d\\d)\\.\\d{1,9})?)?)?");

  /** A default may hold <code>${</code>, which is then text. */
  static boolean isTemplate(String text) {
    return text.contains("${") && !ENVIRONMENT.matcher(text).matches();
  }

  @Override
  public Step<Value> evaluate(Scope scope) throws ConflException {
    Matcher variable = ENVIRONMENT.matcher(text);
    if (variable.matches()) {
      TextValue value = ExternalValues.environment(variable.group(1), scope, at);
      String fallback = variable.group(2);
      return value != null
          ? value
          : fallback != null ? TextValue.untyped(fallback, at) : new Value.Null(at);
    }
    Matcher moment = MOMENT.matcher(text);
    return !text.isEmpty() && moment.matches() ? moment(moment) : converted(scope);
  }

  private Value moment(Matcher parts) throws ConflException {
    try {
      if (parts.group("date") != null) {
        LocalDate unused = LocalDate.parse(parts.group("date"));
      }
      if (parts.group("time") != null) {
        LocalTime unused = LocalTime.parse(parts.group("time"));
      }
      if (parts.group("offset") != null) {
        ZoneOffset unused = ZoneOffset.of(parts.group("offset"));
      }
    } catch (DateTimeException e) {
      throw ResolveCode.BAD_EXPRESSION.failure(
          at, "there is no such date or time", "check each of its fields");
    }
    return TextValue.of(text.replace(' ', 'T'), at);
  }

  private Value converted(Scope scope) throws ConflException {
    Function<String, ? extends @Nullable Object> converter =
        scope.evaluation().grants().converter();
    if (converter == null) {
      throw ResolveCode.BAD_EXPRESSION.failure(
          at,
          "this backtick string is no ISO date, $VARIABLE or text with ${path}",
          "use plain quotes for text, or " + Grants.add("backtickConverter(function)"));
    }
    Object value;
    try {
      value = PlainData.copyOf(converter.apply(text));
    } catch (RuntimeException e) {
      ConflException failure =
          ResolveCode.BAD_OPERAND.failure(
              at, "the backtick converter threw " + e.getClass().getName(), "");
      failure.initCause(e);
      throw failure;
    }
    if (value == null) {
      throw ResolveCode.BAD_OPERAND.failure(
          at, "the backtick converter has no value for this string", "");
    }
    return ExternalValues.valueOf(value, null, scope.site(at));
  }
}
