package io.confl.bind.internal.rules;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.ForeignValue;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.Mismatch;
import io.confl.bind.internal.NodeNumbers;
import io.confl.bind.internal.Wording;
import io.confl.bind.internal.value.Conversion;
import io.confl.bind.internal.value.OwnTypes;
import io.confl.bind.internal.value.Refusal;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a scalar by the application's settings first, and then by this module's spellings. */
public final class ScalarRules {
  /** What the application's settings say of a value whose kind is not its target's. */
  public enum Coercion {
    DEFAULT,
    FORBIDDEN,
    /** They say what it is to be: null, empty, or a number without its fraction. */
    REPLACED
  }

  /** The calls into Jackson's deserializer for a scalar. */
  public interface ScalarDelegate {
    @Nullable Object read() throws IOException;

    /**
     * Asks the application's handlers about a value that Jackson would misread; fails if none knows
     * it.
     */
    @Nullable Object refuse(String cause) throws IOException;

    Coercion coercionOf(Node value);

    boolean unwrapsArrays();
  }

  private ScalarRules() {}

  public static @Nullable Object read(
      Binding at, Conversion conversion, Class<?> type, ScalarDelegate jackson) throws IOException {
    if (at.cursor().event() == Event.START_ARRAY
        && at.value().size() == 1
        && jackson.unwrapsArrays()) {
      at.replace(at.value().children().get(0));
    }
    Node value = at.value();
    if (conversion.accepts(value)
        || ForeignValue.in(value.payload()).isEmbedded()
        || isSettled(value, jackson.coercionOf(value))) {
      return finite(at, jackson.read());
    }
    Node converted;
    try {
      converted = conversion.apply(value, at);
    } catch (Refusal refusal) {
      try {
        return refusal.isOutright() ? jackson.refuse(refusal.cause()) : jackson.read();
      } catch (IOException | RuntimeException e) {
        if (!isJacksons(at, e)) {
          throw e;
        }
        throw at.errors().wrongValue(refusal.cause(), refusal.hint(), type);
      }
    }
    if (conversion.isFallback() && converted != value) {
      try {
        return jackson.read();
      } catch (IOException | RuntimeException e) {
        if (!isJacksons(at, e)) {
          throw e;
        }
      }
    }
    at.replace(converted);
    return finite(at, jackson.read());
  }

  /** A bare word such as {@code on} is no string to its writer, so a ban on strings spares it. */
  public static boolean isSettled(Node value, Coercion coercion) {
    boolean isWord = value.type() == Event.STRING && value.quote() == Quote.BARE;
    return coercion == Coercion.REPLACED || (coercion == Coercion.FORBIDDEN && !isWord);
  }

  private static boolean isJacksons(Binding at, Exception failure) {
    Mismatch mismatch = at.errors().examine(failure);
    return mismatch != null && !mismatch.isApplications();
  }

  /** Jackson would take a number that is too large for its type as an infinity. */
  private static @Nullable Object finite(Binding at, @Nullable Object made) throws IOException {
    Node value = at.value();
    if ((made instanceof Double || made instanceof Float)
        && Double.isInfinite(((Number) made).doubleValue())
        && (value.type() == Event.INTEGER || value.type() == Event.FLOAT)
        && !NodeNumbers.isNotFinite(value)) {
      String cause = "this number is too large for its setting";
      throw at.errors().wrongValue(cause, "write Infinity if that is meant", made.getClass());
    }
    return made;
  }

  /** Reads a size or a path with no help from Jackson. */
  public static Object readOwn(Binding at, Class<?> type) throws IOException {
    try {
      return OwnTypes.read(type, at.value(), at);
    } catch (Refusal refusal) {
      throw at.errors().wrongValue(refusal.cause(), refusal.hint(), type);
    }
  }

  /** Matches a constant as keys are matched, and lists the choices if none fits. */
  public static @Nullable Object readConstant(
      Binding at, KeyNames constants, Class<?> type, boolean byPosition, Delegate jackson)
      throws IOException {
    Node value = at.value();
    String name = value.isScalar() ? match(value, constants) : null;
    long position = value.smallInteger();
    if (name != null && !(value.type() == Event.STRING && name.equals(value.text()))) {
      at.replace(value.asScalar(Event.STRING, name));
    } else if (name == null
        && byPosition
        && position >= 0
        && position < type.getEnumConstants().length) {
      return type.getEnumConstants()[(int) position];
    }
    try {
      return jackson.read();
    } catch (IOException | RuntimeException e) {
      if (!isJacksons(at, e)) {
        throw e;
      }
      String hint =
          Wording.didYouMean(value.type() == Event.STRING ? constants.suggest(value.text()) : null);
      String cause = "expected one of " + String.join(", ", constants.names());
      throw at.errors().wrongValue(cause, hint, type);
    }
  }

  /** UCL has made a boolean of {@code off} before it gets here. */
  private static @Nullable String match(Node value, KeyNames constants) {
    boolean on = value.type() == Event.TRUE;
    String name = constants.match(value.text());
    if (name == null && (on || value.type() == Event.FALSE)) {
      name = constants.match(on ? "on" : "off");
      name = name == null ? constants.match(on ? "yes" : "no") : name;
    }
    return name;
  }
}
