package io.confl.bind.internal.rules;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.Delegate;
import io.confl.bind.internal.ForeignValue;
import io.confl.bind.internal.value.Conversion;
import io.confl.bind.internal.value.Conversions;
import io.confl.bind.internal.value.Refusal;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fits a scalar to a bean that is made from one: by a creator, as an object id, or as a row.
 *
 * @param takes the kinds of scalar that Jackson can make the bean from as they are
 * @param otherwise the type to convert any other scalar to, or null
 * @param isRow whether the bean is an array of its values
 */
public record ScalarCreators(Set<Event> takes, @Nullable Class<?> otherwise, boolean isRow) {
  /** A text id is taken as it was typed. */
  public static ScalarCreators ofObjectId(Class<?> id) {
    return new ScalarCreators(Set.of(Event.STRING), id == String.class ? id : null, false);
  }

  /**
   * Takes the types that a bean has a creator for, in the order in which to fall back on them.
   *
   * @param delegate the type that any other value is read as, if there is one
   */
  public static ScalarCreators of(
      List<Class<?>> parameters, @Nullable Class<?> delegate, boolean isRow) {
    Set<Event> takes = EnumSet.noneOf(Event.class);
    Class<?> first = null;
    for (Class<?> type : parameters) {
      first = first == null && type != void.class ? type : first;
      takes.addAll(
          switch (type.getSimpleName()) {
            case "String" -> Set.of(Event.STRING);
            case "Double" -> Set.of(Event.INTEGER, Event.FLOAT);
            case "BigDecimal" -> Set.of(Event.FLOAT);
            case "BigInteger", "Long", "Integer" -> Set.of(Event.INTEGER);
            case "Boolean" -> Set.of(Event.TRUE, Event.FALSE);
            default -> Set.of();
          });
    }
    boolean delegates =
        delegate != null
            && (first != String.class
                || delegate == Object.class
                || Conversions.forPlainType(delegate) != null);
    return new ScalarCreators(takes, delegates ? null : first, isRow);
  }

  public @Nullable Object read(Binding at, Delegate jackson) throws IOException {
    Node value = at.value();
    Conversion conversion = otherwise == null ? null : Conversions.forPlainType(otherwise);
    if (!value.isScalar()
        || value.type() == Event.NULL
        || takes.contains(value.type())
        || ForeignValue.in(value.payload()).isEmbedded()) {
      return jackson.read();
    } else if (otherwise == String.class) {
      at.replace(value.asScalar(Event.STRING, value.text()));
    } else if (isRow && !value.text().isEmpty()) {
      at.replace(value.asArray(List.of(value)));
    } else if (conversion != null && !conversion.accepts(value)) {
      try {
        at.replace(conversion.apply(value, at));
      } catch (Refusal refusal) {
        throw at.errors().wrongValue(refusal.cause(), refusal.hint(), otherwise);
      }
    }
    return jackson.read();
  }
}
