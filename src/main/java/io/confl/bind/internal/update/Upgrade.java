package io.confl.bind.internal.update;

import io.confl.bind.internal.BoundDocument;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.source.NginxBlocks;
import io.confl.bind.internal.update.DocumentBeans.KeyPart;
import io.confl.bind.internal.update.DocumentBeans.WrittenBean;
import io.confl.document.ConflDocument;
import io.confl.document.internal.edit.NewMember;
import io.confl.document.internal.edit.NewMember.Neighbour;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.Tree;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Brings a file up to a new version's settings: it renames old keys, and adds the missing ones. */
public final class Upgrade {
  private final ConflDocument document;
  private final Mapping mapping;
  private final Addresses addresses;
  private final NewValues values;
  private final List<WrittenBean> beans;

  /** Reads the document as it is now. Each step changes what the next has to find. */
  private Upgrade(ConflDocument document, Mapping mapping, Type type, @Nullable Object defaults)
      throws IOException {
    this.document = document;
    this.mapping = mapping;
    Node root = mapping.parse(document.toString()).root();
    addresses = new Addresses(root);
    values = new NewValues(document, root, mapping.binder());
    beans = DocumentBeans.in(root, mapping.binder().describe(type), defaults);
    for (WrittenBean bean : beans) {
      bean.entries()
          .forEach((name, parts) -> parts.forEach(part -> values.style.see(name, part.key())));
    }
  }

  /**
   * Makes all the edits, or none.
   *
   * @param mapping one whose snapshots leave no property out
   */
  public static ConflDocument apply(
      ConflDocument document, Object defaults, Type type, Mapping mapping) throws IOException {
    Update.checkDialect(document, mapping);
    Object snapshot = mapping.snapshot(defaults, type);
    String before = document.toString();
    return document.atomically(
        whole -> {
          ConflDocument view = whole.collecting();
          Upgrade first = new Upgrade(view, mapping, type, snapshot);
          first.renameAliases();
          new Upgrade(view, mapping, type, snapshot).addMissing(first.values, false);
          new Upgrade(view, mapping, type, snapshot).addMissing(first.values, true);
          // A file with a mistake of its own is upgraded too, but none may get one here.
          if (mapping.tryBind(mapping.parse(before), type) != null) {
            Tree after = mapping.parse(view.toString());
            BoundDocument.read(mapping.binder(), after, mapping.settings().dialect(), type);
          }
        });
  }

  private void renameAliases() throws IOException {
    Map<KeyPart, String> names = new LinkedHashMap<>();
    for (WrittenBean bean : beans) {
      for (PropertyModel property : bean.type().properties()) {
        KeyNames own = new KeyNames(List.of(property.name()));
        for (KeyPart part : bean.entries().getOrDefault(property.name(), List.of())) {
          if (own.match(part.key()) == null && isWritten(part.member())) {
            names.put(part, property.name());
          }
        }
      }
    }
    values.style.guessFrom(names.keySet().stream().map(KeyPart::key).toList());
    // Inner keys go first, and in a dotted key the later steps.
    List<KeyPart> parts = new ArrayList<>(names.keySet());
    Collections.reverse(parts);
    Map<KeyPath, String> renamed = new LinkedHashMap<>();
    Map<KeyPath, Integer> reached = new LinkedHashMap<>();
    for (KeyPart part : parts) {
      KeyPath path = addresses.pathAround(part.member());
      if (part.from() < reached.getOrDefault(path, Integer.MAX_VALUE)) {
        reached.put(path, part.from());
        String key = renamed.getOrDefault(path, part.member().key());
        String name = values.style.key(String.valueOf(names.get(part)));
        renamed.put(path, key.substring(0, part.from()) + name + key.substring(part.to()));
      }
    }
    List<KeyPath> paths = new ArrayList<>(renamed.keySet());
    paths.sort(Comparator.comparingInt(path -> -path.steps().size()));
    for (KeyPath path : paths) {
      String key = String.valueOf(renamed.get(path));
      KeyPath twin = new KeyPath(path.steps().subList(0, path.steps().size() - 1)).key(key);
      // Where both names stand, which one counts is the user's to settle.
      if (!document.has(twin.toString())) {
        document.rename(path.toString(), key);
      }
    }
  }

  /** What was included, or taken over from a reference, has no text here. */
  private boolean isWritten(Node node) {
    return addresses.has(node) && document.has(addresses.pathOf(node).toString());
  }

  /** Adds the keys that have a default, or else the commented-out lines of those that have none. */
  private void addMissing(NewValues values, boolean asComments) throws IOException {
    for (WrittenBean bean : beans) {
      Snapshot.Bean defaults = bean.defaults();
      Position at = defaults == null ? null : start(bean);
      if (defaults == null || at == null) {
        continue;
      }
      List<TextEdit> comments = new ArrayList<>();
      for (String name : namesOf(bean.type(), defaults)) {
        List<KeyPart> present = bean.entries().get(name);
        Object value = readable(defaults.get(name));
        boolean hasNoDefault = !values.isJson() && (value == null || values.isLeftOut(value));
        if (present != null) {
          KeyPart last = present.get(present.size() - 1);
          at = isWritten(last.member()) ? beside(last, true) : at;
        } else if (hasNoDefault == asComments) {
          String key = at.prefix + values.style.key(name);
          KeyPath path = at.block.key(key);
          String comment = values.commentOf(defaults, name);
          if (asComments) {
            NewMember line = NewMember.commentedOut(at.neighbour, comment);
            // Each goes right behind its member, and so before those that are there already.
            comments.add(
                at.neighbour.isAbove() ? 0 : comments.size(),
                () -> document.set(path.toString(), line));
          } else {
            document.set(path.toString(), new NewMember(at.neighbour, values.spell(value)));
            values.complete(path, value);
            values.comment(path, comment);
            at = new Position(at.block, at.prefix, Neighbour.above(key));
          }
        }
      }
      for (TextEdit comment : comments) {
        comment.run();
      }
    }
  }

  private interface TextEdit {
    void run() throws IOException;
  }

  /**
   * Where the next key goes.
   *
   * @param prefix what the keys there start with, if they are dotted
   */
  private record Position(KeyPath block, String prefix, Neighbour neighbour) {}

  /** Null if the document has the bean only from another file, or from a reference. */
  private @Nullable Position start(WrittenBean bean) {
    for (Node block : bean.blocks()) {
      KeyPath path = addresses.pathOf(block);
      if (addresses.has(block) && document.get(path.toString()) instanceof Map) {
        return new Position(path, "", Neighbour.above(null));
      }
    }
    return bean.entries().values().stream()
        .map(parts -> parts.get(0))
        .filter(part -> part.from() > 0 && isWritten(part.member()))
        .findFirst()
        .map(part -> beside(part, false))
        .orElse(null);
  }

  private Position beside(KeyPart part, boolean isAbove) {
    String key = part.member().key();
    return new Position(
        addresses.pathOfHolder(part.member()),
        key.substring(0, part.from()),
        new Neighbour(key, isAbove));
  }

  /** The keys that a bean reads, in the order that it writes them, then those it never writes. */
  private static List<String> namesOf(TypeModel type, Snapshot.Bean bean) {
    List<String> read = new ArrayList<>();
    for (PropertyModel property : type.properties()) {
      read.add(property.name());
      if (property.type().typeId() == TypeModel.TypeId.SIBLING_KEY) {
        read.add(String.valueOf(property.type().typeKey()));
      }
    }
    List<String> names = new ArrayList<>(bean.keySet());
    names.removeIf(name -> !read.contains(name) && !name.equals(type.typeKey()));
    read.stream().filter(name -> !bean.containsKey(name)).forEach(names::add);
    return names;
  }

  /** A default without what its beans compute, and without their nulls, which become comments. */
  private @Nullable Object readable(@Nullable Object value) {
    if (value instanceof List<?> array) {
      return array.stream().<@Nullable Object>map(this::readable).toList();
    } else if (value instanceof Snapshot.Bean bean) {
      TypeModel type = mapping.binder().describe(bean.type);
      boolean isOpen = type.isCustom() || type.content() != null || type.properties().isEmpty();
      List<String> names = namesOf(type, bean);
      Snapshot.Bean part = new Snapshot.Bean(bean.type);
      bean.forEach(
          (name, member) -> {
            if ((member != null || values.isJson())
                && (isOpen || names.contains(name) || name.equals(NginxBlocks.SNAPSHOT_KEY))) {
              part.put(name, readable(member));
            }
          });
      return part;
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> members = new LinkedHashMap<>();
      map.forEach((key, member) -> members.put(key, readable(member)));
      return members;
    }
    return value;
  }
}
