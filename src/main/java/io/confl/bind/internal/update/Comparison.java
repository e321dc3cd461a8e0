package io.confl.bind.internal.update;

import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.BoundMember;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.source.NginxBlocks;
import io.confl.document.internal.edit.Bare;
import io.confl.jackson.bind.NginxBlock;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Repeats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks what a document means and what it is to mean, and edits it where they differ.
 *
 * <p>Children are edited before their parents, and later siblings go before earlier ones, so that
 * no edit moves the place of one still to come.
 */
record Comparison(BoundDocument<?> read, Mapping mapping, NodeEdits edits) {

  void compare(BoundMember site, @Nullable Object before, @Nullable Object after)
      throws IOException {
    Node value = site.value();
    if (Objects.equals(before, after) || says(value, after)) {
      return;
    } else if (site.used().stream().anyMatch(edits::isReference) && !value.isRepeats()) {
      replace(site, after);
    } else if (value.isBlock()
        && before instanceof Map<?, ?> old
        && after instanceof Map<?, ?> wanted) {
      compareBlocks(site, old, wanted);
    } else if (edits.hasDirectives()
        && value.isArray()
        && before instanceof Map<?, ?> old
        && after instanceof Map<?, ?> wanted
        && old.size() == site.used().size()) {
      new ListComparison(this).comparePairs(site.used(), old, wanted);
    } else if (!(before instanceof List<?> old
        && after instanceof List<?> wanted
        && new ListComparison(this).compareLists(site, old, wanted))) {
      replace(site, inOldManner(value, before, after));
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
    return edits.hasDirectives()
        && (wanted instanceof Boolean
            || wanted instanceof Number
            || wanted instanceof Snapshot.Decimal)
        && word.equals(value.text());
  }

  /** Where the document has {@code on} it gets {@code off}, and for {@code info}, {@code debug}. */
  private static @Nullable Object inOldManner(
      Node old, @Nullable Object before, @Nullable Object after) {
    String text = old.type() == Event.STRING ? old.text() : "";
    if (before instanceof Boolean && after instanceof Boolean on) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "on", "off" -> new Bare(on ? "on" : "off");
        case "yes", "no" -> new Bare(on ? "yes" : "no");
        default -> after;
      };
    }
    boolean lowered =
        before instanceof String name
            && !text.equals(name)
            && text.equals(name.toLowerCase(Locale.ROOT));
    return lowered && after instanceof String name ? name.toLowerCase(Locale.ROOT) : after;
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

  private void compareBlocks(BoundMember site, Map<?, ?> before, Map<?, ?> after)
      throws IOException {
    Map<String, BoundMember> members = read.membersOf(site.value());
    List<String> properties = read.usage().propertiesOf(site.value());
    boolean isSubtype = read.usage().isSubtype(site.value());
    // A key that the block lacks has the default of the class that it is to be.
    boolean changesClass = isSubtype && !Snapshot.sameClass(before, after);
    ClassDefaults.Empty other = changesClass ? edits.defaults.of(after) : null;
    Set<Object> names = new LinkedHashSet<>(after.keySet());
    names.addAll(before.keySet());
    List<Node> gone = new ArrayList<>();
    if (changesClass && properties != null) {
      // A snapshot may leave a key out, as a null one, that the new class would not know.
      for (BoundMember member : members.values()) {
        String name = String.valueOf(member.name());
        if (!names.contains(name) && properties.contains(name) && isComputed(after, name)) {
          gone.addAll(toRemove(member));
        }
      }
    }
    for (Object each : names) {
      String name = (String) each;
      BoundMember member = members.get(name);
      Map<?, ?> had =
          !changesClass || member != null ? before : other == null ? Map.of() : other.values();
      Object old = had.get(name);
      Object wanted = after.get(name);
      boolean same =
          had.containsKey(name) == after.containsKey(name) && Objects.equals(old, wanted);
      boolean isRead =
          changesClass
              ? member != null || !isComputed(after, name)
              : properties == null
                  || properties.contains(name)
                  || (isSubtype && (member != null || !before.containsKey(name)));
      boolean nothing = edits.values.isLeftOut(wanted);
      if (same
          || name.equals(NginxBlocks.SNAPSHOT_KEY)
          || !isRead
          || (member == null && nothing && edits.values.isLeftOut(old))) {
        continue;
      }
      if (member == null) {
        edits.addMember(site.used(), after, name, properties != null, old);
      } else if (nothing
          ? !(wanted instanceof Map)
          : !after.containsKey(name) && !edits.defaults.comesBack(after, name)) {
        gone.addAll(toRemove(member));
      } else {
        compare(mergesBlocks() ? edits.asWritten(member) : member, old, wanted);
      }
    }
    // Last, as a key's labelled blocks are gone with the last of them.
    edits.remove(gone);
    NginxBlock old = directivesOf(before);
    if (!old.equals(directivesOf(after))) {
      edits.changeDirectives(site.used(), old, directivesOf(after));
    }
  }

  /** What an included null has cleared can stay, unless it is all that there is to remove. */
  private List<Node> toRemove(BoundMember member) {
    List<Node> all =
        member.members().stream().flatMap(one -> Repeats.occurrences(one).stream()).toList();
    List<Node> needed = new ArrayList<>();
    for (Node one : all) {
      needed.add(one);
      if (one.type() == Event.NULL && !edits.has(one)) {
        needed.removeIf(earlier -> !edits.has(earlier));
      }
    }
    return needed.isEmpty() ? all : needed;
  }

  /** Whether a bean writes a key that it does not read. */
  private boolean isComputed(Map<?, ?> block, String name) {
    TypeModel type =
        block instanceof Snapshot.Bean bean ? mapping.binder().describe(bean.type) : null;
    return type != null
        && type.content() == null
        && !name.equals(type.typeKey())
        && Snapshot.propertyOf(block, name, mapping.binder()) == null;
  }

  /** Whether the factory's policy makes one of a key's blocks before any target sees them. */
  boolean mergesBlocks() {
    return read.repeats().policy() == DuplicateKeys.MERGE;
  }

  private static NginxBlock directivesOf(Map<?, ?> block) {
    return block.get(NginxBlocks.SNAPSHOT_KEY) instanceof NginxBlock all ? all : NginxBlock.of();
  }
}
