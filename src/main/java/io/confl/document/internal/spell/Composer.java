package io.confl.document.internal.spell;

import io.confl.document.internal.text.Item;
import io.confl.document.internal.value.Fragment;
import io.confl.document.internal.value.JavaValues.Verbatim;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells members and values in one syntax. What it writes is scanned before it is trusted. */
public interface Composer {
  /** A key, its labels and its value: what one item holds. */
  record Member(List<String> names, @Nullable Object value) {}

  /**
   * Where text is to go.
   *
   * @param margin the indentation of the line that it starts on
   * @param inline whether it must stay on that line
   */
  record Spot(LocalStyle style, String margin, boolean inline) {
    public Spot deeper() {
      return new Spot(style, margin + style.unit(), inline);
    }

    /** A caller's text, with the line ends and the margin of this place. */
    public String fit(Verbatim text) {
      return Fragment.indented(text.first(), text.last(), style.lineEnd(), margin);
    }

    public String newLine() {
      return style.lineEnd() + margin;
    }
  }

  /** What a value reads back as. */
  default @Nullable Object readBack(@Nullable Object value) throws IOException {
    return value;
  }

  /** The items that a member takes in a block. */
  default List<Member> split(Item block, Member member) throws IOException {
    return List.of(member);
  }

  /** The ways to write a new item, the best first. It has no names if it is an element. */
  List<String> spellings(Member member, Spot spot) throws IOException;

  /** The ways to write an item again with another value, the best first. */
  List<String> respellings(Item old, @Nullable Object value, Spot spot) throws IOException;

  String key(String name, LocalStyle style) throws IOException;

  /** All that stands between a key and its block for this label. */
  String label(String key, String label, LocalStyle style) throws IOException;

  /** Whether this key, bare and with no separator, would be an instruction to the reader. */
  default boolean needsSeparator(String key) {
    return false;
  }
}
