package io.confl.cli.migration;

import static io.confl.cli.migration.Setting.NOWHERE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each comment and blank line to the setting that it stands beside, in any format. */
final class CommentPlacer {
  /** A comment on one line of the source, with {@code #} in place of its own mark. */
  record SourceComment(int offset, String text) {
    SourceComment {
      text = text.stripTrailing();
    }
  }

  private final OriginalText source;
  private final Setting root;
  private final List<Setting> ordered = new ArrayList<>();
  private final Map<Setting, Setting> parents = new HashMap<>();

  private CommentPlacer(OriginalText source, Setting root) {
    this.source = source;
    this.root = root;
    collect(root);
    ordered.sort(Comparator.comparingInt(setting -> setting.start));
  }

  /** The comments are in the order of the text. */
  static void place(OriginalText source, Setting root, List<SourceComment> comments) {
    CommentPlacer placer = new CommentPlacer(source, root);
    int done = 0;
    for (int i = 0; i <= placer.ordered.size(); i++) {
      Setting previous = i == 0 ? null : placer.ordered.get(i - 1);
      Setting next = i == placer.ordered.size() ? null : placer.ordered.get(i);
      int from = done;
      while (done < comments.size() && (next == null || comments.get(done).offset < next.start)) {
        done++;
      }
      placer.between(previous, comments.subList(from, done), next);
    }
  }

  private void collect(Setting setting) {
    if (setting.start != NOWHERE) {
      ordered.add(setting);
    }
    for (Setting child : setting.children) {
      parents.put(child, setting);
      collect(child);
    }
  }

  private void between(
      @Nullable Setting previous, List<SourceComment> all, @Nullable Setting next) {
    List<SourceComment> comments = new ArrayList<>();
    for (SourceComment comment : all) {
      if (previous == null || !beside(previous, comment)) {
        comments.add(comment);
      }
    }
    List<Setting> closing =
        previous == null || comments.isEmpty() ? new ArrayList<>() : closing(previous, next);
    for (int from = 0, to; from < comments.size(); from = to) {
      to = from + 1;
      while (to < comments.size() && line(comments.get(to)) <= line(comments.get(to - 1)) + 1) {
        to++;
      }
      paragraph(comments.subList(from, to), closing, next);
    }
    if (next != null
        && (previous == null || source.lineOf(previous.start) < source.lineOf(next.start))
        && source.isBlankLine(source.lineOf(next.start) - 1)) {
      next.above.add("");
    }
  }

  /** Takes a comment that shares its line with the end of a value, or with its start. */
  private boolean beside(Setting previous, SourceComment comment) {
    if (source.startsLine(comment.offset)) {
      return false;
    }
    Setting ended = null;
    for (Setting each = previous; each != null; each = parents.get(each)) {
      ended = hasEnded(each, comment) ? each : ended;
    }
    if (ended != null && source.lineOf(Math.max(ended.start, ended.end - 1)) == line(comment)) {
      ended.trailing = Setting.joined(ended.trailing, comment.text);
      return true;
    } else if (source.lineOf(previous.start) == line(comment)) {
      previous.opening = Setting.joined(previous.opening, comment.text);
      return true;
    }
    return false;
  }

  private static boolean hasEnded(Setting setting, SourceComment comment) {
    return setting.end != NOWHERE && setting.end <= comment.offset;
  }

  /** The settings that end between two neighbours, the innermost first. */
  private List<Setting> closing(Setting previous, @Nullable Setting next) {
    List<Setting> chain = new ArrayList<>();
    for (Setting each = previous; each != null; each = parents.get(each)) {
      chain.add(each);
    }
    for (Setting each = next; each != null; each = parents.get(each)) {
      chain.remove(each);
    }
    return chain;
  }

  private void paragraph(List<SourceComment> lines, List<Setting> closing, @Nullable Setting next) {
    boolean blankAbove = source.isBlankLine(line(lines.get(0)) - 1);
    boolean blankBelow = source.isBlankLine(line(lines.get(lines.size() - 1)) + 1);
    for (int i = 0; i < lines.size(); i++) {
      SourceComment comment = lines.get(i);
      for (int level = closing.size() - 1; level >= 0; level--) {
        if (hasEnded(closing.get(level), comment)) {
          closing.subList(0, level + 1).clear();
          break;
        }
      }
      while (!closing.isEmpty()
          && !endsWith(closing.get(0), comment, blankAbove, blankBelow, next)) {
        closing.remove(0);
      }
      List<String> home =
          !closing.isEmpty() ? closing.get(0).footer : next == null ? root.footer : next.above;
      if (i == 0 && blankAbove) {
        home.add("");
      }
      home.add(comment.text);
    }
  }

  /**
   * Whether a comment is inside a parent. With no bracket to tell, its neighbours and indent do.
   */
  private boolean endsWith(
      Setting parent,
      SourceComment comment,
      boolean blankAbove,
      boolean blankBelow,
      @Nullable Setting next) {
    if (parent.end != NOWHERE) {
      return parent.isParent();
    } else if (parent.start == NOWHERE
        || parent.children.isEmpty()
        || !source.startsLine(comment.offset)
        || (blankAbove && !blankBelow)) {
      return false;
    }
    int column = source.columnOf(comment.offset);
    if (!blankAbove && blankBelow) {
      // A setting that is commented out at the margin keeps its indent after the mark.
      int indent = comment.text.length() - 1 - comment.text.substring(1).stripLeading().length();
      column += indent > 1 ? indent : 0;
    } else if (column <= (next == null ? 0 : source.columnOf(next.start))) {
      return false;
    }
    return column > source.columnOf(parent.start)
        || column >= source.columnOf(parent.children.get(0).place());
  }

  private int line(SourceComment comment) {
    return source.lineOf(comment.offset);
  }
}
