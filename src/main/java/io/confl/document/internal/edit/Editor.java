package io.confl.document.internal.edit;

import io.confl.dialect.internal.DirectiveDialect;
import io.confl.dialect.internal.KeyValueDialect;
import io.confl.document.internal.spell.Composer;
import io.confl.document.internal.spell.DirectiveComposer;
import io.confl.document.internal.spell.KeyValueComposer;
import io.confl.document.internal.spell.LocalStyle;
import io.confl.document.internal.spell.Quoting;
import io.confl.document.internal.text.DocumentText;
import io.confl.document.internal.text.EditCode;
import io.confl.document.internal.text.Item;
import io.confl.document.internal.text.Item.Shape;
import io.confl.document.internal.text.ScanSettings;
import io.confl.document.internal.text.Token;
import io.confl.document.internal.value.DocumentLookup;
import io.confl.document.internal.value.Fragment;
import io.confl.document.internal.value.Fragment.Role;
import io.confl.document.internal.value.JavaValues;
import io.confl.document.internal.value.JavaValues.Verbatim;
import io.confl.document.internal.value.Place;
import io.confl.document.internal.value.WrittenPaths;
import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.UnwritableException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and edits a text by path. An edit that fails is taken back, and told with its place. */
public final class Editor {

  private final DocumentText text;
  private final DocumentLookup lookup;
  private final Changes changes;
  private final Assignment assignment;

  /** With {@code collects}, a repeated key is the array of its occurrences. */
  public Editor(DocumentText text, boolean collects) {
    this.text = text;
    lookup = new DocumentLookup(text, collects);
    Composer composer =
        text.dialect() instanceof KeyValueDialect dialect
            ? new KeyValueComposer(new Quoting(text.settings(), dialect.spelling()))
            : new DirectiveComposer(text, (DirectiveDialect) text.dialect());
    changes = new Changes(lookup, composer, new Splicer(text, collects));
    assignment = new Assignment(lookup, changes);
  }

  private KeyPath written(KeyPath path) {
    return WrittenPaths.first(lookup, path);
  }

  private @Nullable Place find(KeyPath path) {
    return lookup.find(written(path));
  }

  public boolean has(KeyPath path) {
    return find(path) != null;
  }

  public @Nullable Object get(KeyPath path) {
    Place place = find(path);
    return place == null ? null : lookup.valueOf(place);
  }

  public @Nullable String source(KeyPath path) {
    return find(path) instanceof Place.Value value && !value.item().isBareRoot()
        ? value.item().valueSource()
        : null;
  }

  public @Nullable String comment(KeyPath path) {
    Place place = find(path);
    return place == null || place.item().isRoot()
        ? null
        : new Comments(text, commented(place)).read();
  }

  private static Item commented(Place place) {
    Item item = place.item();
    return item.parent().is(Shape.WORDS) ? item.parent() : item;
  }

  /** The block at a path; null if there is none. */
  public @Nullable Item block(KeyPath path) {
    return find(path) instanceof Place.Value value && value.item().is(Shape.BLOCK)
        ? value.item()
        : null;
  }

  public void set(KeyPath path, @Nullable Object value) throws ConflException {
    if (value instanceof NewMember member) {
      edit(path, () -> place(path, member));
      return;
    } else if (value instanceof OwnLine) {
      edit(path, () -> OwnLine.giveTo(Objects.requireNonNull(find(path)).item(), text, changes));
      return;
    }
    Object wanted = value instanceof Bare bare && isQuoted(path) ? bare.text() : value;
    edit(path, () -> assign(path, plain(wanted)));
  }

  private void place(KeyPath path, NewMember member) throws IOException {
    int last = path.steps().size() - 1;
    Item block = block(new KeyPath(path.steps().subList(0, last)));
    if (block != null && path.steps().get(last) instanceof KeyPath.Key key) {
      new Placement(text, changes, block).add(key.name(), member, plain(member.value()));
    } else if (!member.isCommentedOut()) {
      // Labels have no braces to put it between.
      assign(path, plain(member.value()));
    }
  }

  /** Every spelling of the path gets the value, as any of them may be the one that is bound. */
  private void assign(KeyPath path, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> members
        && !has(path)
        && text.hasDottedKeys()
        && hasAny(path, members)) {
      for (Map.Entry<?, ?> member : members.entrySet()) {
        assign(path.key((String) member.getKey()), member.getValue());
      }
      return;
    }
    for (KeyPath written : WrittenPaths.all(lookup, path)) {
      assignment.set(written, value);
    }
  }

  /** Whether some part of a map that has no block of its own is there as a dotted key. */
  private boolean hasAny(KeyPath path, Map<?, ?> members) {
    for (Map.Entry<?, ?> member : members.entrySet()) {
      KeyPath inner = path.key((String) member.getKey());
      if (has(inner) || (member.getValue() instanceof Map<?, ?> deeper && hasAny(inner, deeper))) {
        return true;
      }
    }
    return false;
  }

  public void rename(KeyPath path, String key) throws ConflException {
    edit(path, () -> new Renaming(lookup, changes).rename(path, key));
  }

  private boolean isQuoted(KeyPath path) {
    return find(path) instanceof Place.Value old && old.item().last().quote != Quote.BARE;
  }

  private @Nullable Object plain(@Nullable Object value) throws IOException {
    return JavaValues.plain(value, leaf -> leaf instanceof Bare bare ? word(bare.text()) : leaf);
  }

  private Object word(String word) throws IOException {
    Item root = text.root();
    boolean string =
        text.dialect().hasDirectives() || new LocalStyle(text, root, root.firstChild()).isJson();
    return string ? word : verbatim(KeyPath.ROOT, word);
  }

  public void setSource(KeyPath path, String source) throws ConflException {
    edit(
        path,
        () -> {
          for (KeyPath written : WrittenPaths.all(lookup, path)) {
            assignment.set(written, verbatim(path, source));
          }
        });
  }

  private Verbatim verbatim(KeyPath path, String source) throws IOException {
    if (source.isBlank()) {
      throw EditCode.NOT_ONE_VALUE.refusal(
          "the text has no value", "write \"\" for an empty string");
    }
    ScanSettings settings = text.settings();
    String head = "value = ";
    if (text.dialect() instanceof DirectiveDialect dialect) {
      // Only its name tells that a directive's braces hold code.
      String name = "value";
      for (KeyPath.Step step : path.steps()) {
        name = step instanceof KeyPath.Key key ? key.name() : name;
      }
      head = dialect.takesCode(name) ? dialect.word(name, Quote.BARE) + " " : "value ";
    }
    Fragment fragment = Fragment.scan(settings, Role.MEMBER, head + source.strip(), "");
    Item item = fragment.item();
    if (item.names().size() > 1 || item.headHolds(Token::isComment)) {
      throw Fragment.notOne();
    }
    return new Verbatim(item.valueStart(), item.last(), fragment.value(lookup.collects()));
  }

  public void append(KeyPath path, @Nullable Object value) throws ConflException {
    edit(path, () -> assignment.append(written(path), plain(value)));
  }

  public void add(KeyPath path, @Nullable Object value) throws ConflException {
    edit(path, () -> assignment.add(written(path), plain(value)));
  }

  public void insertBefore(KeyPath path, @Nullable Object value) throws ConflException {
    edit(path, () -> assignment.insertBefore(written(path), plain(value)));
  }

  public boolean remove(KeyPath path) throws ConflException {
    boolean[] removed = {false};
    edit(
        path,
        () -> {
          for (KeyPath written : WrittenPaths.all(lookup, path)) {
            removed[0] |= assignment.remove(written);
          }
        });
    return removed[0];
  }

  public void insert(KeyPath path, int index, String key, @Nullable Object value)
      throws ConflException {
    edit(
        path,
        () -> {
          Item block = blockOrFail(path);
          changes.insert(block, before(block, index), List.of(key), plain(value));
        });
  }

  private Item blockOrFail(KeyPath path) throws UnwritableException {
    Item block = block(path);
    if (block == null) {
      throw EditCode.AMBIGUOUS_PATH.refusal(
          "there is no one block here", "give each label, and an index for a key that repeats");
    }
    return block;
  }

  private static @Nullable Item before(Item block, int index) throws UnwritableException {
    List<Item> members = block.children();
    if (index < 0 || index > members.size()) {
      throw EditCode.INDEX_OUT_OF_RANGE.refusal(
          "the index " + index + " is out of range", "give one from 0 to " + members.size());
    }
    return index == 0 ? null : members.get(index - 1);
  }

  public void setComment(KeyPath path, @Nullable String comment) throws ConflException {
    edit(
        path,
        () -> {
          Place place = find(path);
          if (place == null || place.item().isRoot()) {
            throw EditCode.NO_SUCH_PATH.refusal(
                "there is no member here to comment on", "set its value first");
          }
          changes.comment(commented(place), comment);
        });
  }

  private void edit(KeyPath path, DocumentText.Change<IOException> edit) throws ConflException {
    try {
      text.atomically(edit);
    } catch (UnwritableException e) {
      throw new ConflException(List.of(e.code().error(at(path, e.reason(), e.hint()))));
    } catch (IOException e) {
      // Its own place is one in the new text, which is gone.
      ConflException unreadable = ScanSettings.inMemory(e);
      Diagnostic old = unreadable.diagnostic();
      String cause = (e instanceof LimitException ? "" : "in the new text, ") + old.cause();
      Diagnostic placed = at(path, cause, old.hint());
      throw e instanceof LimitException
          ? new LimitException(placed)
          : new ConflException(List.of(EditCode.NOT_ONE_VALUE.error(placed)));
    }
  }

  private Diagnostic at(KeyPath path, String cause, String hint) {
    Location place = text.locate(lookup.walk(written(path)).place().item());
    return new Diagnostic(place, path.abbreviated(), cause, hint);
  }
}
