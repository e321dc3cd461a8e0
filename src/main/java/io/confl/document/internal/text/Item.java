package io.confl.document.internal.text;

import io.confl.syntax.internal.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A member, an element or the root: a run of tokens, without its terminator and its comments. */
public final class Item {
  /** What the value is. */
  public enum Shape {
    SCALAR,
    BLOCK,
    ARRAY,
    /** The arguments of a directive: any number of scalars, without brackets. */
    WORDS,
    /** A macro, which is kept as it is and which no path leads to. */
    MACRO
  }

  Shape shape = Shape.SCALAR;
  List<String> names = List.of();
  Token first;
  Token last;
  @Nullable Token valueStart;
  @Nullable Token open;
  @Nullable Item parent;
  @Nullable Item previous;
  @Nullable Item next;
  @Nullable Item firstChild;
  @Nullable Item lastChild;
  @Nullable MemberIndex scope;
  @Nullable List<Item> elements;

  Item(Token first) {
    this.first = first;
    this.last = first;
  }

  public Shape shape() {
    return shape;
  }

  public boolean is(Shape other) {
    return shape == other;
  }

  /** The key and then the labels; empty for an element and for the root. */
  public List<String> names() {
    return names;
  }

  public Token first() {
    return first;
  }

  public Token last() {
    return shape == Shape.WORDS && lastChild != null ? lastChild.last : last;
  }

  /** The value's first token; the one after the key where a directive has no argument. */
  public Token valueStart() {
    if (shape == Shape.WORDS) {
      return firstChild == null ? first.next : firstChild.first;
    }
    return valueStart == null ? first : valueStart;
  }

  /** The opening bracket; null for a root without braces and for what has no brackets. */
  public @Nullable Token open() {
    return open;
  }

  /** Whether this is a directive that a semicolon ends, as one of code is not. */
  public boolean takesSemicolon() {
    return shape == Shape.WORDS && last().quote != Quote.BLOCK;
  }

  /** Whether a resolver takes this key, with no separator after it, for a directive. */
  public static boolean isInclude(String key) {
    return key.equals("include") || key.equals("include?");
  }

  public boolean isInclude() {
    return !names.isEmpty() && isInclude(first.text);
  }

  /** Whether there is such a token before the value. */
  public boolean headHolds(Predicate<Token> wanted) {
    Token token = first;
    while (token != valueStart() && !wanted.test(token)) {
      token = token.next;
    }
    return token != valueStart();
  }

  /** Whether there is a comment inside the value. */
  public boolean holdsComment() {
    Token token = valueStart();
    while (token != last().next && !token.isComment()) {
      token = token.next;
    }
    return token != last().next;
  }

  public boolean isRoot() {
    return parent == null;
  }

  public boolean isBareRoot() {
    return shape == Shape.BLOCK && open == null;
  }

  public Item parent() {
    return Objects.requireNonNull(parent);
  }

  public @Nullable Item previous() {
    return previous;
  }

  public @Nullable Item next() {
    return next;
  }

  public @Nullable Item firstChild() {
    return firstChild;
  }

  public @Nullable Item lastChild() {
    return lastChild;
  }

  /** The children by position. Do not change the list. */
  public List<Item> children() {
    if (elements == null) {
      elements = new ArrayList<>();
      for (Item child = firstChild; child != null; child = child.next) {
        elements.add(child);
      }
    }
    return elements;
  }

  public String source() {
    return first.textUpTo(last().next);
  }

  public String valueSource() {
    return valueStart().textUpTo(last().next);
  }

  /** Links a child in after another, or first. */
  void adopt(Item child, @Nullable Item after) {
    child.parent = this;
    Item before = after == null ? firstChild : after.next;
    link(after, child);
    link(child, before);
  }

  void link(@Nullable Item left, @Nullable Item right) {
    if (left == null) {
      firstChild = right;
    } else {
      left.next = right;
    }
    if (right == null) {
      lastChild = left;
    } else {
      right.previous = left;
    }
  }
}
