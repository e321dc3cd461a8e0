package io.confl.resolve.internal.value;

import io.confl.syntax.Location;
import java.io.IOException;
import java.util.List;

/** A computed value and the place that it came from. What a container holds may still be lazy. */
public sealed interface Value extends Step<Value>
    permits Value.Bool,
        Value.Null,
        Value.Complex,
        Value.Function,
        Value.Patch,
        Numeric,
        TextValue,
        ArrayValue,
        BlockValue {
  Location at();

  /** The type, as a message words it. */
  String kind();

  /** Empty, zero, false and null are false. */
  default boolean isTruthy() {
    return true;
  }

  /** A boolean and its spelling. */
  record Bool(boolean value, String text, Location at) implements Value {
    public static Bool of(boolean value, Location at) {
      return new Bool(value, String.valueOf(value), at);
    }

    @Override
    public String kind() {
      return "a boolean";
    }

    @Override
    public boolean isTruthy() {
      return value;
    }
  }

  /** The null value. */
  record Null(Location at) implements Value {
    @Override
    public String kind() {
      return "null";
    }

    @Override
    public boolean isTruthy() {
      return false;
    }
  }

  /** A complex number, which is text in the result. */
  record Complex(double real, double imaginary, Location at) implements Value {
    public String text() {
      return real == 0
          ? part(imaginary) + "j"
          : part(real) + (imaginary < 0 ? " - " : " + ") + part(Math.abs(imaginary)) + "j";
    }

    private String part(double part) {
      return Numeric.wholeIfExact(part, at).text();
    }

    @Override
    public String kind() {
      return "a complex number";
    }

    @Override
    public boolean isTruthy() {
      return real != 0 || imaginary != 0;
    }
  }

  /** What a function does with its lazy arguments, when called at a place. */
  interface Body {
    Step<Value> call(List<Step<Value>> arguments, Location at) throws IOException;
  }

  /** A closure or a built-in function. */
  record Function(int arity, Body body, Location at) implements Value {
    @Override
    public String kind() {
      return "a function";
    }
  }

  /** A change that is applied to the value that it would otherwise replace. */
  record Patch(Step<Value> change, Location at) implements Value {
    @Override
    public String kind() {
      return "a patch";
    }
  }
}
