package io.confl.cli.migration;

import io.confl.cli.migration.Setting.ValueForm;
import io.confl.syntax.ConflException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns YAML's events into settings, with aliases and merge keys expanded. */
final class YamlSettings {
  /** A document that is not empty, and the offset of its {@code ---}. */
  record Section(int start, Setting root) {}

  /** Gives the library's value of one scalar. */
  private static final class ScalarConstructor extends SafeConstructor {
    ScalarConstructor() {
      super(YamlFile.options());
    }

    @Nullable Object valueOf(ScalarNode node) {
      return getConstructor(node).construct(node);
    }
  }

  private static final Set<Tag> SCALAR_TAGS =
      Set.of(Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL);

  private final OriginalText source;
  private final Parser events;
  private final Resolver resolver = YamlFile.resolver();
  private final ScalarConstructor scalars = new ScalarConstructor();
  private final Map<String, Setting> anchors = new HashMap<>();

  /** The offset of each code point, which is what a mark counts. */
  private final int[] offsets;

  private long copied;

  YamlSettings(OriginalText source) {
    this.source = source;
    events = new ParserImpl(new StreamReader(source.text), YamlFile.options());
    String text = source.text;
    offsets =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
            .toArray();
  }

  int offset(Mark mark) {
    return offsets[Math.min(mark.getIndex(), offsets.length - 1)];
  }

  List<Section> read() throws ConflException {
    List<Section> sections = new ArrayList<>();
    events.getEvent();
    while (!events.checkEvent(Event.ID.StreamEnd)) {
      int start = offset(events.getEvent().getStartMark());
      anchors.clear();
      Setting root = value(0);
      events.getEvent();
      if (root.form == ValueForm.BLOCK) {
        sections.add(new Section(start, root.at(Setting.NOWHERE, Setting.NOWHERE)));
      } else if (root.form != ValueForm.LITERAL || !root.text.equals("null")) {
        sections.add(new Section(start, root));
      }
    }
    return sections;
  }

  private Setting value(int depth) throws ConflException {
    NodeEvent event = (NodeEvent) events.getEvent();
    int start = offset(event.getStartMark());
    source.checkDepth(depth, start);
    if (event instanceof AliasEvent) {
      return alias(event.getAnchor(), depth, start).at(start, offset(event.getEndMark()));
    }
    // An alias inside the value must not find an earlier anchor of the same name.
    anchors.remove(event.getAnchor());
    Setting value =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, start)
            : collection((CollectionStartEvent) event, depth, start);
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), value.copy());
    }
    return value;
  }

  private Setting alias(String name, int depth, int at) throws ConflException {
    Setting anchored = anchors.get(name);
    if (anchored == null) {
      throw source.refusal(at, "this alias has no anchor that ends before it", "");
    }
    source.checkDepth(depth + anchored.depth(), at);
    copied += anchored.size();
    if (copied > OriginalText.MAX_VALUES) {
      throw source.refusal(
          at, "the aliases expand to more than " + OriginalText.MAX_VALUES + " values", "");
    }
    return anchored.copy();
  }

  private Tag tagOf(ScalarEvent event) {
    return event.getTag() == null || event.getTag().equals("!")
        ? resolver.resolve(
            NodeId.scalar, event.getValue(), event.getImplicit().canOmitTagInPlainScalar())
        : new Tag(event.getTag());
  }

  private Setting scalar(ScalarEvent event, int start) throws ConflException {
    Tag tag = tagOf(event);
    if (!SCALAR_TAGS.contains(tag)) {
      throw unknownTag(start);
    }
    Object value;
    try {
      value =
          scalars.valueOf(
              new ScalarNode(
                  tag,
                  event.getValue(),
                  event.getStartMark(),
                  event.getEndMark(),
                  event.getScalarStyle()));
    } catch (IllegalArgumentException | YAMLException e) {
      throw source.invalid(start, "YAML takes this for a number, but it is none", "quote it");
    }
    if (value instanceof Number && event.getValue().matches("[-+]?0\\d+|.*:.*")) {
      source.warn(
          start,
          "YAML reads this as a number in another base, so it is written in decimal",
          "quote it in the source if it is text");
    }
    int end = offset(event.getEndMark());
    while (end > start && Character.isWhitespace(source.text.charAt(end - 1))) {
      end--;
    }
    return Setting.scalar(value).at(start, end);
  }

  private Setting collection(CollectionStartEvent event, int depth, int start)
      throws ConflException {
    boolean mapping = event.is(Event.ID.MappingStart);
    String tag = event.getTag();
    if (tag != null && !tag.equals("!") && !new Tag(tag).equals(mapping ? Tag.MAP : Tag.SEQ)) {
      throw unknownTag(start);
    }
    Setting parent = mapping ? members(depth) : Setting.array();
    while (!mapping && !events.checkEvent(Event.ID.SequenceEnd)) {
      Setting element = value(depth + 1);
      element.key = null;
      parent.children.add(element);
    }
    int end = offset(events.getEvent().getEndMark());
    return parent.at(start, event.isFlow() ? end : Setting.NOWHERE);
  }

  private Setting members(int depth) throws ConflException {
    Setting block = Setting.block();
    Set<String> taken = new HashSet<>();
    Set<Setting> merged = new HashSet<>();
    while (!events.checkEvent(Event.ID.MappingEnd)) {
      if (events.peekEvent() instanceof ScalarEvent key && tagOf(key).equals(Tag.MERGE)) {
        List<Setting> members = mergedMembers(offset(events.getEvent().getStartMark()), depth);
        block.children.addAll(members);
        merged.addAll(members);
        continue;
      }
      Setting key = key(depth);
      Setting member = value(depth + 1).path(key.text);
      member.quotesKey &= key.form == ValueForm.STRING;
      member.start = key.start;
      block.children.add(member);
      if (!taken.add(key.text)) {
        throw source.invalid(key.start, "this key is set twice", "remove one of the two");
      }
    }
    block.children.removeIf(member -> merged.contains(member) && !taken.add(member.name()));
    return block;
  }

  private Setting key(int depth) throws ConflException {
    String written = events.peekEvent() instanceof ScalarEvent scalar ? scalar.getValue() : null;
    Setting key = value(depth + 1);
    if (key.isParent() || (key.form == ValueForm.LITERAL && key.text.equals("null"))) {
      throw source.refusal(key.start, "a key must be text, a number or a boolean", "quote it");
    } else if (written != null && !written.equalsIgnoreCase(key.text)) {
      source.warn(
          key.start,
          "YAML reads the key " + written + " as " + key.text + ", and so it is written",
          "quote it in the source if it is text");
    }
    return key;
  }

  /** The members that a {@code <<} offers, the stronger first. */
  private List<Setting> mergedMembers(int at, int depth) throws ConflException {
    Setting value = value(depth);
    List<Setting> members = new ArrayList<>();
    for (Setting block : value.form == ValueForm.ARRAY ? value.children : List.of(value)) {
      if (block.form != ValueForm.BLOCK) {
        throw source.invalid(at, "only mappings can be merged", "");
      }
      members.addAll(block.children);
    }
    if (!members.isEmpty() && members.get(0).start == Setting.NOWHERE) {
      members.get(0).at(at, Math.max(at, value.end));
    }
    return members;
  }

  private ConflException unknownTag(int at) {
    return source.refusal(
        at, "confl has no value of this YAML type", "remove the tag, or quote the text");
  }
}
