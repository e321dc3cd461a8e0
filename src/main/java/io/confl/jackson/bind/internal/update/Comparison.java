package io.confl.jackson.bind.internal.update;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectWriter;
import io.confl.document.internal.edit.Bare;
import io.confl.jackson.bind.internal.Decoding;
import io.confl.jackson.bind.internal.Ledger;
import io.confl.jackson.bind.internal.Member;
import io.confl.jackson.bind.internal.Target;
import io.confl.jackson.bind.internal.entry.Entry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks what a document means and what it is to mean, and edits it where they differ.
 *
 * <p>Children are edited before their parents, and later siblings go before earlier ones, so that
 * no edit moves the place of one still to come.
 *
 * @param sparing whether a default that changed in part is written in that part only
 */
record Comparison(Decoding<?> read, ObjectWriter writer, Edits edits, boolean sparing) {

  void compare(Member site, @Nullable Object before, @Nullable Object after) throws IOException {
    Entry value = site.value();
    if (Objects.equals(before, after) || says(value, after)) {
      return;
    } else if (edits.isReference(value)) {
      replace(site, after);
    } else if (value.isBlock()
        && before instanceof Map<?, ?> old
        && after instanceof Map<?, ?> wanted) {
      compareBlocks(site, old, wanted);
    } else if (edits.isNginx()
        && value.isArray()
        && before instanceof Map<?, ?> old
        && after instanceof Map<?, ?> wanted
        && old.size() == site.used().size()) {
      comparePairs(site.used(), old, wanted);
    } else if (!(before instanceof List<?> old
        && after instanceof List<?> wanted
        && compareLists(site, old, wanted))) {
      replace(site, Style.inOldManner(value, before, after));
    }
  }

  /** An untyped target reads back as text what was written from a number or a duration. */
  private boolean says(Entry value, @Nullable Object wanted) {
    if (value.token() != JsonToken.VALUE_STRING || wanted == null) {
      return false;
    } else if (wanted instanceof Bare bare) {
      return bare.text().equals(value.text());
    }
    String word = wanted instanceof Boolean on ? (on ? "on" : "off") : wanted.toString();
    return edits.isNginx()
        && (wanted instanceof Boolean || wanted instanceof Number)
        && word.equals(value.text());
  }

  private void replace(Member site, @Nullable Object after) throws IOException {
    List<Entry> used = site.used();
    edits.remove(used.subList(1, used.size()));
    if (site.isElement()) {
      edits.setElement(used.get(0), after);
    } else {
      edits.set(used.get(0), after);
    }
  }

  private void compareBlocks(Member site, Map<?, ?> before, Map<?, ?> after) throws IOException {
    Ledger ledger = read.ledger();
    Map<String, Member> members = Member.byName(site.value(), ledger);
    List<String> properties = ledger.propertiesOf(site.value());
    boolean mayChangeType = ledger.isSubtype(site.value());
    Map<Object, @Nullable Object> all = new LinkedHashMap<>(after);
    before.keySet().forEach(name -> all.putIfAbsent(name, null));
    List<Member> gone = new ArrayList<>();
    for (Map.Entry<Object, @Nullable Object> next : all.entrySet()) {
      String name = (String) next.getKey();
      Object old = before.get(name);
      Object wanted = next.getValue();
      Member member = members.get(name);
      boolean same =
          before.containsKey(name) == after.containsKey(name) && Objects.equals(old, wanted);
      boolean computed =
          properties != null
              && !properties.contains(name)
              && !(mayChangeType && (member != null || !before.containsKey(name)));
      boolean nothing = edits.isNginx() && Style.isNothing(wanted);
      if (same || computed || (member == null && nothing && Style.isNothing(old))) {
        continue;
      }
      if (member == null) {
        Entry block = site.used().get(site.used().size() - 1);
        edits.addMember(block, name, properties != null, sparing ? changed(old, wanted) : wanted);
      } else if (!after.containsKey(name) || (nothing && !(wanted instanceof Map))) {
        gone.add(member);
      } else {
        compare(member, old, wanted);
      }
    }
    // Last, as a key's labelled blocks are gone with the last of them.
    for (Member member : gone) {
      edits.remove(member.members().stream().flatMap(m -> Target.occurrences(m).stream()).toList());
    }
  }

  /** A map that nginx has as one directive for each entry, the key being its first word. */
  private void comparePairs(List<Entry> directives, Map<?, ?> before, Map<?, ?> after)
      throws IOException {
    List<String> keys =
        directives.stream().map(each -> each.isArray() ? each.children()[0].text() : "").toList();
    Set<Object> order = new LinkedHashSet<>(keys);
    order.retainAll(after.keySet());
    order.addAll(after.keySet());
    editElements(directives, pairs(keys, before), pairs(order, after));
  }

  private static List<List<?>> pairs(Collection<?> keys, Map<?, ?> map) {
    List<List<?>> pairs = new ArrayList<>();
    for (Object key : keys) {
      List<@Nullable Object> words = new ArrayList<>(List.of(key));
      words.addAll(
          map.get(key) instanceof List<?> rest ? rest : Collections.singletonList(map.get(key)));
      pairs.add(words);
    }
    return pairs;
  }

  /**
   * The part of a default that was changed. If that does not say it all, the next round sees it.
   */
  private static @Nullable Object changed(@Nullable Object before, @Nullable Object after) {
    if (!(before instanceof Snapshot.Bean old && after instanceof Snapshot.Bean wanted)) {
      return after;
    }
    Snapshot.Bean part = new Snapshot.Bean();
    wanted.forEach(
        (name, value) -> {
          if (!Objects.equals(old.get(name), value)) {
            part.put(name, changed(old.get(name), value));
          }
        });
    return part;
  }

  /** Returns false if the list cannot be changed element by element. */
  private boolean compareLists(Member site, List<?> bound, List<?> after) throws IOException {
    Entry list = site.listed();
    List<Entry> elements = Arrays.asList(list.children());
    JavaType setOf = read.ledger().elementTypeOfSet(list);
    List<?> before = setOf == null ? bound : snapshots(elements, setOf);
    List<?> wanted = setOf == null ? after : inOrderOf(before, after);
    if (before.equals(wanted)) {
      return true;
    } else if (!list.isArray() || elements.size() != before.size()) {
      return false;
    } else if (elements.isEmpty()) {
      edits.fill(site.used().get(site.used().size() - 1), wanted);
      return true;
    }
    boolean flat = wanted.stream().noneMatch(each -> each instanceof Map || each instanceof List);
    boolean oneLine = !site.value().isRepeats() && (edits.isNginx() || !site.value().isArray());
    if (flat && oneLine && wanted.size() != before.size()) {
      replace(site, wanted);
    } else {
      editElements(elements, before, wanted);
    }
    return true;
  }

  /** A set has an order of its own, so its elements are bound one by one. */
  private List<@Nullable Object> snapshots(List<Entry> elements, JavaType type) throws IOException {
    List<@Nullable Object> values = new ArrayList<>();
    for (Entry element : elements) {
      values.add(Snapshot.of(writer.forType(type), read.bindAlone(element, type)));
    }
    return values;
  }

  /** The members of a set: those that the document has as it has them, then the new ones. */
  private static List<?> inOrderOf(List<?> before, List<?> after) {
    List<@Nullable Object> ordered = new ArrayList<>(before);
    ordered.retainAll(new HashSet<>(after));
    List<@Nullable Object> added = new ArrayList<>(after);
    added.removeAll(new HashSet<>(before));
    ordered.addAll(added);
    return ordered;
  }

  private void editElements(List<Entry> elements, List<?> before, List<?> after)
      throws IOException {
    int[] sources = Alignment.inOrder(before, after);
    int[] equal = Alignment.ofEqual(before, after);
    boolean[] kept = Alignment.taken(sources, before.size());
    @Nullable String[] moved = new String[after.size()];
    int tail = 0;
    for (int j = 0; j < after.size(); j++) {
      int i = sources[j];
      if (i != Alignment.NONE) {
        compare(Member.element(elements.get(i)), before.get(i), after.get(j));
        tail = j + 1;
      } else if (equal[j] != Alignment.NONE && !kept[equal[j]]) {
        moved[j] = edits.sourceOf(elements.get(equal[j]));
      }
    }
    for (int j = tail; j < after.size(); j++) {
      edits.append(elements.get(elements.size() - 1), after.get(j), moved[j]);
    }
    int j = tail - 1;
    for (int i = elements.size() - 1; i >= 0; i--) {
      if (!kept[i]) {
        edits.remove(elements.subList(i, i + 1));
        continue;
      }
      for (j--; j >= 0 && sources[j] == Alignment.NONE; j--) {
        edits.insert(elements.get(i), after.get(j), moved[j]);
      }
    }
  }
}
