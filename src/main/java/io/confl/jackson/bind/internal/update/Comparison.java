package io.confl.jackson.bind.internal.update;

import com.fasterxml.jackson.databind.ObjectWriter;
import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.BoundMember;
import io.confl.bind.internal.KeyUsage;
import io.confl.document.internal.edit.Bare;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Walks what a document means and what it is to mean, and edits it where they differ.
 *
 * <p>Children are edited before their parents, and later siblings go before earlier ones, so that
 * no edit moves the place of one still to come.
 *
 * @param sparing whether a default that changed in part is written in that part only
 */
record Comparison(BoundDocument<?> read, ObjectWriter writer, Edits edits, boolean sparing) {

  void compare(BoundMember site, @Nullable Object before, @Nullable Object after) throws IOException {
    Node value = site.value();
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
      lists().comparePairs(site.used(), old, wanted);
    } else if (!(before instanceof List<?> old
        && after instanceof List<?> wanted
        && lists().compareLists(site, old, wanted))) {
      replace(site, Style.inOldManner(value, before, after));
    }
  }

  /** An untyped target reads back as text what was written from a number or a duration. */
  private boolean says(Node value, @Nullable Object wanted) {
    if (value.type() != Event.STRING || wanted == null) {
      return false;
    } else if (wanted instanceof Bare bare) {
      return bare.text().equals(value.text());
    }
    String word = wanted instanceof Boolean on ? (on ? "on" : "off") : wanted.toString();
    return edits.isNginx()
        && (wanted instanceof Boolean
            || wanted instanceof Number
            || wanted instanceof Snapshot.Decimal)
        && word.equals(value.text());
  }

  void replace(BoundMember site, @Nullable Object after) throws IOException {
    List<Node> used = site.used();
    edits.remove(used.subList(1, used.size()));
    if (site.isElement()) {
      edits.setElement(used.get(0), after);
    } else {
      edits.set(used.get(0), after);
    }
  }

  private void compareBlocks(BoundMember site, Map<?, ?> before, Map<?, ?> after) throws IOException {
    KeyUsage ledger = read.usage();
    Map<String, BoundMember> members = read.membersOf(site.value());
    List<String> properties = ledger.propertiesOf(site.value());
    boolean mayChangeType = ledger.isSubtype(site.value());
    Map<Object, @Nullable Object> all = new LinkedHashMap<>(after);
    before.keySet().forEach(name -> all.putIfAbsent(name, null));
    List<BoundMember> gone = new ArrayList<>();
    for (Map.Entry<Object, @Nullable Object> next : all.entrySet()) {
      String name = (String) next.getKey();
      Object old = before.get(name);
      Object wanted = next.getValue();
      BoundMember member = members.get(name);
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
        Node block = site.used().get(site.used().size() - 1);
        edits.addMember(block, name, properties != null, sparing ? changed(old, wanted) : wanted);
      } else if (!after.containsKey(name) || (nothing && !(wanted instanceof Map))) {
        gone.add(member);
      } else {
        compare(member, old, wanted);
      }
    }
    // Last, as a key's labelled blocks are gone with the last of them.
    for (BoundMember member : gone) {
      edits.remove(member.members().stream().flatMap(m -> Repeats.occurrences(m).stream()).toList());
    }
  }

  /**
   * The part of a default that was changed. If that does not say it all, the next round sees it.
   */
  private static @Nullable Object changed(@Nullable Object before, @Nullable Object after) {
    if (!(before instanceof Snapshot.Bean old && after instanceof Snapshot.Bean wanted)) {
      return after;
    }
    Snapshot.Bean part = new Snapshot.Bean(null);
    wanted.forEach(
        (name, value) -> {
          if (!Objects.equals(old.get(name), value)) {
            part.put(name, changed(old.get(name), value));
          }
        });
    return part;
  }

  private ListComparison lists() {
    return new ListComparison(this, read, edits);
  }
}
