package io.confl.cli.migration;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import io.confl.cli.migration.HoconSyntax.Inclusion;
import io.confl.cli.migration.Setting.ValueForm;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.files.Include;
import io.confl.resolve.internal.files.Includes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of a HOCON file, with what was granted filled in, in the order of its text. */
final class ResolvedHoconFile implements ForeignFile {
  /** The weakest first, as HOCON merges the files of a name that has none of these. */
  private static final List<String> EXTENSIONS = List.of(".properties", ".json", ".conf");

  private final OriginalText source;
  private final Includes includes;
  private final ConfigObject value;
  private final Setting root;
  private long size;

  ResolvedHoconFile(OriginalText source, @Nullable Resolver resolver) throws IOException {
    this.source = source;
    includes = new Includes(resolver, source.in);
    List<Setting> outline = new ArrayList<>();
    Config config = load(source, includes.main(), outline);
    Grants grants = Grants.of(resolver);
    value = HoconLoader.resolve(source, config, path -> outside(String.join(".", path), grants));
    root = setting(value, outline, 0, 0);
  }

  private static @Nullable Object outside(String name, Grants grants) {
    Map<String, @Nullable Object> variables = grants.variables();
    Map<String, String> environment = grants.environment();
    Object variable = variables == null ? null : variables.get(name);
    return variable != null || environment == null ? variable : environment.get(name);
  }

  /** Adds the file's outline to a list, with those of its includes below their directives. */
  private Config load(OriginalText text, ConfigFile file, List<Setting> outlines)
      throws IOException {
    HoconLoader.parse(text, text.text);
    HoconSyntax syntax = new HoconSyntax(text);
    List<ConfigObject> included = new ArrayList<>();
    for (Inclusion inclusion : syntax.inclusions) {
      included.add(include(text, file, inclusion).root());
    }
    outlines.add(syntax.root);
    Iterator<ConfigObject> each = included.iterator();
    return HoconLoader.parse(text, text.text, each::next);
  }

  private Config include(OriginalText text, ConfigFile from, Inclusion inclusion)
      throws IOException {
    Setting directive = inclusion.setting();
    if (inclusion.kind().equals("classpath")) {
      throw text.refusal(
          directive.start, "the command has no class path", "name the file by its path");
    }
    String name =
        inclusion.kind().equals("file")
            ? Path.of(directive.text).toAbsolutePath().toString()
            : directive.text;
    Config merged = ConfigFactory.empty();
    boolean found = false;
    for (String end : EXTENSIONS.stream().anyMatch(name::endsWith) ? List.of("") : EXTENSIONS) {
      Include include = Include.of(name + end, text.location(directive.start), from);
      for (ConfigFile file : includes.find(include.withOptional(true))) {
        OriginalText inner = includes.read(file, OriginalText::new);
        var properties = ConfigParseOptions.defaults().setSyntax(ConfigSyntax.PROPERTIES);
        Config config =
            include.name().endsWith(".properties")
                ? HoconLoader.attempt(
                    inner, () -> ConfigFactory.parseString(inner.text, properties))
                : load(inner, file, directive.children);
        merged = config.withFallback(merged);
        found = true;
      }
    }
    if (inclusion.required() && !found) {
      throw text.invalid(directive.start, "there is no such file", "");
    }
    directive.children.forEach(outline -> moveTo(outline, directive.start));
    return merged;
  }

  private static void moveTo(Setting setting, int offset) {
    setting.start = offset;
    setting.children.forEach(child -> moveTo(child, offset));
  }

  /** A value with the comments of all that was written for it. */
  private Setting setting(ConfigValue resolved, List<Setting> written, int depth, int near)
      throws IOException {
    int at = written.isEmpty() ? near : written.get(written.size() - 1).place();
    source.checkDepth(depth, at);
    if (written.isEmpty() && ++size > OriginalText.MAX_VALUES) {
      throw source.refusal(
          at, "the file expands to more than " + OriginalText.MAX_VALUES + " values", "");
    }
    Setting setting;
    List<Setting> pieces =
        written.stream()
            .flatMap(
                each -> (each.form == ValueForm.TEMPLATE ? each.children : List.of(each)).stream())
            .toList();
    List<Setting> kept = new ArrayList<>();
    if (resolved instanceof ConfigObject members) {
      pieces.stream().filter(piece -> piece.form == ValueForm.BLOCK).forEach(kept::add);
      setting = block(members, kept, depth, at);
    } else if (resolved instanceof ConfigList elements) {
      setting = Setting.array();
      Setting last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
      if (last != null && last.form == ValueForm.ARRAY && last.children.size() == elements.size()) {
        kept.add(last);
        setting.footer.addAll(last.footer);
      }
      for (int i = 0; i < elements.size(); i++) {
        List<Setting> own = kept.isEmpty() ? List.of() : List.of(kept.get(0).children.get(i));
        setting.children.add(setting(elements.get(i), own, depth + 1, at));
      }
    } else {
      setting = Setting.scalar(resolved.unwrapped());
    }
    for (Setting each : written) {
      each.above.stream()
          .filter(line -> !line.isEmpty() || each.equals(written.get(0)))
          .forEach(setting.above::add);
      setting.trailing = Setting.joined(setting.trailing, each.trailing);
    }
    for (Setting piece : pieces) {
      if (kept.contains(piece)) {
        setting.opening = Setting.joined(setting.opening, piece.opening);
      } else {
        setting.above.addAll(piece.innerComments());
      }
    }
    boolean implied = !written.isEmpty() && written.get(0).start == Setting.NOWHERE;
    return setting.at(implied ? Setting.NOWHERE : at, Setting.NOWHERE);
  }

  private Setting block(ConfigObject members, List<Setting> blocks, int depth, int at)
      throws IOException {
    Setting block = Setting.block();
    Map<String, List<Setting>> written = new LinkedHashMap<>();
    for (Setting each : blocks) {
      collect(each, members, written, block.footer);
    }
    members.entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                    (Map.Entry<String, ConfigValue> member) ->
                        member.getValue().origin().lineNumber())
                .thenComparing(Map.Entry::getKey))
        .forEach(member -> written.putIfAbsent(member.getKey(), List.of()));
    for (Map.Entry<String, List<Setting>> member : written.entrySet()) {
      ConfigValue resolved = Objects.requireNonNull(members.get(member.getKey()));
      block.children.add(
          setting(resolved, member.getValue(), depth + 1, at).named(member.getKey()));
    }
    return block;
  }

  /** The comments of what leaves no value wait for the next member. */
  private static void collect(
      Setting block,
      ConfigObject members,
      Map<String, List<Setting>> written,
      List<String> waiting) {
    for (Setting member : block.children) {
      if (member.form != ValueForm.INCLUDE && members.containsKey(member.name())) {
        member.above.addAll(0, waiting);
        waiting.clear();
        written.computeIfAbsent(member.name(), key -> new ArrayList<>()).add(member);
        continue;
      }
      waiting.addAll(member.above);
      if (!member.trailing.isEmpty()) {
        waiting.add(member.trailing);
      }
      if (member.form == ValueForm.INCLUDE) {
        member.children.forEach(file -> collect(file, members, written, waiting));
      } else {
        waiting.addAll(member.innerComments());
      }
    }
    waiting.addAll(block.footer);
  }

  @Override
  public List<Setting> documents() {
    return List.of(root);
  }

  @Override
  public void verify(int document, String confl) throws IOException {
    ReadBack.compare(source, root, value.unwrapped(), ReadBack.read(source, root, confl, null));
  }
}
