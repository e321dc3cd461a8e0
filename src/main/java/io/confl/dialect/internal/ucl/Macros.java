package io.confl.dialect.internal.ucl;

import io.confl.dialect.internal.scan.ExpansionCounter;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.files.Include;
import io.confl.resolve.internal.files.Includes;
import io.confl.syntax.ConflException;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.Limits;
import io.confl.syntax.internal.input.Window;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the macros of one read. */
final class Macros {
  private static final Pattern PRIORITY = Pattern.compile("[0-9]|1[0-5]");
  private static final Pattern OWN_FOLDER = Pattern.compile("^\\$(CURDIR|\\{CURDIR})/");

  /** Where a macro stands. */
  record Site(UclValue root, UclValue block, KeyPath path, ConfigFile file, Variables variables) {}

  private final @Nullable Resolver resolver;
  private final Limits limits;
  private final Includes includes;
  private final ExpansionCounter growth;

  /** A {@code path} option also holds for later includes. */
  private List<String> searchPath = List.of();

  Macros(Window in, @Nullable Resolver resolver) {
    this.resolver = resolver;
    limits = in.limits();
    includes = new Includes(resolver, in);
    growth = new ExpansionCounter(limits, Grants.of(resolver).bounds());
  }

  ConfigFile mainFile() {
    return includes.main();
  }

  ExpansionCounter growth() {
    return growth;
  }

  Variables variablesOf(ConfigFile file) {
    Variables variables = new Variables(limits, growth);
    if (resolver != null) {
      variables.define(Grants.of(resolver), file);
    }
    return variables;
  }

  /** Runs a macro, and returns the precedence of the members after it. */
  Precedence run(Macro macro, Site site, Precedence current) throws IOException {
    switch (macro.name()) {
      case "include", "try_include", "includes" -> include(macro, site);
      case "load" -> load(macro, site);
      case "inherit" -> new Inheritance(macro, limits, growth).apply(argument(macro, site), site);
      case "priority" -> {
        String number = argument(macro, site);
        int priority = priority(macro, number.isEmpty() ? macro.text("priority") : number, "");
        return new Precedence(priority, current.duplicate());
      }
      default ->
          throw macro.failure(
              "there is no macro ." + macro.name(),
              "use .include, .try_include, .priority, .inherit or .load, or put the key in quotes");
    }
    return current;
  }

  private static String argument(Macro macro, Site site) throws ConflException {
    return site.variables.expand(macro.argument(), macro.location());
  }

  private void include(Macro macro, Site site) throws IOException {
    if (macro.name().equals("includes") || macro.flag("sign")) {
      throw macro.failure(
          "a signed include is not supported", "check the signature first, then use .include");
    }
    Precedence precedence =
        new Precedence(priority(macro, macro.text("priority"), "0"), duplicate(macro));
    for (ConfigFile file : find(macro, site)) {
      String key = macro.text("key");
      if (key == null && macro.flag("prefix")) {
        key = file.name().replaceAll("^.*[/\\\\:]|\\.(conf|ucl)$", "");
      }
      UclValue target = key == null ? site.block : nest(macro, site.block, key, precedence);
      UclValue holder =
          key == null ? target : Objects.requireNonNull(site.block.members.get(key)).first();
      KeyPath under = key == null ? site.path : site.path.key(key);
      KeyPath path = holder.isArray() ? under.index(holder.elements.size() - 1) : under;
      holder.fillers++;
      includes.read(
          file,
          in ->
              new UclReader(this, file, new UclScanner(in, path, true), precedence)
                  .fill(target, site.root));
      holder.fillers--;
    }
  }

  private List<ConfigFile> find(Macro macro, Site site) throws IOException {
    boolean glob = macro.flag("glob");
    boolean optional =
        macro.options().containsKey("try") ? macro.flag("try") : macro.name().equals("try_include");
    // The name of the file's own folder must not be taken for a pattern.
    String written =
        glob ? OWN_FOLDER.matcher(macro.argument()).replaceFirst("./") : macro.argument();
    String name = site.variables.expand(written, macro.location());
    List<ConfigFile> found = new ArrayList<>();
    for (String folder : searchPath(macro, site)) {
      if (!name.startsWith("/") && !name.contains(":") && (glob || found.isEmpty())) {
        Include inFolder = Include.of(folder + "/" + name, macro.location(), site.file);
        found.addAll(includes.find(inFolder.withGlob(glob).optionalAnywhere()));
      }
    }
    if (found.isEmpty()) {
      Include beside = Include.of(name, macro.location(), site.file).withGlob(glob);
      found.addAll(includes.find(optional ? beside.optionalAnywhere() : beside));
    }
    if (found.isEmpty() && !optional) {
      throw macro.failure("no file matches '" + name + "'", "if that is fine, add try=true");
    }
    return found;
  }

  private List<String> searchPath(Macro macro, Site site) throws ConflException {
    List<ScannedToken> folders = macro.options().get("path");
    if (folders != null) {
      searchPath = new ArrayList<>();
      for (ScannedToken folder : folders) {
        searchPath.add(site.variables.expand(folder.text(), folder.location()));
      }
    }
    return searchPath;
  }

  /** The block under a key that takes an included file's members. */
  private static UclValue nest(Macro macro, UclValue parent, String key, Precedence precedence)
      throws ConflException {
    UclValue block = UclValue.implied(Event.START_BLOCK, macro.location(), macro.location());
    UclValue.Entry earlier = parent.members.get(key);
    if (macro.choice("target", "object", "array").equals("array")) {
      UclValue array =
          earlier != null && earlier.first().isArray() ? earlier.firstToChange() : null;
      if (array == null) {
        array = UclValue.implied(Event.START_ARRAY, macro.location(), macro.location());
        array.elements.addAll(earlier == null ? List.of() : earlier.values);
        parent.put(key, array, precedence.priority());
      }
      array.elements.add(block);
      return block;
    } else if (earlier == null) {
      return parent.put(key, block, precedence.priority());
    } else if (!earlier.first().isBlock()) {
      throw macro.failure(
          "'" + key + "' is no block, so the file cannot go into it",
          "choose another key, or add target=\"array\"");
    }
    return earlier.firstToChange();
  }

  private void load(Macro macro, Site site) throws IOException {
    String key = macro.text("key");
    if (key == null || key.isEmpty()) {
      throw macro.failure(".load has no key for the text", "write .load(key=\"name\")");
    }
    Include include = Include.of(argument(macro, site), macro.location(), site.file);
    for (ConfigFile file :
        includes.find(macro.flag("try") ? include.optionalAnywhere() : include)) {
      UclValue.Entry earlier = site.block.members.get(key);
      if (earlier != null) {
        throw macro.failure(
            "the key '" + key + "' is set already at " + earlier.first().keyLocation,
            "remove one, or load into another key");
      }
      UclValue value = includes.read(file, in -> LoadedText.read(in, macro));
      growth.addValue(value.text.length(), macro.location());
      site.block.put(key, value, priority(macro, macro.text("priority"), "0"));
    }
  }

  private static int priority(Macro macro, @Nullable String given, String otherwise)
      throws ConflException {
    String number = given == null ? otherwise : given;
    if (!PRIORITY.matcher(number).matches()) {
      throw macro.failure("a priority is a number from 0 to 15", "write one, such as 1");
    }
    return Integer.parseInt(number);
  }

  private static Precedence.Duplicate duplicate(Macro macro) throws ConflException {
    String choice = macro.choice("duplicate", "append", "merge", "rewrite", "error");
    return Precedence.Duplicate.valueOf(choice.toUpperCase(Locale.ROOT));
  }
}
