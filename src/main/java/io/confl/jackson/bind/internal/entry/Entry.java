package io.confl.jackson.bind.internal.entry;

import com.fasterxml.jackson.core.JsonToken;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A buffered value, with its key if it is a member. Entries are compared by identity.
 *
 * <p>Unlike a syntax node it holds marks in place of locations, which makes it cheap enough to
 * build for every read.
 */
public final class Entry {
  static final Entry[] NONE = {};

  /** A number from a parser that has chosen its Java type, or whose text cannot be parsed here. */
  record TypedNumber(String text, Number value) {}

  final JsonToken token;
  final @Nullable String key;

  Entry[] children = NONE;

  /** The text, a typed number or an embedded object; null for a small integer. */
  @Nullable Object content;

  /** A small integer, or the bits of a float. */
  long bits;

  int keyMark;
  int mark;
  boolean repeats;

  Entry(JsonToken token, @Nullable String key, int keyMark, int mark) {
    this.token = token;
    this.key = key;
    this.keyMark = keyMark;
    this.mark = mark;
  }

  /** The first token of the value. */
  public JsonToken token() {
    return token;
  }

  /** The key as the document spells it; for members only. */
  public String key() {
    return Objects.requireNonNull(key);
  }

  public boolean isBlock() {
    return token == JsonToken.START_OBJECT;
  }

  public boolean isArray() {
    return token == JsonToken.START_ARRAY;
  }

  /** Whether this is an array of the occurrences of a repeated key. */
  public boolean isRepeats() {
    return repeats;
  }

  /** The members or elements, not to be changed. */
  public Entry[] children() {
    return children;
  }

  /** The members by key; empty for what is no block. */
  public Map<String, Entry> lastOfEachKey() {
    Map<String, Entry> members = new HashMap<>();
    for (Entry member : isBlock() ? children : NONE) {
      members.put(member.key(), member);
    }
    return members;
  }

  /** A scalar as it was typed. */
  public String text() {
    if (content instanceof String text) {
      return text;
    } else if (content instanceof TypedNumber number) {
      return number.text();
    } else if (token == JsonToken.VALUE_EMBEDDED_OBJECT) {
      return String.valueOf(content);
    }
    return token == JsonToken.VALUE_NUMBER_INT ? Long.toString(bits) : token.asString();
  }

  /** Whether this is an integer within the given bounds that needs no parsing. */
  public boolean isIntegerWithin(long least, long most) {
    return content == null && token == JsonToken.VALUE_NUMBER_INT && bits >= least && bits <= most;
  }

  /** A string in this entry's place. */
  public Entry asString(String text) {
    return inPlace(JsonToken.VALUE_STRING, text);
  }

  public Entry asBoolean(boolean value) {
    return inPlace(value ? JsonToken.VALUE_TRUE : JsonToken.VALUE_FALSE, null);
  }

  public Entry asInteger(BigInteger value) {
    boolean small = value.bitLength() < Long.SIZE;
    Entry integer =
        inPlace(
            JsonToken.VALUE_NUMBER_INT, small ? null : new TypedNumber(value.toString(), value));
    integer.bits = value.longValue();
    return integer;
  }

  public Entry asFloat(String text) {
    Entry number = inPlace(JsonToken.VALUE_NUMBER_FLOAT, text);
    number.bits = Double.doubleToRawLongBits(Double.NaN);
    return number;
  }

  public Entry asBlock(List<Entry> members) {
    return holding(JsonToken.START_OBJECT, members);
  }

  public Entry asArray(List<Entry> elements) {
    return holding(JsonToken.START_ARRAY, elements);
  }

  public Entry asRepeats(List<Entry> occurrences) {
    Entry array = asArray(occurrences);
    array.repeats = true;
    return array;
  }

  /** This value as a member whose key stands where another entry does. */
  public Entry under(Entry keyWord) {
    Entry member = new Entry(token, keyWord.text(), keyWord.mark, mark);
    member.content = content;
    member.children = children;
    member.bits = bits;
    return member;
  }

  private Entry holding(JsonToken type, List<Entry> content) {
    Entry container = inPlace(type, null);
    container.children = content.toArray(NONE);
    return container;
  }

  private Entry inPlace(JsonToken type, @Nullable Object value) {
    Entry other = new Entry(type, key, keyMark, mark);
    other.content = value;
    return other;
  }
}
