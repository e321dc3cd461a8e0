package io.confl.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.compatibility.Models.App;
import io.confl.compatibility.Models.Db;
import io.confl.compatibility.Models.Server;
import io.confl.compatibility.Outcome.Status;
import io.confl.dialect.Dialect;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflFactoryBuilder;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflReadFeature;
import io.confl.jackson.ConflWriteFeature;
import io.confl.resolve.Resolver;
import io.confl.syntax.DuplicateKeys;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A program written against the released API. It is loaded once with each version. */
public final class Probe implements Function<Sample, List<Outcome>> {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> WRITABLE = List.of("CONFL", "NGINX", "UCL");
  private static final List<Object> NEW_VALUES =
      List.of(
          "x",
          "two words",
          "",
          "1",
          "a;b",
          "it's",
          "a\nb",
          7,
          2.5,
          true,
          List.of("p", "q"),
          Map.of("k", "v"));

  private interface Call {
    Object run() throws IOException;
  }

  private final Map<String, ObjectMapper> mappers = new HashMap<>();
  private final List<Outcome> outcomes = new ArrayList<>();
  private Sample sample;

  @Override
  public List<Outcome> apply(Sample next) {
    sample = next;
    outcomes.clear();
    switch (sample.kind()) {
      case UNTYPED -> {
        readUntyped();
        if (WRITABLE.contains(sample.dialect())) {
          formatAndEdit();
        }
      }
      case READ_ONLY -> readUntyped();
      case TYPED -> bind();
      case VALUE -> write();
    }
    return List.copyOf(outcomes);
  }

  private void readUntyped() {
    boolean readable = observe(Way.PLAIN, "default", () -> tree(plain("default", b -> b)));
    for (String policy : List.of("LAST_WINS", "COLLECT", "MERGE", "FAIL")) {
      ObjectMapper mapper = plain(policy, b -> b.duplicateKeys(DuplicateKeys.valueOf(policy)));
      // To refuse a repeat is what FAIL is for, so there the refusal is the result.
      boolean strict = readable && policy.equals("FAIL");
      observe(Way.PLAIN, policy, () -> strict ? treeOrRepeat(mapper) : tree(mapper));
      observe(
          Way.RESOLVED,
          policy,
          () ->
              tree(
                  new ObjectMapper(
                      resolving().duplicateKeys(DuplicateKeys.valueOf(policy)).build())));
    }
    observe(
        Way.PLAIN, "raw", () -> tree(plain("raw", b -> b.enable(ConflReadFeature.RAW_STRINGS))));
    observe(Way.RESOLVED, "default", () -> tree(new ObjectMapper(resolving().build())));
    observe(Way.UNTYPED, "tree", () -> tree(binder()));
    observe(Way.UNTYPED, "object", () -> JSON.writeValueAsString(read(binder(), Object.class)));
  }

  private Object treeOrRepeat(ObjectMapper mapper) {
    try {
      return tree(mapper);
    } catch (IOException refused) {
      return "a key is repeated";
    }
  }

  private void formatAndEdit() {
    List<String> paths = new ArrayList<>();
    Call value =
        () -> {
          JsonNode tree = JSON.valueToTree(document().get(""));
          collectPaths("", tree, paths);
          return tree;
        };
    if (!observe(Way.DOCUMENT, "get", value)) {
      return;
    }
    observe(Way.FORMAT, "format", () -> document().format());
    Random random = new Random(sample.text().hashCode());
    Object fresh = NEW_VALUES.get(random.nextInt(NEW_VALUES.size()));
    edit("set added to " + fresh, d -> d.set("added", fresh));
    if (!paths.isEmpty()) {
      String path = paths.get(random.nextInt(paths.size()));
      edit("set " + path + " to " + fresh, d -> d.set(path, fresh));
      edit("set " + path + ".added to " + fresh, d -> d.set(path + ".added", fresh));
      edit("add " + fresh + " as " + path, d -> d.add(path, fresh));
      edit("append " + fresh + " to " + path, d -> d.append(path, fresh));
      edit("insert " + fresh + " before " + path, d -> d.insertBefore(path, fresh));
      edit("comment " + path, d -> d.setComment(path, "A note."));
      edit("remove " + path, d -> d.remove(path));
    }
  }

  private static void collectPaths(String path, JsonNode node, List<String> paths) {
    if (!path.isEmpty()) {
      paths.add(path);
    }
    for (Map.Entry<String, JsonNode> member : node.properties()) {
      String key = member.getKey();
      String step = key.matches("\\w+") ? key : JSON.valueToTree(key).toString();
      collectPaths(path.isEmpty() ? step : path + "." + step, member.getValue(), paths);
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      collectPaths(path + "[" + i + "]", node.get(i), paths);
    }
  }

  private void edit(String name, ConflDocument.Edits edit) {
    observe(
        Way.EDIT,
        name,
        () -> {
          ConflDocument document = document();
          edit.applyTo(document);
          return document;
        });
  }

  private void bind() {
    if (sample.file() != null) {
      ObjectMapper mapper =
          mappers.computeIfAbsent(
              sample.root().toString(), root -> new ConflMapper(resolving().build()));
      observe(Way.RESOLVED_TYPED, "read", () -> read(mapper, App.class));
      observe(Way.RESOLVED, "default", () -> tree(new ObjectMapper(resolving().build())));
    } else if (observe(Way.TYPED, "read", this::app)) {
      for (String policy : List.of("LAST_WINS", "COLLECT", "MERGE")) {
        ObjectMapper mapper =
            mappers.computeIfAbsent(
                sample.dialect() + " bound under " + policy,
                unused ->
                    new ConflMapper(
                        ConflFactory.builder()
                            .dialect(Dialect.valueOf(sample.dialect()))
                            .duplicateKeys(DuplicateKeys.valueOf(policy))
                            .build()));
        observe(Way.TYPED, policy, () -> read(mapper, App.class));
      }
      observe(Way.WRITE, "bean", () -> binder().writeValueAsString(app()));
      update("nothing", app -> app);
      update("name", app -> app.with("new name", app.allowedHosts(), app.server(), app.db()));
      update("hosts", app -> app.with(app.name(), List.of("a", "z"), app.server(), app.db()));
      Db db = new Db("jdbc:h2:mem", 9, Duration.ofSeconds(90));
      update("db", app -> app.with(app.name(), app.allowedHosts(), app.server(), db));
      List<Server> servers = List.of(new Server("a", 80, null), new Server("z", null, null));
      update("servers", app -> app.with(app.name(), app.allowedHosts(), servers, null));
    }
  }

  private void update(String name, UnaryOperator<App> change) {
    observe(Way.UPDATE, name, () -> binder().update(document(), change.apply(app())));
  }

  private void write() {
    write("default", b -> b);
    write("minimal", b -> b.enable(ConflWriteFeature.MINIMAL_QUOTES));
    write("styled", b -> b.enable(ConflWriteFeature.SEMICOLONS).separator(' ').indent("\t"));
  }

  private void write(String name, UnaryOperator<ConflFactoryBuilder> options) {
    observe(
        Way.WRITE,
        name,
        () -> plain(name, options).writeValueAsString(JSON.readTree(sample.text())));
  }

  private boolean observe(Way way, String variant, Call call) {
    Outcome outcome;
    try {
      outcome = new Outcome(way, variant, Status.DONE, String.valueOf(call.run()));
    } catch (IOException | IllegalArgumentException e) {
      outcome = new Outcome(way, variant, Status.REFUSED, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      outcome = new Outcome(way, variant, Status.CRASHED, e.toString());
    }
    outcomes.add(outcome);
    return outcome.status() == Status.DONE;
  }

  private App app() throws IOException {
    return read(binder(), App.class);
  }

  private JsonNode tree(ObjectMapper mapper) throws IOException {
    return sample.file() == null
        ? mapper.readTree(sample.text())
        : mapper.readTree(sample.file().toFile());
  }

  private <T> T read(ObjectMapper mapper, Class<T> type) throws IOException {
    return sample.file() == null
        ? mapper.readValue(sample.text(), type)
        : mapper.readValue(sample.file().toFile(), type);
  }

  private ConflDocument document() throws IOException {
    return ConflDocument.builder().dialect(Dialect.valueOf(sample.dialect())).parse(sample.text());
  }

  private ObjectMapper plain(String name, UnaryOperator<ConflFactoryBuilder> options) {
    return mappers.computeIfAbsent(
        sample.dialect() + name, key -> new ObjectMapper(options.apply(factory()).build()));
  }

  private ConflMapper binder() {
    return (ConflMapper)
        mappers.computeIfAbsent(sample.dialect(), key -> new ConflMapper(factory().build()));
  }

  private ConflFactoryBuilder factory() {
    return ConflFactory.builder().dialect(Dialect.valueOf(sample.dialect()));
  }

  private ConflFactoryBuilder resolving() {
    Resolver.Builder resolver =
        Resolver.builder().variables(sample.variables()).environment(Map.of("PORT", "8080"));
    if (sample.root() != null) {
      resolver.includeRoot(sample.root());
    }
    return factory().resolver(resolver.build());
  }
}
