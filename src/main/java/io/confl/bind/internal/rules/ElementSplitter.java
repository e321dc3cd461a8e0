package io.confl.bind.internal.rules;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.ClassOrigin;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.KeyUsage;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.Wording;
import io.confl.bind.internal.value.OwnTypes;
import io.confl.jackson.bind.ByteSize;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements in a value such as {@code a, b} or {@code 80 443}, which is one text to the
 * syntax.
 */
final class ElementSplitter {
  private final TypeModel element;
  private final boolean isAsked;

  /** Whether an element is an amount with a unit, which may have a space in it. */
  private final boolean hasUnit;

  ElementSplitter(TypeModel list, TypeModel element) {
    this.element = element;
    isAsked = list.isSplit() && element.kind() != TypeModel.Kind.LIST;
    hasUnit = element.rawClass() == Duration.class || element.rawClass() == ByteSize.class;
  }

  /** The value, with an array in place of each occurrence that holds several elements. */
  Node split(Node value, Binding at) throws ConflException {
    List<Node> occurrences = new ArrayList<>();
    boolean changed = false;
    for (Node occurrence : Repeats.occurrences(value)) {
      List<String> words = occurrence.type() == Event.STRING ? words(occurrence.text()) : List.of();
      boolean splits = words.size() > 1 && splits(occurrence, words, at);
      changed |= splits;
      occurrences.add(
          splits
              ? occurrence.asArray(
                  words.stream().map(word -> occurrence.asScalar(Event.STRING, word)).toList())
              : occurrence);
    }
    return !changed ? value : value.isRepeats() ? value.asRepeats(occurrences) : occurrences.get(0);
  }

  private boolean splits(Node value, List<String> words, Binding at) throws ConflException {
    boolean isBare = value.quote() == Quote.BARE;
    if (words.contains("") && element.rawClass() != String.class) {
      return false;
    } else if (isAsked && isBare) {
      return true;
    } else if (element.isCustom()) {
      return false;
    }
    String text = value.text();
    KeyNames constants = element.rawClass().isEnum() ? element.constantNames() : null;
    boolean isWhole;
    if (constants != null) {
      return constants.match(text) == null;
    } else if (hasUnit) {
      isWhole = amountOf(text) != null;
      if (isWhole && addsUp(words)) {
        return false;
      }
    } else if (isNumber(element.rawClass())) {
      // A comma before a zero groups the digits of one number.
      return !text.matches("[+-]?\\d{1,3}(,\\d{3})*,0\\d\\d(,\\d{3})*(\\.\\d+)?");
    } else {
      isWhole = true;
    }
    KeyUsage usage = at.usage();
    boolean isText =
        hasUnit || element.rawClass() == String.class || element.rawClass() == Path.class;
    if (isWhole && isBare && isText && usage != null && !at.hasDirectives()) {
      usage.warnings().report(Wording.oneElement(value, at.cursor().path().abbreviated()));
    }
    return !isWhole;
  }

  private static boolean isNumber(Class<?> type) {
    return type.isPrimitive()
        ? type != boolean.class && type != char.class
        : Number.class.isAssignableFrom(type) && ClassOrigin.isStandard(type);
  }

  private @Nullable Object amountOf(String text) {
    try {
      return OwnTypes.parse(element.rawClass(), text.strip());
    } catch (IllegalArgumentException notOne) {
      return null;
    }
  }

  /** Whether amounts are like {@code 1h 30m}, each smaller than the last and in another unit. */
  private boolean addsUp(List<String> words) {
    for (int i = 1; i < words.size(); i++) {
      if (unitOf(words.get(i)).equals(unitOf(words.get(i - 1)))
          || (amountOf(words.get(i)) instanceof Duration later
              && amountOf(words.get(i - 1)) instanceof Duration earlier
              && later.compareTo(earlier.abs()) >= 0)) {
        return false;
      }
    }
    return true;
  }

  private static String unitOf(String amount) {
    return amount.replaceAll("\\P{L}", "");
  }

  /** The parts between the commas, or else between the spaces. A part in quotes loses them. */
  private List<String> words(String text) {
    List<String> words = parts(text, true);
    return words.size() > 1 ? words : parts(text, false);
  }

  private List<String> parts(String text, boolean atCommas) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i == text.length() ? atCommas ? ',' : ' ' : text.charAt(i);
      if ((c == '"' || c == '\'') && (i == 0 || " \t,".indexOf(text.charAt(i - 1)) >= 0)) {
        i = Math.max(i, text.indexOf(c, i + 1));
      } else if (atCommas ? c == ',' : Character.isWhitespace(c) && !startsUnit(text, i + 1)) {
        String part = text.substring(start, i).strip();
        if (!part.isEmpty() || (atCommas && i < text.length())) {
          parts.add(
              part.matches("\"[^\"]*\"|'[^']*'") ? part.substring(1, part.length() - 1) : part);
        }
        start = i + 1;
      }
    }
    return parts;
  }

  private boolean startsUnit(String text, int at) {
    return hasUnit
        && at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || Character.isLetter(text.charAt(at)))
        && !text.substring(at, Math.min(at + 2, text.length())).matches("P[T0-9]");
  }
}
