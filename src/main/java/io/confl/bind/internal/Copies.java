package io.confl.bind.internal;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Level;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeCursor;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what comes back through a parser other than the binding's: a buffer of Jackson's, or a tree
 * that a deserializer has read. Neither holds a trace of where it came from, so the original is
 * found by its content.
 */
public final class Copies {
  /** Buffers the copy, giving all its nodes the places of another. */
  public interface Capture {
    Node at(Node standIn) throws IOException;
  }

  private record Part(Node value, KeyPath path) {}

  private final Binding at;
  private final Map<Node, Map<Long, Deque<Part>>> partsByWhole = new HashMap<>();
  private boolean reportsInnerKeys;

  Copies(Binding binding) {
    at = binding;
  }

  /** From now on, the reads that a deserializer starts list their unknown keys and do not fail. */
  void reportInnerKeys() {
    reportsInnerKeys = true;
  }

  /**
   * Reads a copy.
   *
   * @param strict whether unknown keys fail, which a deserializer may catch to try another type
   * @param isInner whether a deserializer has started a read of its own for it
   */
  public @Nullable Object read(Capture capture, boolean strict, boolean isInner, BindStep read)
      throws IOException {
    TreeCursor cursor = at.cursor();
    OpenBlock open = at.openBlock();
    Level source =
        cursor.event() == Event.START_BLOCK ? cursor.level() : open == null ? null : open.level;
    Node original = at.value();
    Level holder = cursor.holder();
    int index = holder.index();
    // Reading the copy may move the cursor, as Jackson joins its buffers to the parser.
    Node copy = capture.at(original);
    if (!isInner && open != null && source != null && copy.isBlock()) {
      List<Node> members = originals(copy, source, open.typeKey);
      if (members != null) {
        return at.revisit(source, members, read);
      }
    }
    Part part = trace(copy, new Part(original, holder.pathOf(index)));
    Node placed = copy.isScalar() ? copy : place(copy, part.value());
    Level root = new Level(part.path(), placed);
    root.attach(new Owner.CopyOf(holder, index));
    return readApart(root, strict && !reportsInnerKeys, isInner, read);
  }

  private @Nullable Object readApart(Level root, boolean strict, boolean isInner, BindStep read)
      throws IOException {
    List<UnknownMember> unknown = at.unknownKeys().members;
    int before = unknown.size();
    KeyUsage usage = at.usage;
    at.usage = isInner ? null : usage;
    BindReport report;
    try {
      Object value = at.detour(root, 0, root.container(), read);
      if (!strict && isInner && usage == null && !reportsInnerKeys) {
        unknown.subList(before, unknown.size()).clear();
      }
      if (!strict || unknown.size() == before) {
        return value;
      }
      report = new BindReport();
    } catch (IOException | RuntimeException e) {
      report = at.errors().reportOf(e);
      if (report == null) {
        throw e;
      }
    } finally {
      at.usage = usage;
    }
    List<UnknownMember> own = unknown.subList(before, unknown.size());
    report.addUnknown(own);
    own.clear();
    throw at.errors().fail(report);
  }

  /** The members of a level that a copy holds; null if it holds anything else but a type id. */
  private @Nullable List<Node> originals(Node copy, Level source, @Nullable String typeKey) {
    Map<String, Deque<Integer>> shown = new HashMap<>();
    for (int i = 0; i < source.size(); i++) {
      shown.computeIfAbsent(source.name(i), unused -> new ArrayDeque<>(1)).add(i);
    }
    List<Node> members = new ArrayList<>();
    IntStream.Builder indexes = IntStream.builder();
    for (Node member : copy.children()) {
      Integer index = shown.getOrDefault(member.key(), new ArrayDeque<>(0)).poll();
      if (index != null && isCopy(member, source.values().get(index))) {
        indexes.add(index);
      } else if (member.key().equals(typeKey)) {
        members.add(member);
      } else {
        return null;
      }
    }
    members.addAll(at.written(source, indexes.build().toArray()));
    return members;
  }

  private boolean isCopy(Node copy, Node original) {
    if (copy.type() != original.type() || copy.isScalar()) {
      return copy.type() == original.type() && content(copy).equals(content(original));
    }
    List<Node> children = shown(original);
    for (int i = 0; i < copy.size() && copy.size() == children.size(); i++) {
      Node child = copy.children().get(i);
      if ((copy.isBlock() && !child.key().equals(children.get(i).key()))
          || !isCopy(child, children.get(i))) {
        return false;
      }
    }
    return copy.size() == children.size();
  }

  /** A copy respells numbers. */
  private static Object content(Node scalar) {
    return switch (scalar.type()) {
      case INTEGER, FLOAT -> NodeNumbers.number(scalar).doubleValue() + 0.0;
      case STRING -> scalar.text();
      default -> scalar.type();
    };
  }

  private List<Node> shown(Node value) {
    return value.isBlock() ? at.cursor().repeats().members(value) : value.children();
  }

  private Map<String, Node> lastOfEachKey(Node value) {
    Map<String, Node> members = new HashMap<>();
    if (value.isBlock()) {
      shown(value).forEach(member -> members.put(member.key(), member));
    }
    return members;
  }

  /** The part of a value that a copy was made of. A changed copy is taken to be of the whole. */
  private Part trace(Node copy, Part whole) {
    if (copy.isScalar() || whole.value().isScalar()) {
      return whole;
    }
    Map<Long, Deque<Part>> parts = partsByWhole.get(whole.value());
    if (parts == null) {
      parts = new HashMap<>();
      fingerprint(whole.value(), whole.path(), parts);
      partsByWhole.put(whole.value(), parts);
    }
    Deque<Part> alike = parts.get(fingerprint(copy, null, parts));
    if (alike == null) {
      return whole;
    }
    // Equal parts are mostly bound in their order.
    alike.add(alike.element());
    return alike.remove();
  }

  /** Also notes each block and array, if they have a path. */
  private long fingerprint(Node value, @Nullable KeyPath path, Map<Long, Deque<Part>> parts) {
    if (value.isScalar()) {
      return content(value).hashCode();
    }
    long print = value.isBlock() ? 1 : 2;
    for (int i = 0; value.isArray() && i < value.size(); i++) {
      KeyPath below = path == null ? null : path.index(i);
      print = mix(print + fingerprint(value.children().get(i), below, parts));
    }
    Map<String, Node> winners = lastOfEachKey(value);
    for (Node member : value.isBlock() ? value.children() : List.<Node>of()) {
      Node winner = winners.remove(member.key());
      if (winner != null) {
        KeyPath below = path == null ? null : path.key(member.key());
        print += mix(mix(member.key().hashCode()) + fingerprint(winner, below, parts));
      }
    }
    if (path != null) {
      parts.computeIfAbsent(print, unused -> new ArrayDeque<>(1)).add(new Part(value, path));
    }
    return print;
  }

  private static long mix(long bits) {
    long spread = bits * 0x9E3779B97F4A7C15L;
    return spread ^ (spread >>> 29);
  }

  private Node place(Node copy, Node original) {
    if (copy.isScalar()) {
      return copy.placedAt(original);
    }
    List<Node> sources = shown(original);
    Map<String, Node> members = lastOfEachKey(original);
    List<Node> children = new ArrayList<>();
    for (Node child : copy.children()) {
      Node source = children.size() < sources.size() ? sources.get(children.size()) : null;
      if (copy.isBlock()
          && (source == null || !original.isBlock() || !child.key().equals(source.key()))) {
        source = members.get(child.key());
      }
      children.add(source == null ? child : place(child, source));
    }
    Node filled = copy.isBlock() ? copy.asBlock(children) : copy.asArray(children);
    return filled.withPayload(copy.payload()).placedAt(original);
  }
}
