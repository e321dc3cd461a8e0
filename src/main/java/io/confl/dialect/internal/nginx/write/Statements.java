package io.confl.dialect.internal.nginx.write;

import io.confl.dialect.internal.nginx.write.PendingValue.Kind;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.write.UnwritableException;
import java.util.ArrayList;
import java.util.List;

/** Turns the members of one block into directives. */
final class Statements {
  /** The hint for a value that has no directive. */
  static final String LEAVE_OUT = "leave it out, as @JsonInclude(NON_EMPTY) does";

  private final List<Statement> statements = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final NginxQuoting quoting;
  private final boolean table;

  /** The current member's name, and how it is written. */
  private String name = "";

  private String writtenName = "";
  private boolean wroteLabels;

  private Statements(NginxQuoting quoting, boolean table) {
    this.quoting = quoting;
    this.table = table;
  }

  static List<Statement> of(NginxQuoting quoting, PendingValue block, boolean table)
      throws UnwritableException {
    Statements all = new Statements(quoting, table);
    for (PendingValue member : block.children) {
      all.member(member);
    }
    all.comments.addAll(block.closingComments);
    if (!all.comments.isEmpty()) {
      all.add("");
    }
    return all.statements;
  }

  private void member(PendingValue value) throws UnwritableException {
    name = value.key;
    writtenName = word(name, value);
    wroteLabels = false;
    if (value.arguments != null) {
      exact(value, value.arguments);
    } else if (value.kind == Kind.ARRAY && repeats(value.children)) {
      comments.addAll(value.comments);
      for (PendingValue occurrence : value.children) {
        occurrence(occurrence, false);
      }
      comments.addAll(value.closingComments);
    } else {
      occurrence(value, true);
    }
  }

  private void exact(PendingValue value, List<String> arguments) throws UnwritableException {
    comments.addAll(value.comments);
    boolean lua = LuaBlocks.holdsLua(name);
    if (lua && (value.kind == Kind.BLOCK || arguments.isEmpty())) {
      throw notLua(value);
    }
    List<String> words = arguments.subList(0, arguments.size() - (lua ? 1 : 0));
    String rest = value.spell(() -> quoting.arguments(name, words, value.kind == Kind.BLOCK));
    String head = words.isEmpty() ? writtenName : writtenName + " " + rest;
    if (value.kind == Kind.BLOCK) {
      add(head, value);
    } else {
      add(
          head
              + (lua
                  ? " " + value.spell(() -> LuaBlocks.enclose(arguments.get(words.size())))
                  : ";"));
    }
  }

  /** Whether an array's elements are directives, not the arguments of one. */
  private boolean repeats(List<PendingValue> elements) {
    if (elements.stream().anyMatch(element -> !element.isScalar() || element.kind == Kind.TRUE)) {
      return true;
    } else if (LuaBlocks.holdsLua(name)) {
      return !LuaBlocks.takesArguments(name);
    }
    return table ? KnownDirectives.repeatsInTable(name) : KnownDirectives.repeats(name, elements);
  }

  private boolean isSwitch() {
    return !table && KnownDirectives.isSwitch(name);
  }

  private void occurrence(PendingValue value, boolean only) throws UnwritableException {
    comments.addAll(value.comments);
    if (value.kind == Kind.BLOCK) {
      block(value, only);
    } else if (value.kind == Kind.FALSE && !table && KnownDirectives.takesNothing(name)) {
      return;
    } else if (value.kind == Kind.TRUE && !isSwitch() && !LuaBlocks.holdsLua(name)) {
      add(writtenName + ";");
    } else {
      simple(writtenName, value);
    }
  }

  private void simple(String start, PendingValue value) throws UnwritableException {
    StringBuilder head = new StringBuilder(start);
    List<PendingValue> arguments = value.spread();
    boolean lua = LuaBlocks.holdsLua(name);
    for (int i = 0; i < arguments.size(); i++) {
      PendingValue argument = arguments.get(i);
      if (value.kind == Kind.ARRAY) {
        comments.addAll(argument.comments);
      }
      boolean code = lua && i == arguments.size() - 1;
      head.append(' ').append(code ? code(argument) : argument(argument));
    }
    comments.addAll(value.closingComments);
    add(head.append(lua ? "" : ";").toString());
  }

  private static UnwritableException notLua(PendingValue value) {
    return value.refuse("nginx reads this block as Lua", "give the code as a string");
  }

  private static String code(PendingValue item) throws UnwritableException {
    if (item.kind != Kind.TEXT && item.kind != Kind.RAW) {
      throw notLua(item);
    }
    return item.kind == Kind.RAW ? item.text : item.spell(() -> LuaBlocks.enclose(item.text));
  }

  private String argument(PendingValue item) throws UnwritableException {
    return switch (item.kind) {
      case TEXT -> word(item.text, item);
      case RAW -> item.text;
      case TRUE -> "on";
      case FALSE -> "off";
      default ->
          throw item.refuse(
              "an argument of an nginx directive is a word, not an array or a block", "flatten it");
    };
  }

  private void block(PendingValue value, boolean only) throws UnwritableException {
    if (LuaBlocks.holdsLua(name)) {
      throw notLua(value);
    } else if (!table && KnownDirectives.takesNameAndValue(name)) {
      pairs(value, only);
      return;
    } else if (!hasLabels(value, only)) {
      add(writtenName, value);
      return;
    } else if (value.children.isEmpty()) {
      throw value.refuse("nginx needs a label for this block, and there is none", LEAVE_OUT);
    } else if (wroteLabels) {
      throw value.refuse("the labelled blocks of a name read back as one map", "give them as one");
    }
    wroteLabels = true;
    for (PendingValue labelled : value.children) {
      String head =
          writtenName
              + " "
              + labelled.spell(
                  () -> quoting.arguments(name, NginxQuoting.split(name, labelled.key), true));
      boolean repeated = labelled.kind == Kind.ARRAY;
      comments.addAll(repeated ? labelled.comments : List.of());
      for (PendingValue body : labelled.spread()) {
        comments.addAll(body.comments);
        add(head, body);
      }
      comments.addAll(repeated ? labelled.closingComments : List.of());
    }
    comments.addAll(value.closingComments);
  }

  /** A map of headers or parameters is a directive for each, as nginx has no block of them. */
  private void pairs(PendingValue map, boolean only) throws UnwritableException {
    if (!only) {
      // A list of records would set headers that are named after the records' components.
      throw map.refuse(
          "this directive takes a name and a value",
          "give one Map, a list of lists, or records with" + " @JsonFormat(shape = ARRAY)");
    } else if (map.children.isEmpty()) {
      throw map.refuse("nginx needs a name and a value here, and there is none", LEAVE_OUT);
    }
    for (PendingValue entry : map.children) {
      comments.addAll(entry.comments);
      simple(writtenName + " " + word(entry.key, entry), entry);
    }
    comments.addAll(map.closingComments);
  }

  /** Under another module's name, keys are labels if all hold blocks and none is a block's name. */
  private boolean hasLabels(PendingValue value, boolean only) {
    List<PendingValue> members = value.children;
    if (table || !members.stream().allMatch(PendingValue::isBlocks)) {
      return false;
    } else if (KnownDirectives.isBlock(name)) {
      return KnownDirectives.isLabelled(name);
    }
    return only
        && !members.isEmpty()
        && members.stream().noneMatch(member -> KnownDirectives.isBlock(member.key));
  }

  private String word(String text, PendingValue place) throws UnwritableException {
    return place.spell(() -> quoting.word(text, Quote.BARE));
  }

  private void add(String head) {
    statements.add(new Statement(List.copyOf(comments), head, null, false));
    comments.clear();
  }

  private void add(String head, PendingValue block) {
    statements.add(
        new Statement(List.copyOf(comments), head, block, KnownDirectives.isTable(name)));
    comments.clear();
  }
}
