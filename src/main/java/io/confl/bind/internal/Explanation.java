package io.confl.bind.internal;

import io.confl.jackson.bind.ConflSecret;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.write.ConflSpelling;
import io.confl.syntax.internal.write.Style;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lists each key that counts, with its value, its place and what it overrode. */
final class Explanation {
  private static final String MASK = "***";

  private record Line(KeyPath path, Node value, List<Node> used, List<Node> lost, boolean secret) {}

  private final BoundDocument<?> document;
  private final List<Line> lines = new ArrayList<>();

  /** A reference may have copied one of these into another value. */
  private final List<String> secrets = new ArrayList<>();

  private Explanation(BoundDocument<?> document) {
    this.document = document;
  }

  static String of(BoundDocument<?> document, TypeModel type) throws ConflException {
    Explanation explanation = new Explanation(document);
    explanation.add(KeyPath.ROOT, BoundMember.element(document.root()), List.of(type), false);
    StringBuilder text = new StringBuilder();
    explanation.lines.forEach(line -> text.append(explanation.write(line)).append('\n'));
    return text.toString();
  }

  /** The types are all that the value may have been bound as. */
  private void add(KeyPath path, BoundMember member, List<TypeModel> types, boolean secret)
      throws ConflException {
    Node value = member.listed();
    if (value.isBlock() && value.size() > 0) {
      addMembers(path, value, types, secret);
    } else if (value.isArray() && !value.children().stream().allMatch(Node::isScalar)) {
      int first = lines.size();
      for (int i = 0; i < value.size(); i++) {
        add(path.index(i), BoundMember.element(value.children().get(i)), contents(types), secret);
      }
      // What a list of blocks overrode stands on its first line.
      lines.get(first).lost.addAll(0, lostBy(member));
    } else if (!path.steps().isEmpty() || !value.isBlock()) {
      lines.add(new Line(path, value, member.used(), lostBy(member), secret));
      if (secret) {
        scalars(value).map(Node::text).filter(text -> !text.isEmpty()).forEach(secrets::add);
      }
    }
  }

  private static List<Node> lostBy(BoundMember member) {
    List<Node> lost = new ArrayList<>(member.members());
    lost.removeAll(member.used());
    lost.removeIf(Node::isRepeats);
    return lost;
  }

  private void addMembers(KeyPath path, Node block, List<TypeModel> declared, boolean secret)
      throws ConflException {
    List<TypeModel> types = new ArrayList<>(declared);
    declared.forEach(type -> types.addAll(type.subtypes().values()));
    Map<String, BoundMember> members = new LinkedHashMap<>();
    document.membersOf(block).values().forEach(member -> members.put(member.name(), member));
    List<String> known = document.usage().propertiesOf(block);
    for (Map.Entry<String, BoundMember> member : members.entrySet()) {
      String name = member.getKey();
      List<TypeModel> inner = new ArrayList<>(contents(types));
      boolean isTypeKey = types.stream().anyMatch(type -> name.equals(type.typeKey()));
      // An unknown key may be a secret's, misspelled.
      boolean hidden = secret || (known != null && !known.contains(name) && !isTypeKey);
      for (TypeModel type : types) {
        inner.addAll(Stream.ofNullable(type.subtypes().get(name)).toList());
        for (PropertyModel property : type.properties()) {
          if (new KeyNames(List.of(property.name())).match(name) != null) {
            inner.add(property.type());
            hidden |= isSecret(property, type.rawClass());
          }
        }
      }
      // A deserializer, a delegating creator or a Primitive may give it to any property.
      hidden |= inner.isEmpty() && !isTypeKey;
      add(path.key(name), member.getValue(), inner, hidden);
    }
  }

  /** Jackson knows only a builder's annotations, and not those of the class that it builds. */
  private static boolean isSecret(PropertyModel property, Class<?> bean) {
    boolean secret = property.annotation(ConflSecret.class) != null;
    KeyNames names = new KeyNames(List.of(property.javaName(), "get_" + property.javaName()));
    for (Class<?> owner = bean; owner != null; owner = owner.getSuperclass()) {
      secret |=
          Stream.concat(Stream.of(owner.getDeclaredFields()), Stream.of(owner.getDeclaredMethods()))
              .anyMatch(
                  m ->
                      m.isAnnotationPresent(ConflSecret.class) && names.match(m.getName()) != null);
    }
    return secret;
  }

  /** All that lies in an untyped value is untyped. */
  private static List<TypeModel> contents(List<TypeModel> types) {
    return types.stream()
        .flatMap(type -> Stream.ofNullable(type.isUntyped() ? type : type.content()))
        .distinct()
        .toList();
  }

  private static Stream<Node> scalars(Node value) {
    return value.isScalar() ? Stream.of(value) : value.children().stream();
  }

  private String write(Line line) {
    boolean masked =
        line.secret
            || scalars(line.value)
                .anyMatch(s -> s.isSecret() || secrets.stream().anyMatch(s.text()::contains));
    return line.path
        + " = "
        + (masked ? MASK : show(line.value))
        + "  # "
        + places(line.used)
        + (line.lost.isEmpty() ? "" : ", overrides " + places(line.lost));
  }

  private static String show(Node value) {
    if (value.isArray()) {
      return value.children().stream().map(Explanation::show).toList().toString();
    }
    return value.isBlock()
        ? "{}"
        : value.type() == Event.STRING ? quoted(value.text()) : value.text();
  }

  private static String quoted(String text) {
    try {
      return ConflSpelling.INSTANCE.string(text, Quote.DOUBLE, Style.DEFAULT, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String places(List<Node> members) {
    return String.join(
        " and ", members.stream().map(m -> m.keyLocation().toString()).distinct().toList());
  }
}
