package io.confl.cli.migration;

import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.scan.Literals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A member or an element on its way to confl, with its comments. A comment is one line that starts
 * with {@code #}; among comments, an empty string is a blank line.
 */
final class Setting {
  static final int NOWHERE = -1;

  /** What a setting holds. */
  enum ValueForm {
    /** Its text, unless empty, is the reference that the members are merged over. */
    BLOCK,
    ARRAY,
    STRING,
    /** Its text is a JSON number, {@code true}, {@code false} or {@code null}. */
    LITERAL,
    /** Its text is the path that it refers to; its child, if it has one, is the default. */
    REFERENCE,
    /** Its children, put end to end, make one text. */
    TEMPLATE,
    /** Its children, added up, make one array or block. */
    SUM,
    /** Its key is the directive, and its text the file's name. */
    INCLUDE
  }

  ValueForm form;
  String text;
  final List<Setting> children = new ArrayList<>();
  @Nullable String key;

  /** Whether the key needs quotes for its meaning, where the syntax would take it bare. */
  boolean quotesKey;

  /** The offset of the key or element; {@link #NOWHERE} for a parent that a path only implies. */
  int start = NOWHERE;

  /** Just past the value; unknown for a parent that no bracket closes. */
  int end = NOWHERE;

  final List<String> above = new ArrayList<>();

  /** The comments after the last child. */
  final List<String> footer = new ArrayList<>();

  /** The comment at the end of the first line of a value that has several. */
  String opening = "";

  /** The comment after the value. */
  String trailing = "";

  Setting(ValueForm form, String text) {
    this.form = form;
    this.text = text;
  }

  static Setting block() {
    return new Setting(ValueForm.BLOCK, "");
  }

  static Setting array() {
    return new Setting(ValueForm.ARRAY, "");
  }

  /** A number that JSON cannot spell becomes the text that binds to it. */
  static Setting scalar(@Nullable Object value) {
    boolean text = value instanceof String || (value instanceof Double d && !Double.isFinite(d));
    return new Setting(text ? ValueForm.STRING : ValueForm.LITERAL, String.valueOf(value));
  }

  /** Whether a program that reads the number or boolean as text gets this text. */
  static boolean printsAsTyped(String text) {
    return switch (Literals.typeOf(text)) {
      case INTEGER -> text.length() < 19 && !text.equals("-0");
      case FLOAT -> Double.valueOf(text).toString().equals(text);
      case TRUE, FALSE -> text.equals("true") || text.equals("false");
      default -> false;
    };
  }

  /** Sets a key whose dots are only characters. */
  Setting named(String name) {
    path(name).quotesKey |= name.contains(".");
    return this;
  }

  /** Sets a key whose dots part names. Spring would put a bare number or boolean in brackets. */
  Setting path(String name) {
    Event type = Literals.typeOf(name);
    key = name;
    quotesKey = type != Event.STRING && type != Event.NULL;
    return this;
  }

  Setting at(int from, int to) {
    start = from;
    end = to;
    return this;
  }

  String name() {
    return key == null ? "" : key;
  }

  boolean isParent() {
    return form == ValueForm.BLOCK || form == ValueForm.ARRAY;
  }

  @Nullable Setting member(String name) {
    return children.stream().filter(child -> name.equals(child.key)).findFirst().orElse(null);
  }

  /** Where to report a problem with this setting. */
  int place() {
    return start != NOWHERE || children.isEmpty() ? Math.max(start, 0) : children.get(0).place();
  }

  /** The value alone, for a second use of it. */
  Setting copy() {
    Setting copy = new Setting(form, text);
    copy.key = key;
    copy.quotesKey = quotesKey;

    children.forEach(child -> copy.children.add(child.copy()));
    return copy;
  }

  long size() {
    return 1 + text.length() / 16 + children.stream().mapToLong(Setting::size).sum();
  }

  int depth() {
    int deepest = 0;
    for (Setting child : children) {
      deepest = Math.max(deepest, child.depth());
    }
    return deepest + 1;
  }

  /** The comments between the value's first and last character. */
  List<String> innerComments() {
    List<String> all = new ArrayList<>(List.of(opening));
    for (Setting child : children) {
      all.addAll(child.above);
      all.addAll(child.innerComments());
      all.add(child.trailing);
    }
    all.addAll(footer);
    all.removeIf(String::isEmpty);
    return all;
  }

  /** Puts comments from one line end to end. */
  static String joined(String first, String second) {
    return String.join(" ", Stream.of(first, second).filter(text -> !text.isEmpty()).toList());
  }
}
