package io.confl.cli.migration;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigObject;
import io.confl.cli.migration.HoconSyntax.Inclusion;
import io.confl.cli.migration.HoconSyntax.Substitution;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.files.Glob;
import io.confl.syntax.ConflException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** HOCON whose substitutions and includes become confl's. */
final class HoconFile implements ForeignFile {
  private static final Pattern URL = Pattern.compile("(?i)[a-z][a-z0-9+.-]+:");

  private final OriginalText source;
  private final Config config;
  private final HoconNames names;
  private final Setting root;
  private final boolean includes;

  HoconFile(OriginalText source) throws IOException {
    this.source = source;
    config = HoconLoader.parse(source, source.text);
    HoconSyntax syntax = new HoconSyntax(source);
    names = new HoconNames(syntax, withoutOutside(syntax));
    for (Inclusion inclusion : syntax.inclusions) {
      carry(inclusion);
    }
    includes = !syntax.inclusions.isEmpty();
    root = new HoconMerger(source, syntax, names).merge();
  }

  private static @Nullable Setting firstReference(Setting value) {
    boolean plain =
        switch (value.form) {
          case BLOCK -> value.text.isEmpty();
          case REFERENCE, TEMPLATE, SUM -> false;
          default -> true;
        };
    Setting found = plain ? null : value;
    for (int i = 0; found == null && i < value.children.size(); i++) {
      found = firstReference(value.children.get(i));
    }
    return found;
  }

  /** The file's value with every substitution made optional, which shows what each points at. */
  private ConfigObject withoutOutside(HoconSyntax syntax) throws ConflException {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Substitution reference : syntax.substitutions.values()) {
      if (!reference.optional()) {
        text.append(source.text, copied, reference.offset() + 2).append('?');
        copied = reference.offset() + 2;
      }
    }
    text.append(source.text, copied, source.text.length());
    return HoconLoader.resolve(source, HoconLoader.parse(source, text.toString()), path -> null);
  }

  private void carry(Inclusion inclusion) throws ConflException {
    Setting include = inclusion.setting();
    String name = include.text;
    String inline = "add --include-root DIR to write its values here";
    if (inclusion.kind().equals("url") || URL.matcher(name).lookingAt()) {
      throw source.refusal(
          include.start, "confl includes no URL", "save it as a file and name that");
    } else if (inclusion.kind().equals("file") && !name.startsWith("/")) {
      throw source.refusal(
          include.start,
          "file() starts in the working directory, and confl's include beside the file",
          "drop file() if that is the same folder, or " + inline);
    } else if (name.endsWith(".properties")) {
      throw source.refusal(include.start, "confl includes no properties file", inline);
    }
    boolean complete = name.endsWith(".conf") || name.endsWith(".json");
    String file = complete ? name : name + ".conf";
    include.key = inclusion.required() ? "include" : "include?";
    include.text =
        inclusion.kind().equals("classpath")
            ? "classpath:" + Glob.quote(file.replaceFirst("^/", ""))
            : Glob.quote(file);
    source.warn(
        include.start,
        "the result includes a file, which was not read"
            + (complete ? "" : " and is taken to end in .conf"),
        "convert that too, and grant its folder to the Resolver");
  }

  @Override
  public List<Setting> documents() {
    return List.of(root);
  }

  /** Tries the result with no optional variable set, then with all. */
  @Override
  public void verify(int document, String confl) throws IOException {
    String text = includes ? confl.replaceAll("(?m)^ *include\\?? [\"'].*\\n", "") : confl;
    for (boolean optionalToo : List.of(false, true)) {
      Map<List<String>, Object> outside = names.standIns(optionalToo);
      Map<String, Object> variables = new HashMap<>();
      outside.forEach((path, value) -> variables.put(String.join(".", path), value));
      // Ours goes first, as only it bounds how far references may multiply a value.
      Object actual =
          ReadBack.read(source, root, text, Resolver.builder().variables(variables).build());
      Object expected = HoconLoader.resolve(source, config, outside::get).unwrapped();
      ReadBack.compare(source, root, expected, actual);
    }
    Setting first = firstReference(root);
    if (first != null) {
      source.warn(
          first.place(),
          "the result has references, which are only text without a resolver",
          "read it with a Resolver, and grant the environment if it names variables");
    }
  }
}
