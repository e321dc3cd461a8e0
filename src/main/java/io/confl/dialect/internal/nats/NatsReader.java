package io.confl.dialect.internal.nats;

import io.confl.dialect.internal.scan.ExpansionCounter;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.files.Include;
import io.confl.resolve.internal.files.Includes;
import io.confl.syntax.ConflException;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.DuplicateKeys;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.LimitException;
import io.confl.syntax.internal.Quote;
import io.confl.syntax.internal.ReadOptions;
import io.confl.syntax.internal.SyntaxCode;
import io.confl.syntax.internal.input.Source;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.scan.Literals;
import io.confl.syntax.internal.tree.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads one NATS file, or the value of one environment variable.
 *
 * <p>As in the server, a variable is the nearest earlier key of its own file, and a later key
 * replaces an earlier one whole, also across includes.
 */
final class NatsReader {
  /** What all the files of one read share. */
  private record Read(
      Includes includes,
      Grants grants,
      ExpansionCounter growth,
      ReadOptions options,
      Set<String> expanding) {}

  /** An open block or array, with the key that it stands under. */
  private static final class OpenValue {
    final ScannedToken opener;
    final @Nullable ScannedToken key;
    final List<Node> children = new ArrayList<>();
    final Map<String, Node> latest = new LinkedHashMap<>();

    OpenValue(ScannedToken opener, @Nullable ScannedToken key) {
      this.opener = opener;
      this.key = key;
    }
  }

  private static final int MOST_NESTED_VARIABLES = 32;

  private final Read read;
  private final ConfigFile file;
  private final NatsScanner scanner;
  private final Deque<OpenValue> open = new ArrayDeque<>();
  private @Nullable ScannedToken key;

  private NatsReader(Read read, ConfigFile file, Window in, KeyPath root) {
    this.read = read;
    this.file = file;
    scanner = new NatsScanner(in, root, true);
  }

  static Node read(Window in, @Nullable Resolver resolver) throws IOException {
    Grants grants = Grants.of(resolver);
    ExpansionCounter growth = new ExpansionCounter(in.limits(), grants.bounds());
    Read read = new Read(new Includes(resolver, in), grants, growth, in.options(), new HashSet<>());
    return new NatsReader(read, read.includes.main(), in, KeyPath.ROOT).root();
  }

  private Node root() throws IOException {
    try {
      while (true) {
        scanner.next();
        ScannedToken token = scanner.token();
        read.growth.count(token, file.include() != null);
        switch (token.event()) {
          case KEY -> key = token;

          case START_BLOCK, START_ARRAY -> {
            open.push(new OpenValue(token, key));
            key = null;
          }
          case END_BLOCK, END_ARRAY -> {
            Node closed = close(token);
            if (open.isEmpty()) {
              return closed;
            }
            add(closed);
          }
          default -> {
            if (scanner.isAtInclude()) {
              include(token);
            } else {
              add(scalar(token));
            }
          }
        }
      }
    } catch (ConflException e) {
      throw Failures.withPath(e, here());
    }
  }

  /** The scanner's path has left a member as soon as it has given the value. */
  private KeyPath here() {
    return key == null
        ? scanner.path()
        : new KeyPath(scanner.path().steps().subList(0, depth())).key(key.text());
  }

  private Node close(ScannedToken closer) {
    OpenValue closed = open.pop();
    key = closed.key;
    if (closer.event() == Event.END_ARRAY) {
      return Node.array(closed.children, closed.opener.location(), closer.location());
    }
    // Repeats are settled here, or a bean would merge the blocks that the server replaces.
    List<Node> members = lastWins() ? List.copyOf(closed.latest.values()) : closed.children;
    return Node.block(members, closed.opener.location(), closer.location());
  }

  private boolean lastWins() {
    return read.options.duplicateKeys() == DuplicateKeys.LAST_WINS;
  }

  private void add(Node value) throws ConflException {
    if (key == null) {
      open.element().children.add(value);
      return;
    }
    Node member =
        value
            .withKey(key.text(), key.location(), scanner.endOf(key))
            .withQuotedKey(key.quote() != Quote.BARE);
    Node earlier = put(member);
    if (earlier != null
        && lastWins()
        && Objects.equals(earlier.keyLocation().file(), key.location().file())) {
      String cause = "this key replaces the one on line " + earlier.keyLocation().line();
      Diagnostic repeat =
          new Diagnostic(
              key.location(),
              here().abbreviated(),
              cause,
              "remove one of the two; NATS merges nothing");
      read.options.problems().report(SyntaxCode.DUPLICATE_KEY.warning(repeat, member.keyEnd()));
    }
    key = null;
  }

  private @Nullable Node put(Node member) {
    open.element().children.add(member);
    return open.element().latest.put(member.key(), member);
  }

  private void include(ScannedToken name) throws IOException {
    // The server joins every name to the including file's folder, one that starts with / too.
    Include include = Include.of(name.text().replaceFirst("^/+", ""), name.location(), file);
    KeyPath block = scanner.path();
    for (ConfigFile found : read.includes.find(include)) {
      read.includes
          .read(found, in -> new NatsReader(read, found, in, block).root())
          .children()
          .forEach(this::put);
    }
  }

  private Node scalar(ScannedToken token) throws IOException {
    Node written =
        Node.scalar(
            token.event(), token.text(), token.quote(), token.location(), scanner.endOf(token));
    // An escape or quotes make the text longer than its value.
    boolean plain =
        token.end() - token.start() == token.text().getBytes(StandardCharsets.UTF_8).length;
    if (!plain || !NatsTokens.isVariable(token.text())) {
      return written;
    }
    String name = token.text().substring(1);
    for (OpenValue scope : open) {
      Node value = scope.latest.get(name);
      if (value != null) {
        return copy(value, written, false, depth());
      }
    }
    try {
      return fromOutside(name, written);
    } catch (ConflException e) {
      if (e instanceof LimitException || !read.options.problems().recovers()) {
        throw e;
      }
      read.options.problems().report(Failures.withPath(e, here()).problems().get(0));
      return written;
    }
  }

  private Node fromOutside(String name, Node reference) throws IOException {
    Map<String, @Nullable Object> variables = read.grants.variables();
    Object given = variables == null ? null : variables.get(name);
    if (given != null && !(given instanceof Map || given instanceof List)) {
      Event type =
          given instanceof Number || given instanceof Boolean
              ? Literals.typeOf(given.toString())
              : Event.STRING;
      return copy(reference.asScalar(type, given.toString()), reference, true, depth());
    }
    // A name in another style may be a password that lacks its quotes.
    String variable = name.matches("[A-Z][A-Z0-9_]*") ? "the variable " + name : "this variable";
    String orText = "; if it is text, put it in quotes";
    Map<String, String> environment = read.grants.environment();
    String text = environment == null ? null : environment.get(name);
    if (environment == null) {
      throw ResolveCode.ENVIRONMENT_NOT_GRANTED.failure(
          reference.location(),
          reference.end(),
          "no earlier key defines " + variable + ", and the environment is not granted",
          Grants.add("environment(System.getenv())") + orText);
    } else if (text == null) {
      throw ResolveCode.UNDEFINED_NAME.failure(
          reference.location(),
          reference.end(),
          "neither an earlier key nor the environment defines " + variable,
          "define it above this line" + orText);
    } else if (read.expanding.size() == MOST_NESTED_VARIABLES || !read.expanding.add(name)) {
      throw ResolveCode.REFERENCE_CYCLE.failure(
          reference.location(),
          reference.end(),
          "the environment's variables refer to each other without end",
          "give one a value");
    }
    try {
      return copy(parse(text), reference, true, depth());
    } catch (ConflException e) {
      // Its own place and wording could give the value away.
      throw e instanceof LimitException
          ? e
          : ResolveCode.BAD_OPERAND.failure(
              reference.location(),
              reference.end(),
              "the environment's text for " + variable + " is not one NATS value",
              "if it is a string, put double quotes around it in the environment");
    } finally {
      read.expanding.remove(name);
    }
  }

  /** The server reads the environment's text as if it stood after a key. */
  private Node parse(String text) throws IOException {
    ReadOptions options =
        new ReadOptions(
            read.options.limits(),
            StandardCharsets.UTF_8,
            DuplicateKeys.LAST_WINS,
            false,
            false,
            false);
    Window in = new Window(Source.of("value=" + (text.isBlank() ? "''" : text + "\n")), options);
    Read quiet =
        new Read(new Includes(null, in), read.grants, read.growth, options, read.expanding);
    List<Node> members =
        new NatsReader(quiet, quiet.includes.main(), in, KeyPath.ROOT).root().children();
    if (members.size() > 1) {
      throw SyntaxCode.TEXT_AFTER_VALUE.failure(members.get(1).location(), "a second value", "");
    }
    return members.get(0);
  }

  /** How many blocks and arrays hold the innermost open one. */
  private int depth() {
    return scanner.rootDepth() + open.size() - 1;
  }

  /** Counts a variable's value against the limits, and puts it in the reference's place. */
  private Node copy(Node value, Node reference, boolean external, int depth) throws LimitException {
    read.growth.addValue(
        value.text().length() + (value.hasKey() ? value.key().length() : 0), reference.location());
    if (value.isScalar()) {
      return reference
          .asScalar(value.type(), value.text())
          .withSecret(external || value.isSecret());
    } else if (depth + 1 >= read.options.limits().depth()) {
      throw read.options.limits().tooDeep(reference.location());
    }
    List<Node> children = new ArrayList<>();
    for (Node child : value.children()) {
      Node copy = copy(child, external ? reference : child, external, depth + 1);
      children.add(external && child.hasKey() ? copy.withKey(child.key()) : copy);
    }
    return value.isBlock() ? reference.asBlock(children) : reference.asArray(children);
  }
}
