package io.confl.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.confl.bind.internal.schema.ScalarSchemas;
import io.confl.dialect.internal.Units;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.bind.ByteSize;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SchemaCheckTest {
  @TempDir Path folder;

  private Path write(String name, String json) throws IOException {
    return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
  }

  /** Each problem as "line:column message; hint". */
  private List<String> check(String schema, String config, String... options) throws IOException {
    write("app.json", schema);
    Path file = Files.writeString(folder.resolve("app.conf"), "#:schema ./app.json\n" + config);
    return problems(Stream.concat(Stream.of(options), Stream.of(file)).toArray());
  }

  private static List<String> problems(Object... arguments) throws IOException {
    Run run =
        Run.confl(
            Stream.concat(Stream.of("check", "--format", "json"), Stream.of(arguments)).toArray());
    List<String> problems = new ArrayList<>();
    for (JsonNode each : new ObjectMapper().readTree(run.out())) {
      String hint = each.get("hint").asText();
      problems.add(
          each.get("line")
              + ":"
              + each.get("column")
              + " "
              + each.get("message").asText()
              + (hint.isEmpty() ? "" : "; " + hint));
    }
    assertThat(run.status()).isEqualTo(run.out().contains("\"severity\":\"error\"") ? 1 : 0);
    return problems;
  }

  private static final String SERVERS =
      """
      {'type':'object', 'additionalProperties':false, 'properties':{
        'level':{'enum':['debug','info']}, 'idleTime':{'type':'string','format':'duration'},
        'token':{'type':'string','pattern':'^[a-f]+$'}, 'tags':{'type':'array','items':{'type':'string'},'maxItems':2},
        'db':{'$ref':'#/$defs/server'}, 'server':{'type':'array','items':{'$ref':'#/$defs/server'}}},
       '$defs':{'server':{'type':'object', 'required':['host'], 'additionalProperties':false, 'properties':{
        'host':{'type':'string'}, 'port':{'type':'integer','maximum':65535}, 'tls':{'type':'boolean'}}}}}""";

  @Test
  void aWrittenSchemaTakesWhatTheMapperWould() throws IOException {
    String config =
        "LEVEL Info\nidle-time 250ms\ntags a\ntags 7\ndb.host x\ndb { tls on }\nserver { host a; port \"80\" }\nserver { host b }";
    assertThat(check(SERVERS, config)).isEmpty();
    assertThat(
            check(
                SERVERS, "server { host a; port 80; tls off; }\nidle_time 1h;", "--from", "nginx"))
        .isEmpty();
    assertThat(check(SERVERS, "server { host = a; }\nidle_time = 10s;", "--from", "ucl")).isEmpty();
    assertThat(check(SERVERS, "db { host: a, tls: on }\nidle_time: \"10s\"", "--from", "nats"))
        .isEmpty();
  }

  @Test
  void reportsEveryViolationAtItsLineWithoutItsValue() throws IOException {
    String config =
        "level inof\nidle_time 30\ntoken hunter2\ntags [a, b, c]\nserver { host a; port 70000 }\nserver {\n  hots b\n  tls hunter2\n}\ndb.port x\n";
    assertThat(check(SERVERS, config))
        .containsExactly(
            "2:7 expected one of debug, info (at level); did you mean info?",
            "3:11 a duration needs a unit (at idle_time); " + Units.DEFAULT.durationHint(),
            "4:7 expected text that matches ^[a-f]+$ (at token)",
            "5:1 expected 2 or fewer elements (at tags)",
            "6:23 expected at most 65535 (at server[0].port)",
            "7:1 the key host is missing (at server[1]); it is required",
            "8:3 unknown key server[1].hots; did you mean host?",
            "9:7 expected true or false, but found text (at server[1].tls)",
            "11:1 the key host is missing (at db); it is required",
            "11:9 expected a whole number, but found text (at db.port)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"oneOf", "anyOf"})
  void blamesOnlyTheFormThatWasMeant(String keyword) throws IOException {
    String schema =
        """
        {'properties':{'size':{'%1$s':[{'const':'auto'},{'type':'integer','minimum':1}]}, 'store':{'%1$s':[
          {'properties':{'kind':{'const':'disk'},'maxSize':{'type':'integer'}},'additionalProperties':false},
          {'properties':{'kind':{'const':'cloud'},'region':{'type':'string'}},'additionalProperties':false,'required':['region']}]}}}"""
            .formatted(keyword);
    assertThat(check(schema, "size auto\nstore { kind disk; max_size \"5\" }")).isEmpty();
    assertThat(check(schema, "size 0\nstore { kind cloud; max_size 5 }"))
        .containsExactly(
            "2:6 expected at least 1 (at size)",
            "3:1 the key region is missing (at store); it is required",
            "3:21 unknown key store.max_size");
    assertThat(check(schema, "size big\nstore { kind dsik }"))
        .containsExactly(
            "2:6 expected auto or a whole number (at size)",
            "3:14 expected one of disk, cloud (at store.kind); did you mean disk?");
  }

  @Test
  void followsConditionsPatternsOlderDraftsAndOtherFiles() throws IOException {
    write("port.json", "{'definitions':{'port':{'type':'integer','minimum':1}}}");
    String schema =
        """
        {'$schema':'http://json-schema.org/draft-07/schema#', 'properties':{'tls':{'type':'boolean'},'old':false},
         'patternProperties':{'_port$':{'$ref':'port.json#/definitions/port'}},
         'if':{'properties':{'tls':{'const':true}},'required':['tls']}, 'then':{'required':['cert']}}""";
    assertThat(check(schema, "tls off\nadmin_port \"81\"")).isEmpty();
    assertThat(check(schema, "tls on\nadmin_port 0\nold 1"))
        .containsExactly(
            "2:1 the key cert is missing; it is required",
            "3:12 expected at least 1 (at admin_port)",
            "4:1 the schema does not allow this here (at old); remove it");
  }

  @JsonSubTypes({
    @JsonSubTypes.Type(value = Circle.class, name = "circle"),
    @JsonSubTypes.Type(value = Square.class, name = "square")
  })
  interface Shape {}

  record Circle(int radius) implements Shape {}

  record Square(int side) implements Shape {}

  static class Drawing {
    @JsonTypeInfo(
        use = JsonTypeInfo.Id.NAME,
        include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
        property = "kind")
    public Shape beside;

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    public Shape pair;

    @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
    public Shape deduced;

    @JsonFormat(pattern = "dd.MM.yyyy")
    public LocalDate drawn;

    public Map<String, String> header;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      kind square; beside { SIDE 1 }   | true
      kind circle; beside { side 1 }   | false
      beside { side 1 }                | false
      pair = [square, { side 1 }]      | true
      pair = [circle, { side 1 }]      | false
      deduced { Side 1 }               | true
      deduced { side x }               | false
      drawn = 31.01.2030               | true
      header.Host = x                  | true
      """)
  void agreesWithTheMapperOnTheRarerShapes(String config, boolean isValid) throws IOException {
    ConflMapper mapper = new ConflMapper();
    assertThat(check(mapper.schema(Drawing.class).toString(), config).isEmpty()).isEqualTo(isValid);
    assertThat(catchThrowable(() -> mapper.readValue(config, Drawing.class)) == null)
        .isEqualTo(isValid);
  }

  @Test
  void oneValueMayBreakSeveralRules() throws IOException {
    String schema =
        "{'properties':{'p':{'type':'string','minLength':8,'pattern':'[0-9]'},'n':{'type':'number','x-confl-type':'double','maximum':5}}}";
    assertThat(check(schema, "p hunter\nn NaN"))
        .containsExactly(
            "2:3 expected a length of at least 8 (at p)",
            "2:3 expected text that matches [0-9] (at p)",
            "3:3 expected at most 5 (at n)");
  }

  @Test
  void anotherValidatorTakesTheSchemaToo() {
    record Cache(Duration ttl, ByteSize size, Integer shards) {}
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(new ConflMapper().schema(Cache.class));
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    assertThat(schema.validate(json.put("ttl", "1h 30m").put("size", "1.5MiB").putNull("shards")))
        .isEmpty();
    assertThat(schema.validate(json.put("ttl", "PT5S").put("size", 512).put("shards", 2)))
        .isEmpty();
    assertThat(schema.validate(json.put("ttl", "30").put("size", "big").put("shard", 2)))
        .hasSize(3);
  }

  @Test
  void theOptionWinsAndAnIncludedFileIsBlamedForItsOwnLines() throws IOException {
    Path schema = write("given.json", SERVERS);
    Path part = Files.writeString(folder.resolve("db.conf"), "db {\n  host x\n  port ${limit}\n}");
    Path file =
        Files.writeString(folder.resolve("app.conf"), "#:schema absent.json\ninclude \"db.conf\"");
    assertThat(
            Run.confl(
                    "check",
                    "--schema",
                    schema,
                    "--include-root",
                    folder,
                    "--var",
                    "limit=70000",
                    file)
                .failure(1))
        .startsWith(part + ":3:8: expected at most 65535");
  }

  @Test
  void aSyntaxErrorIsNotFollowedByMissingKeys() throws IOException {
    assertThat(check(SERVERS, "db {\n  host = \"x\n}")).singleElement().asString().startsWith("3:");
  }

  @Test
  void onlyTheFirstDocumentOfASpringFileNeedsTheRequiredKeys() throws IOException {
    assertThat(
            check(
                "{'required':['a'],'properties':{'b':{'type':'integer'}}}",
                "a 1\n#---\nspring.config.activate.on-profile dev\nb x"))
        .containsExactly("5:3 expected a whole number, but found text (at b)");
  }

  @Test
  void fetchesNoUrl() throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server
          .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
          .configureBlocking(false);
      String host = "127.0.0.1:" + server.socket().getLocalPort();
      for (String schema :
          List.of(
              "{'$ref':'http://%s/a.json'}",
              "{'$schema':'http://%s/a.json'}",
              "{'$id':'http://%s/a.json','$ref':'b.json'}",
              "{'$ref':'file://%s/a.json'}",
              "{'$ref':'jar:http://%s/a.jar!/a.json'}",
              "{'$dynamicRef':'http://%s/a.json#a'}")) {
        assertThat(check(schema.formatted(host), "a 1"))
            .as(schema)
            .singleElement()
            .asString()
            .contains("no URL is fetched");
      }
      for (String name : List.of("http://user:hunter2@%s/a.json", "//%s/a.json")) {
        Path file = Files.writeString(folder.resolve("b.conf"), "#:schema " + name.formatted(host));
        assertThat(problems(file))
            .singleElement()
            .asString()
            .contains("no URL is fetched")
            .doesNotContain("hunter2");
      }
      assertThat(server.accept()).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      password=hunter2                          | is not JSON
      ['hunter2']                               | cannot be used
      {'type':'hunter2'}                        | is not valid JSON Schema; see #/type
      {'multipleOf':1e-999999999}               | is not valid JSON Schema; see #/multipleOf
      {'$ref':'secret.txt'}                     | must end in .json
      {'$ref':'secret.json'}                    | secret.json is not JSON
      {'$ref':'folder.json'}                    | is not a plain file
      {'$ref':'absent.json'}                    | absent.json does not exist
      {'$ref':'#/$defs/absent'}                 | leads nowhere
      {'$ref':'#'}                              | recurses without end
      {'additionalProperties':{'pattern':'^(.*a){25}b'}} | takes too long
      """)
  void aBadSchemaIsAnErrorThatQuotesNoFile(String schema, String reason) throws IOException {
    write("secret.txt", "{'const':'hunter2'}");
    write("secret.json", "hunter2");
    Files.createDirectory(folder.resolve("folder.json"));
    assertThat(check(schema, "a " + "a".repeat(60)))
        .singleElement()
        .asString()
        .startsWith("1:1 the schema ./app.json cannot be used")
        .contains(reason)
        .doesNotContain("hunter2");
  }

  @Test
  void referencesThatDoubleTheWorkAreGivenUp() throws IOException {
    StringBuilder levels = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      levels.append(
          "'d%d':{'allOf':[{'$ref':'#/$defs/d%2$d'},{'$ref':'#/$defs/d%2$d'}]},"
              .formatted(i, i + 1));
    }
    assertThat(
            check("{'$ref':'#/$defs/d0','$defs':{" + levels + "'d60':{'type':'string'}}}", "a 1"))
        .singleElement()
        .asString()
        .contains("takes too long");
  }

  @Test
  void aSchemaCannotHaveAHostLookedUpOrAClassLoaded() {
    assertThat(
            Stream.of("InetAddress", "InetSocketAddress", "URL", "Class")
                .map(ScalarSchemas::typeNamed))
        .containsOnlyNulls();
  }
}
