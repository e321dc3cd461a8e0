package io.confl.dialect.internal.nginx;

import io.confl.dialect.internal.scan.ExpansionCounter;
import io.confl.dialect.internal.scan.ScannedToken;
import io.confl.resolve.Resolver;
import io.confl.resolve.internal.Grants;
import io.confl.resolve.internal.ResolveCode;
import io.confl.resolve.internal.files.ConfigFile;
import io.confl.resolve.internal.files.Include;
import io.confl.resolve.internal.files.Includes;
import io.confl.syntax.ConflException;
import io.confl.syntax.Location;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.EventSource;
import io.confl.syntax.internal.Failures;
import io.confl.syntax.internal.KeyPath;
import io.confl.syntax.internal.input.Window;
import io.confl.syntax.internal.tree.Node;
import io.confl.syntax.internal.tree.TreeBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads nginx's configuration. With a resolver, included files take their directive's place. */
public final class NginxReader {
  private final Includes includes;
  private final ExpansionCounter growth;
  private final List<ScannedToken> tokens = new ArrayList<>();

  private NginxReader(Window in, Resolver resolver) {
    includes = new Includes(resolver, in);
    growth = new ExpansionCounter(in.limits(), Grants.of(resolver).bounds());
  }

  public static Node read(Window in, @Nullable Resolver resolver) throws IOException {
    NginxScanner scanner = new NginxScanner(in);
    EventSource events = resolver == null ? scanner : new NginxReader(in, resolver).expand(scanner);
    Node root = TreeBuilder.read(events, in.limits());
    return scanner.ambiguousLabels.isEmpty() ? root : withWords(root, scanner.ambiguousLabels);
  }

  /**
   * Gives these labels' blocks their words as a payload, so that they can be written as they were.
   */
  private static Node withWords(Node value, Map<Location, List<String>> labels) {
    if (!value.isBlock()) {
      return value;
    }
    List<Node> members = new ArrayList<>();
    for (Node member : value.children()) {
      Node rebuilt = withWords(member, labels);
      members.add(
          value.isLabelled() ? rebuilt.withPayload(labels.get(member.keyLocation())) : rebuilt);
    }
    return value.asBlock(members).withLabelled(value.isLabelled());
  }

  /** Events are spliced, not trees, so that the labels of one name fold across files. */
  private EventSource expand(NginxScanner scanner) throws IOException {
    copy(scanner, includes.main());
    return new RecordedEvents(tokens);
  }

  private NginxScanner copy(NginxScanner scanner, ConfigFile file) throws IOException {
    boolean included = file.include() != null;
    try {
      for (Event event = scanner.next(); event != Event.END; event = scanner.next()) {
        if (event == Event.KEY && scanner.text().equals("include") && scanner.isWhole()) {
          include(scanner, file);
        } else if (!included || !scanner.isAtRootEdge()) {
          growth.count(scanner.token(), included);
          tokens.add(scanner.token());
        }
      }
    } catch (ConflException e) {
      throw Failures.withPath(e, scanner.path());
    }
    return scanner;
  }

  private void include(NginxScanner scanner, ConfigFile from) throws IOException {
    Location at = scanner.location();
    if (scanner.arguments().size() != 1 || scanner.opensBlock()) {
      throw ResolveCode.BAD_INCLUDE.failure(
          at,
          Failures.past(at, "include"),
          "include takes one file name or glob",
          "end it with ';', and quote a name with spaces");
    }
    scanner.next();
    KeyPath block = scanner.path();
    Include include = Include.of(scanner.text(), at, from).withGlob(true).beside(includes.main());
    for (ConfigFile file : includes.find(include)) {
      NginxScanner inner = includes.read(file, in -> copy(new NginxScanner(in, block), file));
      scanner.ambiguousLabels.putAll(inner.ambiguousLabels);
    }
  }
}
