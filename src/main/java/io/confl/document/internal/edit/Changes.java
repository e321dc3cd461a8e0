package io.confl.document.internal.edit;

import io.confl.document.internal.spell.Composer;
import io.confl.document.internal.spell.Composer.Member;
import io.confl.document.internal.spell.Composer.Spot;
import io.confl.document.internal.spell.LocalStyle;
import io.confl.document.internal.spell.Quoting;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.EditCode;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ItemLines;
import io.confl.document.internal.text.MemberIndex;
import io.confl.document.internal.text.Rescan;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.text.Token.Kind;
import io.confl.document.internal.value.DocumentLookup;
import io.confl.document.internal.value.Fragment;
import io.confl.document.internal.value.Fragment.Role;
import io.confl.document.internal.value.JavaValues;
import io.confl.document.internal.value.Place;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The checked changes to single items that an edit by path comes down to. */
record Changes(DocumentLookup lookup, Composer composer, Splicer splicer) {
  private DocumentText text() {
    return lookup.text();
  }

  /** Gives an item another value. */
  Item replace(Item old, @Nullable Object value) throws IOException {
    Spot spot = spotOf(old);
    Member meant = new Member(old.names(), composer.readBack(value));
    return replace(old, composer.respellings(old, value, spot), meant, spot.margin());
  }

  private Item replace(Item old, List<String> spellings, Member meant, String margin)
      throws IOException {
    Role role = old.isRoot() ? Role.ROOT : Role.in(old.parent());
    return splicer.place(spellings, meant, role, margin, fresh -> swap(old, fresh));
  }

  /** Writes an item again with other names, and with the value that it has. */
  void rewrite(Item old, List<String> names, List<String> spellings) throws IOException {
    Member meant = new Member(names, lookup.valueOf(new Place.Value(old, null)));
    replace(old, spellings, meant, ItemLines.indent(old.first()));
  }

  private Spot spotOf(Item old) {
    LocalStyle style =
        old.isRoot()
            ? new LocalStyle(text(), old, old.firstChild())
            : new LocalStyle(text(), old.parent(), old);
    Item first = old.firstChild();
    boolean inline =
        (first == null || old.is(Shape.WORDS))
            ? !ItemLines.hasOwnLines(old)
            : !ItemLines.startsLine(first.first());
    return new Spot(
        style, ItemLines.indent(old.first()), inline && old.last().quote != Quote.BLOCK);
  }

  private void swap(Item old, Item fresh) {
    boolean directive = text().dialect().hasDirectives() && !old.names().isEmpty();
    Token terminator = directive ? ItemLines.terminator(old) : null;
    text().replace(old, fresh);
    if (terminator != null && !fresh.takesSemicolon()) {
      text().cut(terminator);
    } else if (terminator == null && fresh.takesSemicolon()) {
      text().insert(fresh.last(), Kind.TERMINATOR, ";");
    }
  }

  /** Reads a bare <code>${base} { }</code> again as a block. False if it is none. */
  boolean rereadAsBlock(Item item) throws IOException {
    if (!text().settings().mayNeedReferences()
        || !item.last().text.matches("(?s)\\$\\{.*}\\s*\\{.*}")) {
      return false;
    }
    int mark = text().mark();
    text().useSettings(text().settings().withReferences());
    try {
      Fragment block = Fragment.scan(text().settings(), Role.in(item.parent()), item.source(), "");
      text().replace(item, block.item());
      if (Rescan.holds(text(), text().start(), text().end())) {
        return true;
      }
    } catch (ConflException | UnwritableException ignored) {
      // Then it is the string that the plain reader takes it for.
    }
    text().rollBack(mark);
    return false;
  }

  /** Adds the items of a member after an item, or first, and returns the last of them. */
  @Nullable Item insert(
      Item block, @Nullable Item after, List<String> names, @Nullable Object value)
      throws IOException {
    Item last = after;
    for (Member member : composer.split(block, new Member(names, value))) {
      last = insert(block, last, member);
    }
    return last;
  }

  Item insert(Item container, @Nullable Item after, Member member) throws IOException {
    if (after != null && isCode(after)) {
      throw EditCode.WRONG_EDIT_TARGET.refusal(
          "no argument can follow code", "use insertBefore, or add a directive");
    }
    Object value = JavaValues.meant(member.value());
    Insertion insertion =
        new Insertion(
            text(), container, closed(after), !(value instanceof Map || value instanceof List));
    Member meant = new Member(member.names(), composer.readBack(member.value()));
    return insert(
        insertion, container, composer.spellings(member, insertion.spotOf(member)), meant);
  }

  /** Puts a value in quotes if nothing could follow it otherwise. */
  private @Nullable Item closed(@Nullable Item item) throws IOException {
    String quoted = item == null ? null : Quoting.ofOpenEnded(text(), item);
    if (item == null || quoted == null) {
      return item;
    }
    String source = item.first().textUpTo(item.valueStart()) + quoted;
    return replace(item, List.of(source), new Member(item.names(), item.last().value), "");
  }

  private Item insert(Insertion insertion, Item container, List<String> spellings, Member meant)
      throws IOException {
    return splicer.place(
        spellings, meant, Role.in(container), insertion.spot().margin(), insertion::put);
  }

  static boolean isCode(Item item) {
    return item.parent().is(Shape.WORDS) && item.last().quote == Quote.BLOCK;
  }

  void remove(Item item) throws IOException {
    if (isCode(item)) {
      throw EditCode.WRONG_EDIT_TARGET.refusal(
          "this directive needs its code", "remove the whole directive");
    }
    removeRun(List.of(item));
  }

  /** Removes siblings that follow each other. */
  void removeRun(List<Item> items) throws IOException {
    Item first = items.get(0);
    Item before = first.previous();
    Item after = items.get(items.size() - 1).next();
    for (int i = items.size() - 1; i >= 0; i--) {
      new Removal(text(), items.get(i)).cut();
    }
    splicer.settle(first.parent(), before, after);
  }

  void comment(Item item, @Nullable String comment) throws IOException {
    new Comments(text(), item).write(comment);
    new Separation(text()).alongLine(item.first());
    splicer.settle(item.parent(), item.previous(), item.next());
  }

  /**
   * Rewrites <code>key a { } key b { }</code> as <code>key { a { } b { } }</code>, which has the
   * same value and can also hold what labels cannot.
   */
  void unfold(Item labelled) throws IOException {
    Item block = labelled.parent();
    String key = labelled.names().get(0);
    MemberIndex labels = labelsAround(labelled);
    Set<Item> members = Set.copyOf(labels.items());
    List<Item> items = new ArrayList<>();
    for (Item item = block.firstChild(); item != null; item = item.next()) {
      if (members.contains(item)) {
        items.add(item);
      }
    }
    Insertion insertion = new Insertion(text(), block, items.get(0), false);
    Spot inner = insertion.spot().deeper();
    StringBuilder nested = new StringBuilder(items.get(0).first().text).append(" {");
    for (Item item : items) {
      appendUnfolded(item, inner, nested);
    }
    nested.append(insertion.spot().newLine()).append('}');
    Object value = lookup.valueOf(new Place.Labels(labels, null));
    insert(insertion, block, List.of(nested.toString()), new Member(List.of(key), value));
    for (Item item : items) {
      remove(item);
    }
  }

  private MemberIndex labelsAround(Item item) {
    for (MemberIndex.Occurrence one : text().scope(item.parent()).get(item.names().get(0))) {
      if (one.labels() != null && (text().dialect().foldsLabels() || one.item() == item)) {
        return one.labels();
      }
    }
    throw new IllegalStateException("the item has no labels");
  }

  private void appendUnfolded(Item item, Spot spot, StringBuilder nested) throws IOException {
    Comments comments = new Comments(text(), item);
    List<Token> above = new ArrayList<>(comments.above());
    Token label = item.first().next();
    for (; !label.is(Kind.LABEL); label = label.next()) {
      if (label.isComment()) {
        above.add(label);
      }
    }
    above.forEach(comment -> nested.append(spot.newLine()).append(comment.text));
    String key = composer.key(label.value, spot.style());
    nested.append(spot.newLine()).append(Item.isInclude(key) ? '"' + key + '"' : key);
    Token rest = label.next();
    Token second = ItemLines.skipWhitespace(rest);
    if (second.is(Kind.LABEL) && (second == rest || "=:".indexOf(second.text.charAt(0)) >= 0)) {
      // As it is, it would join the new key or pass for its separator.
      nested.append(' ').append(composer.key(second.value, spot.style())).append(' ');
      rest = ItemLines.afterSpaces(second);
    }
    nested.append(
        Fragment.indented(rest, item.last(), spot.style().lineEnd(), spot.style().unit()));
    if (ItemLines.hasOwnLines(item)) {
      comments.behind().forEach(comment -> nested.append(' ').append(comment.text));
    }
  }
}
