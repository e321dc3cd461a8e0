package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.confl.jackson.ConflMapper;
import io.confl.jackson.ConflModule;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JacksonFeaturesTest {
  private static final ConflMapper MAPPER = new ConflMapper();

  record Disk(String version, int maxFiles) {}

  static class Address {
    public String hostName;
    public String version;
    public List<Integer> port;
  }

  static class Middle {
    @JsonUnwrapped(prefix = "db_")
    public Address address;

    public Duration wait;
  }

  static class Outer {
    public String name;
    @JsonUnwrapped public Middle middle;
  }

  private static List<String> strays(Decoded<?> decoded) {
    return decoded.unknownKeys().stream()
        .map(k -> k.line() + " " + k.path() + " " + k.suggestion())
        .toList();
  }

  @Test
  void unwrappedBeansShareTheirBlock() throws IOException {
    String text =
        "db-host-name h\ndb_port 1\nname n\ndb_version 1.10\nwiat 1s\ndb_port 2\ndb_prot 3";
    Decoded<Outer> decoded = MAPPER.decode(text, Outer.class);
    Address address = decoded.value().middle.address;
    assertThat(List.of(address.hostName, address.version, address.port))
        .hasToString("[h, 1.10, [1, 2]]");
    assertThat(strays(decoded)).containsExactly("5 wiat wait", "7 db_prot db_port");
    assertThatThrownBy(() -> MAPPER.readValue("name n\ndb_port x", Outer.class))
        .hasMessageStartingWith("line 2, column 9")
        .hasMessageEndingWith("(at db_port[0])");
  }

  @Test
  void aRecordTakesAnUnwrappedPart() throws IOException {
    assumeTrue(new ObjectMapper().version().getMinorVersion() >= 19, "Jackson can from 2.19");
    record Whole(String name, @JsonUnwrapped Disk disk) {}
    Decoded<Whole> decoded = MAPPER.decode("max_files 1; nmae a; version 1.10", Whole.class);
    assertThat(decoded.value().disk()).isEqualTo(new Disk("1.10", 1));
    assertThat(strays(decoded)).containsExactly("1 nmae name");
  }

  record Styles(
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", visible = true) Shape visible,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, defaultImpl = Round.class) Shape fallback,
      @JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION) Shape deduced,
      @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
          Shape wrapped,
      @JsonTypeInfo(
              use = JsonTypeInfo.Id.NAME,
              include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
              property = "outerKind")
          Shape external) {}

  @JsonSubTypes({
    @JsonSubTypes.Type(value = Round.class, name = "round"),
    @JsonSubTypes.Type(value = Named.class, name = "named")
  })
  interface Shape {}

  record Round(String version, int maxFiles) implements Shape {}

  record Named(String kind, String label) implements Shape {}

  @Test
  void everyStyleOfTypeIdKeepsPlacesAndText() throws IOException {
    String text =
        """
        visible { label 1.10; lable x; kind named }
        fallback { version 1.10; max_fils 1 }
        deduced { max_fils 1; version 1.10 }
        wrapped round { version 1.10; max_fils 1 }
        external { version 1.10; max_fils 1 }
        outer_kind round
        """;
    Decoded<Styles> decoded = MAPPER.decode(text, Styles.class);
    Round round = new Round("1.10", 0);
    assertThat(decoded.value())
        .isEqualTo(new Styles(new Named("named", "1.10"), round, round, round, round));
    assertThat(strays(decoded))
        .containsExactly(
            "1 visible.lable label",
            "2 fallback.max_fils maxFiles",
            "3 deduced.max_fils maxFiles",
            "4 wrapped.round.max_fils maxFiles",
            "5 external.max_fils maxFiles");
  }

  @JsonDeserialize(builder = Built.Builder.class)
  record Built(int maxSize) {
    static class Builder {
      private int size;

      public Builder withMaxSize(int value) {
        size = value;
        return this;
      }

      public Built build() {
        return new Built(size);
      }
    }
  }

  @Test
  void buildersBind() throws IOException {
    Decoded<Built> decoded = MAPPER.decode("max_size 0x10\nmax_sise 1", Built.class);
    assertThat(decoded.value()).isEqualTo(new Built(16));
    assertThat(strays(decoded)).containsExactly("2 max_sise maxSize");
  }

  static class Settings {
    @JsonProperty(required = true)
    public String name = "kept";

    @JsonMerge public Address address = new Address();
    public Inner inner;

    @SuppressWarnings("ClassCanBeStatic")
    public class Inner {
      public int size;
    }
  }

  @Test
  void readersUpdateAndIterate() throws IOException {
    Settings settings = new Settings();
    settings.address.version = "kept";
    MAPPER.readerForUpdating(settings).readValue("address { host_name h }\ninner { size 0x2 }");
    assertThat(
            List.of(
                settings.name,
                settings.address.version,
                settings.address.hostName,
                settings.inner.size))
        .hasToString("[kept, kept, h, 2]");
    assertThatThrownBy(() -> MAPPER.readerForUpdating(settings).readValue("nmae a; adress {}"))
        .isInstanceOf(UnknownKeysException.class)
        .hasMessageContainingAll("nmae", "adress");
    try (MappingIterator<Disk> disks =
        MAPPER.readerFor(Disk.class).readValues("[{max_files 1}\n{fils 2}]")) {
      assertThat(disks.nextValue().maxFiles()).isEqualTo(1);
      assertThatThrownBy(disks::nextValue).hasMessage("line 2, column 2: unknown key [1].fils");
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Mixed(Duration maxWait, ByteSize size, byte[] key, Map<String, Object> rest) {}

  @Test
  void convertsValuesAndTrees() throws IOException {
    Map<String, Object> rest =
        Map.of("a", 5L, "b", 0.1f, "c", new BigDecimal("1.10"), "d", Double.NaN);
    Mixed mixed =
        MAPPER.convertValue(
            Map.of(
                "max_wait",
                Duration.ofSeconds(9),
                "SIZE",
                "1k",
                "key",
                new byte[] {1},
                "rest",
                rest),
            Mixed.class);
    assertThat(List.of(mixed.maxWait(), mixed.size(), mixed.key()[0]))
        .hasToString("[PT9S, 1KiB, 1]");
    assertThat(mixed.rest()).isEqualTo(rest);
    assertThat(MAPPER.treeToValue(MAPPER.readTree("max-files 0x10"), Disk.class).maxFiles())
        .isEqualTo(16);
    assertThatThrownBy(() -> MAPPER.treeToValue(MAPPER.readTree("max_file 1"), Disk.class))
        .hasMessage("unknown key max_file; did you mean maxFiles?");
    assertThatThrownBy(() -> MAPPER.convertValue(Map.of("maxFiles", 1.5), Disk.class))
        .hasMessage("expected a whole number, but found a number with a fraction (at maxFiles)");
  }

  @Test
  void theModuleWorksOnOtherMappers() throws IOException {
    ObjectMapper json = new ObjectMapper().registerModule(new ConflModule());
    assertThat(json.readValue("{\"version\": 1.10, \"max_files\": \"1_0\"}", Disk.class))
        .isEqualTo(new Disk("1.10", 10));
    assertThatThrownBy(() -> json.readValue("{\"a\": 1,\n \"b\": 2}", Disk.class))
        .hasMessage("line 1, column 2: unknown key a\nline 2, column 2: unknown key b");
    assertThat(json.writeValueAsString(List.of(Duration.ofMinutes(90), new ByteSize(2048))))
        .isEqualTo("[\"1h30m\",\"2KiB\"]");
    ObjectMapper yaml = new YAMLMapper().registerModule(new ConflModule());
    assertThat(yaml.readValue("visible: !named\n  LABEL: x\n", Styles.class).visible())
        .isEqualTo(new Named(null, "x"));
  }

  static class Split extends JsonDeserializer<List<String>> {
    @Override
    public List<String> deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      if (parser.getText().isEmpty()) {
        return context.reportInputMismatch(this, "name at least one host");
      }
      return List.of(parser.getText().split(",", -1));
    }
  }

  static class ViaTree extends JsonDeserializer<Disk> {
    @Override
    public Disk deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      return context.readTreeAsValue(context.readTree(parser).get("inner"), Disk.class);
    }
  }

  record Custom(
      @JsonDeserialize(using = Split.class) List<String> hosts,
      @JsonDeserialize(using = ViaTree.class) Disk disk) {}

  @Test
  void aUsersDeserializerSeesTheValueAsItIs() throws IOException {
    Decoded<Custom> decoded =
        MAPPER.decode("hosts = a,b\ndisk { inner { max_files 1; x 2 } }", Custom.class);
    assertThat(decoded.value()).isEqualTo(new Custom(List.of("a", "b"), new Disk(null, 1)));
    assertThat(strays(decoded)).containsExactly("2 disk.inner.x null");
    assertThatThrownBy(() -> MAPPER.readValue("hosts ''", Custom.class))
        .hasMessage("line 1, column 7: name at least one host (at hosts)");
  }

  @Test
  void aProblemHandlerSeesUnknownKeysFirst() throws IOException {
    DeserializationProblemHandler extensions =
        new DeserializationProblemHandler() {
          @Override
          public boolean handleUnknownProperty(
              DeserializationContext context,
              JsonParser parser,
              JsonDeserializer<?> deserializer,
              Object bean,
              String key)
              throws IOException {
            return key.startsWith("x-") && parser.getText().equals("1");
          }
        };
    ConflMapper mapper = ConflMapper.builder().addHandler(extensions).build();
    assertThat(strays(mapper.decode("x-a 1; y 1; max_files 2", Disk.class)))
        .containsExactly("1 y null");
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static class Peer {
    public String id;
    public Peer next;
  }

  @Test
  void objectIdsResolveForwards() throws IOException {
    Peer[] peers = MAPPER.readValue("[{ID a; next b}, {id b; next a}]", Peer[].class);
    assertThat(peers[0].next).isSameAs(peers[1]);
    assertThat(peers[1].next).isSameAs(peers[0]);
  }

  @Test
  void aCopyHasAFactoryOfItsOwn() throws IOException {
    ConflMapper used = new ConflMapper();
    used.readValue("max_files 1", Disk.class);
    for (ConflMapper mapper : List.of(used.copy(), new ConflMapper(used.getFactory()))) {
      assertThat(mapper.decode("max_files 2", Disk.class).value().maxFiles()).isEqualTo(2);
      assertThat(mapper.getFactory().getCodec()).isSameAs(mapper);
    }
  }
}
