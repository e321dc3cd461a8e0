package io.confl.cli.migration;

import io.confl.cli.migration.CommentPlacer.SourceComment;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlComment;
import org.tomlj.TomlElement;
import org.tomlj.TomlEntry;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** TOML, whose dates and times become the ISO text that {@code java.time} binds. */
final class TomlFile implements ForeignFile {
  private final OriginalText source;
  private final TomlParseResult table;
  private final Setting root = Setting.block();
  private final List<SourceComment> comments = new ArrayList<>();

  TomlFile(OriginalText source) throws ConflException {
    this.source = source;
    table = Toml.parse(source.text);
    if (table.hasErrors()) {
      TomlParseError error = table.errors().get(0);
      throw source.invalid(
          offset(error.position()), "this is not valid TOML: " + error.getMessage(), "");
    }
    fill(root, table.elements(), 0);
    comments.sort(Comparator.comparingInt(SourceComment::offset));
    CommentPlacer.place(source, root, comments);
  }

  /** Returns an offset past the start of all that the parent holds. */
  private int fill(Setting parent, List<TomlElement> elements, int depth) throws ConflException {
    int reach = 0;
    for (TomlElement element : elements) {
      if (element instanceof TomlEntry entry) {
        Setting child = setting(entry, depth);
        parent.children.add(entry instanceof TomlKeyValue pair ? child.named(pair.key()) : child);
        reach = Math.max(reach, child.end);
        for (TomlComment comment : entry.comments()) {
          reach = Math.max(reach, note(comment));
        }
      } else if (element instanceof TomlComment comment) {
        reach = Math.max(reach, note(comment));
      }
    }
    return reach;
  }

  private Setting setting(TomlEntry entry, int depth) throws ConflException {
    TomlValue value = entry.value();
    int start = entry.position() == null ? Setting.NOWHERE : offset(entry.position());
    int valueStart = value.position() == null ? start : offset(value.position());
    source.checkDepth(depth, Math.max(start, 0));
    Setting setting;
    int end = valueStart + 1;
    if (value.isTable() || value.isArray()) {
      setting = value.isTable() ? Setting.block() : Setting.array();
      List<TomlElement> elements =
          value.isTable() ? value.getTable().elements() : value.getArray().elements();
      end = Math.max(end, fill(setting, elements, depth + 1));
      boolean bracketed =
          value.isTable()
              ? source.text.startsWith("{", valueStart)
              : valueStart > start || !(entry instanceof TomlKeyValue);
      if (!bracketed && !setting.children.isEmpty()) {
        // A header or a dotted key names its parents at its own place.
        boolean implied = setting.children.get(0).place() == start;
        return setting.at(implied ? Setting.NOWHERE : start, Setting.NOWHERE);
      }
    } else {
      setting = Setting.scalar(plain(value.get()));
    }
    // The parser tells where a value ends only by the comment that follows it.
    TomlComment after = entry.comment(TomlComment.Placement.AFTER);
    return setting.at(start, after == null ? end : offset(after.position()));
  }

  /** Takes the lines as they were written, and returns an offset inside the last. */
  private int note(TomlComment comment) {
    int at = offset(comment.position());
    int line = source.lineOf(at);
    for (int i = 0; i < comment.lines().size(); i++) {
      at = source.text.indexOf('#', Math.max(at, source.startOf(line + i)));
      comments.add(new SourceComment(at, source.text.substring(at, source.endOf(line + i))));
    }
    return at + 1;
  }

  private int offset(TomlPosition position) {
    int offset = source.startOf(position.line() - 1);
    for (int i = 1; i < position.column() && offset < source.text.length(); i++) {
      offset += Character.charCount(source.text.codePointAt(offset));
    }
    return offset;
  }

  private static Object plain(Object value) {
    if (value instanceof TomlTable members) {
      Map<String, Object> map = new LinkedHashMap<>();
      members.entrySet().forEach(member -> map.put(member.getKey(), plain(member.getValue())));
      return map;
    } else if (value instanceof TomlArray elements) {
      return elements.toList().stream().map(TomlFile::plain).toList();
    } else if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    } else if (value instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    } else if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return value instanceof Temporal ? value.toString() : value;
  }

  @Override
  public List<Setting> documents() {
    return List.of(root);
  }

  @Override
  public void verify(int document, String confl) throws IOException {
    ReadBack.compare(source, root, plain(table), ReadBack.read(source, root, confl, null));
  }
}
