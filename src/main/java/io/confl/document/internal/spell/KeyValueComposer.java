package io.confl.document.internal.spell;

import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.document.internal.value.JavaValues;
import io.confl.document.internal.value.JavaValues.Verbatim;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Quote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells keys and values. The dialects differ here only in how they quote. */
public final class KeyValueComposer implements Composer {
  private static final int COLUMNS = 80;

  private final Quoting quoting;

  public KeyValueComposer(Quoting quoting) {
    this.quoting = quoting;
  }

  @Override
  public String key(String name, LocalStyle style) throws IOException {
    return quoting.key(name, style.keyQuote(name));
  }

  @Override
  public String label(String key, String label, LocalStyle style) throws IOException {
    return quoting.label(label, style.labelQuote());
  }

  @Override
  public boolean needsSeparator(String key) {
    return Item.isInclude(key);
  }

  @Override
  public List<String> spellings(Member member, Spot spot) throws IOException {
    String head = head(member, spot.style(), !spot.inline());
    List<String> ways = new ArrayList<>();
    ways.add(head + value(member.value(), spot, head.length()));
    if (member.value() instanceof String string) {
      ways.add(head + quoting.string(string, Quote.DOUBLE, spot));
    }
    if (member.names().size() == 1) {
      // Some keys and some bare values cannot do without an equals sign.
      String key = key(member.names().get(0), spot.style());
      ways.add(key + " = " + value(member.value(), spot, head.length()));
    }
    return ways;
  }

  @Override
  public List<String> respellings(Item old, @Nullable Object value, Spot spot) throws IOException {
    String head = headOf(old, value, spot.style());
    List<String> ways = new ArrayList<>();
    Token was = old.last();
    if (value instanceof String string) {
      boolean kept = old.is(Shape.SCALAR) && (was.type == Event.STRING || !spot.style().isJson());
      if (kept && was.quote == Quote.BARE && quoting.mayStayBare(string)) {
        ways.add(head + string);
      }
      boolean lines = !kept || was.quote == Quote.BARE;
      ways.add(head + (lines ? value(string, spot, 0) : quoting.string(string, was.quote, spot)));
      ways.add(head + quoting.string(string, Quote.DOUBLE, spot));
    } else if (value instanceof Boolean flag
        && (was.type == Event.TRUE || was.type == Event.FALSE)) {
      ways.add(head + BooleanWords.like(was.text, flag, flag.toString()));
    } else if (value instanceof List<?> list && old.is(Shape.ARRAY) && isBroken(old)) {
      ways.add(head + array(list, spot, COLUMNS));
    } else {
      ways.add(head + value(value, spot, head.length()));
    }
    if (old.names().size() == 1 && !old.isInclude() && !old.headHolds(Token::isComment)) {
      // Few values may start on a later line, and what a bare one means depends on its separator.
      String key = old.first().text;
      ways.add(
          key + spot.style().separator().replaceFirst("^\\s*$", " = ") + value(value, spot, 0));
      ways.add(key + " = " + value(value, spot, 0));
    } else if (old.names().size() == 1 && old.headHolds(token -> token.is(Kind.NEWLINE))) {
      // The comments stay, and the separator lets the value follow them on a later line.
      String key = old.first().text;
      ways.add(key + " =" + head.substring(key.length()) + value(value, spot, 0));
    }
    return ways;
  }

  private static boolean isBroken(Item array) {
    Item first = array.firstChild();
    return first != null && ItemLines.startsLine(first.first());
  }

  /** The old text up to the value, with a separator where a block had none and this needs one. */
  private String headOf(Item old, @Nullable Object value, LocalStyle style) {
    String head = old.first().textUpTo(old.valueStart());
    if (old.names().size() != 1 || old.headHolds(token -> token.is(Kind.SEPARATOR))) {
      return head;
    }
    String key = old.first().text;
    if (!old.is(Shape.BLOCK) || JavaValues.isBlock(value)) {
      return head.equals(key)
              && (old.is(Shape.ARRAY) || (old.is(Shape.SCALAR) && !(value instanceof String)))
          ? key + " "
          : head;
    }
    return old.headHolds(Token::isComment)
        ? key + " =" + head.substring(key.length())
        : key + separator(key, value, style, false);
  }

  private String head(Member member, LocalStyle style, boolean aligned) throws IOException {
    List<String> names = member.names();
    if (names.isEmpty()) {
      return "";
    }
    String key = key(names.get(0), style);
    if (names.size() == 1) {
      return key + separator(key, member.value(), style, aligned);
    }
    StringBuilder head = new StringBuilder(key).append(' ');
    for (String label : names.subList(1, names.size())) {
      head.append(label(key, label, style)).append(' ');
    }
    return head.toString();
  }

  private String separator(String key, @Nullable Object value, LocalStyle style, boolean aligned) {
    String separator =
        JavaValues.isBlock(value)
            ? style.blockSeparator()
            : aligned ? style.alignedSeparator(key) : style.separator();
    boolean based = value instanceof Verbatim verbatim && verbatim.hasBase();
    return separator.isBlank() && (based || Item.isInclude(key)) ? " = " : separator;
  }

  private String value(@Nullable Object value, Spot spot, int column) throws IOException {
    if (value instanceof Verbatim verbatim) {
      return spot.fit(verbatim);
    } else if (value instanceof Map<?, ?> map) {
      return block(map, spot);
    } else if (value instanceof List<?> list) {
      return array(list, spot, column);
    } else if (value instanceof String string) {
      boolean lines = !spot.inline() && !spot.style().isJson() && quoting.suitsBlock(string);
      return quoting.string(string, lines ? Quote.BLOCK : spot.style().stringQuote(), spot);
    }
    return quoting.spelling().literal(String.valueOf(value));
  }

  private String block(Map<?, ?> map, Spot spot) throws IOException {
    LocalStyle style = spot.style();
    Spot inner = spot.deeper();
    StringBuilder text = new StringBuilder("{");
    int left = map.size();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      Object value = entry.getValue();
      String head = head(new Member(List.of((String) entry.getKey()), value), style, false);
      text.append(
          !spot.inline() ? inner.newLine() : left == map.size() ? style.padding() : style.gap());
      text.append(head).append(value(value, inner, head.length()));
      boolean last = --left == 0;
      if (spot.inline()) {
        text.append(last ? "" : style.inlineTerminator());
      } else if (style.isJson()) {
        text.append(last ? "" : ",");
      } else {
        text.append(style.terminator(JavaValues.isBlock(value)));
      }
    }
    return text.append(map.isEmpty() ? "" : spot.inline() ? style.padding() : spot.newLine())
        .append('}')
        .toString();
  }

  private String array(List<?> list, Spot spot, int column) throws IOException {
    Spot inner = spot.deeper();
    List<String> elements = new ArrayList<>();
    long width = (long) spot.margin().length() + column;
    boolean flat = true;
    for (Object element : list) {
      String text = value(element, inner, 0);
      flat &= !(element instanceof Map || element instanceof List) && text.lines().count() <= 1;
      width += text.length() + 2;
      elements.add(text);
    }
    if (spot.inline() || list.isEmpty() || (flat && width <= COLUMNS)) {
      boolean padded =
          quoting.spelling().padsNumbers()
              && !list.isEmpty()
              && JavaValues.meant(list.get(list.size() - 1)) instanceof Number;
      return "[" + String.join("," + spot.style().gap(), elements) + (padded ? " ]" : "]");
    }
    String lines = inner.newLine() + String.join("," + inner.newLine(), elements);
    return "[" + lines + (spot.style().isJson() ? "" : ",") + spot.newLine() + "]";
  }
}
