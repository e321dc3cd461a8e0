package io.confl.document.internal.spell;

import io.confl.dialect.internal.DirectiveDialect;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.document.internal.value.Fragment;
import io.confl.document.internal.value.JavaValues;
import io.confl.document.internal.value.JavaValues.Verbatim;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.Emitter;
import io.confl.syntax.internal.write.Fragments;
import io.confl.syntax.internal.write.Style;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Spells directives. The dialect's emitter knows which directives take labels, repeat or are
 * switches, so it writes each new member, and a {@link Member}'s value is then a whole directive as
 * it wrote it.
 */
public record DirectiveComposer(DocumentText text, DirectiveDialect dialect) implements Composer {
  @Override
  public String key(String name, LocalStyle style) throws IOException {
    return dialect.word(name, Quote.BARE);
  }

  @Override
  public String label(String key, String label, LocalStyle style) throws IOException {
    Member empty = split(text.root(), new Member(List.of(key, label), Map.of())).get(0);
    Token name = ((Verbatim) Objects.requireNonNull(empty.value())).first();
    Token open = name;
    while (!open.is(Kind.OPEN)) {
      open = open.next();
    }
    return name.next().textUpTo(open).strip();
  }

  @Override
  public @Nullable Object readBack(@Nullable Object value) throws UnwritableException {
    return value instanceof Verbatim ? value : word(value);
  }

  private static String word(@Nullable Object value) throws UnwritableException {
    if (value == null || value instanceof Map || value instanceof List) {
      throw new UnwritableException(
          "an argument of a directive is a word", "give a string or a number");
    }
    return value instanceof Boolean flag ? (flag ? "on" : "off") : value.toString();
  }

  @Override
  public List<Member> split(Item block, Member member) throws IOException {
    // In a block such as map, a name is data and says nothing about its arguments.
    boolean inContext = !block.isRoot() && !JavaValues.holdsBlock(member.value());
    Object value = nest(member.names(), member.value());
    Object whole = inContext ? nest(block.names(), value) : value;
    Style style = new Style(new LocalStyle(text, block, block.lastChild()).unit(), " ", "\n");
    DocumentText written =
        text.settings().scan(Fragments.text(out -> emit(whole, dialect.emitter(style, out))));
    Item item = written.root().firstChild();
    while (inContext && item != null && item.is(Shape.BLOCK)) {
      item = item.firstChild();
    }
    List<Member> directives = new ArrayList<>();
    for (; item != null; item = item.next()) {
      List<String> names = item.names();
      if (!names.subList(0, Math.min(names.size(), member.names().size())).equals(member.names())) {
        throw new UnwritableException("what has a label is a block", "give a map");
      }
      Object read = new Fragment(written, item).value(true);
      directives.add(new Member(names, new Verbatim(item.first(), item.last(), read)));
    }
    return directives;
  }

  private static @Nullable Object nest(List<String> names, @Nullable Object value) {
    Object nested = value;
    for (int i = names.size() - 1; i >= 0; i--) {
      nested = Collections.singletonMap(names.get(i), nested);
    }
    return nested;
  }

  private static void emit(@Nullable Object value, Emitter out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.startBlock();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        out.key((String) member.getKey());
        emit(member.getValue(), out);
      }
      out.endBlock();
    } else if (value instanceof List<?> list) {
      out.startArray();
      for (Object element : list) {
        emit(element, out);
      }
      out.endArray();
    } else if (value instanceof Boolean) {
      out.literal(value.toString());
    } else if (value == null) {
      throw new UnwritableException("a directive has no null", "remove it instead");
    } else {
      out.string(value.toString(), true);
    }
  }

  @Override
  public List<String> spellings(Member member, Spot spot) throws IOException {
    if (member.value() instanceof Verbatim directive) {
      return List.of(spot.inline() ? oneLine(directive) : lined(directive, spot));
    }
    return List.of(dialect.word(word(member.value()), Quote.BARE));
  }

  /** A directive whose arguments start in the column that its neighbours' do. */
  private static String lined(Verbatim directive, Spot spot) {
    String name = directive.first().text;
    String written = spot.fit(directive);
    Token last = directive.last();
    return directive.first().is(Kind.KEY) && last.is(Kind.SCALAR) && last.quote != Quote.BLOCK
        ? name + spot.style().alignedSeparator(name) + written.substring(name.length() + 1)
        : written;
  }

  private static String oneLine(Verbatim directive) {
    StringBuilder line = new StringBuilder();
    for (Token token = directive.first(); token != directive.last().next(); token = token.next()) {
      line.append(!token.isWhitespace() ? token.text : token.previous().isWhitespace() ? "" : " ");
    }
    return line.toString();
  }

  @Override
  public List<String> respellings(Item old, @Nullable Object value, Spot spot) throws IOException {
    if (value instanceof Verbatim verbatim) {
      return List.of(withHead(old, verbatim, spot));
    }

    return List.of(dialect.word(word(value), old.last().quote));
  }

  /** The old name and label as they are written, and then the new arguments or block. */
  private static String withHead(Item old, Verbatim value, Spot spot) {
    Token start = value.first();
    while (value.first().is(Kind.KEY)
        && start != value.last().next()
        && !start.is(Kind.SCALAR)
        && !start.is(Kind.OPEN)) {
      start = start.next();
    }
    if (start == value.last().next()) {
      return old.first().text;
    }
    String head = old.first().textUpTo(old.valueStart());
    Verbatim rest = new Verbatim(start, value.last(), value.value());
    boolean keepsLine = spot.inline() && value.first().is(Kind.KEY);
    boolean glued =
        !old.names().isEmpty()
            && !old.valueStart().previous().isWhitespace()
            && !(old.is(Shape.BLOCK) && start.is(Kind.OPEN));
    return (glued ? head + " " : head) + (keepsLine ? oneLine(rest) : spot.fit(rest));
  }

  /** The arguments of a directive that {@link #split} gave. */
  public static List<?> arguments(Member directive) {
    Object value = Objects.requireNonNull(JavaValues.meant(directive.value()));
    return value instanceof List<?> words
        ? words
        : value instanceof String ? List.of(value) : List.of();
  }
}
