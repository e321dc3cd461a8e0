package io.confl.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.type.TypeReference;
import io.confl.jackson.bind.ConflProperty;
import io.confl.jackson.bind.Decoded;
import io.confl.jackson.bind.Primitive;
import io.confl.jackson.bind.UnknownKey;
import io.confl.jackson.bind.ValueType;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A counterpart to each example in the documentation of the Go library, lytics/confl. */
class GoLibraryExamplesTest {
  private final ConflMapper mapper = new ConflMapper();

  record Keeper(
      String name, @JsonProperty("employer") String firm, Instant hired, boolean retired) {}

  record Site(String quay, String town, int postcode) {}

  record Visit(String tide, String berth) {}

  record Harbour(
      String motto,
      Keeper keeper,
      @ConflProperty("address") Site site,
      Map<String, Visit> visits,
      List<String> flags,
      String notice) {}

  @Test
  void everyFormOfMemberBindsToNestedTypes() throws IOException {
    String text =
        """
        # four ways to set a value
        motto = Calm Waters
        motto2 : "fair winds"
        motto3 "deep keel"
        motto4 = "safe return"

        keeper {
          name = "night shift"          // on duty
          employer = "Port Trust"
          hired = 2011-09-14T06:00:00Z  # a date
        }
        // a block as JSON
        address : {
          "quay" : "North Mole",
          "town" : "Saltby"
        }
        visits {
          ferry : {
            tide = high
            berth = "b2"
          }
          trawler = {
            tide = low
            berth = "c7"
          }
        }
        flags = [
          "red",
          "?!"
        ]
        notice (
            slow down
            inside the wall
        )
        """;

    Decoded<Harbour> harbour = mapper.decode(text, Harbour.class);

    assertThat(harbour.value())
        .isEqualTo(
            new Harbour(
                "Calm Waters",
                new Keeper(
                    "night shift", "Port Trust", Instant.parse("2011-09-14T06:00:00Z"), false),
                new Site("North Mole", "Saltby", 0),
                Map.of("ferry", new Visit("high", "b2"), "trawler", new Visit("low", "c7")),
                List.of("red", "?!"),
                "slow down\ninside the wall"));
    assertThat(harbour.unknownKeys())
        .extracting(UnknownKey::path)
        .containsExactly("motto2", "motto3", "motto4");
  }

  record Buoy(int depth, List<String> lights, double drift, List<Integer> channels, Instant laid) {}

  @Test
  void aFlatListOfKeysBindsWhateverTheirCase() throws IOException {
    Buoy buoy =
        mapper.readValue(
            "// a buoy\nDepth = 12\nLights = [ \"red\", \"green\" ]\n\"Drift\" = 0.75\nChannels = [ 9, 16 ]\nLAID = 1999-03-01T12:30:00Z",
            Buoy.class);

    assertThat(buoy)
        .isEqualTo(
            new Buoy(
                12,
                List.of("red", "green"),
                0.75,
                List.of(9, 16),
                Instant.parse("1999-03-01T12:30:00Z")));
  }

  record Renamed(@ConflProperty("call_SIGN_old") String sign) {}

  @Test
  void anAnnotationMapsAnOddKey() throws IOException {
    assertThat(mapper.readValue("call_SIGN_old = \"GX7\"", Renamed.class).sign()).isEqualTo("GX7");
  }

  record Knots(int value) {
    @JsonCreator
    static Knots parse(String text) {
      return new Knots(Integer.parseInt(text.replace("kn", "")));
    }
  }

  record Crossing(Duration takes, Knots speed) {}

  record Timetable(List<Crossing> crossing) {}

  @Test
  void textBindsToDurationsAndToTypesThatParseThemselves() throws IOException {
    Timetable timetable =
        mapper.readValue(
            "crossing [\n\t{\n\t\ttakes = \"12m05s\"\n\t\tspeed = \"9kn\"\n\t},\n\t{ takes = 2h; speed = 14kn }\n]",
            Timetable.class);

    assertThat(timetable.crossing())
        .containsExactly(
            new Crossing(Duration.ofSeconds(725), new Knots(9)),
            new Crossing(Duration.ofHours(2), new Knots(14)));
  }

  @Test
  void aMapIsWrittenWithItsDateBareAndItsListOnOneLine() throws IOException {
    Map<String, Object> config = new LinkedHashMap<>();
    config.put("depths", List.of(3, 7, 12));
    config.put("surveyed", Instant.parse("2021-06-30T09:00:00Z"));
    config.put("chart", Map.of("sheet", "north"));

    assertThat(mapper.writeValueAsString(config))
        .isEqualTo(
            "depths = [3, 7, 12]\nsurveyed = 2021-06-30T09:00:00Z\nchart {\n  sheet = \"north\"\n}\n");
  }

  record Radio(List<Integer> channels, Instant licensed) {}

  record Station(String ip, Radio radio) {}

  @Test
  void theRootMayBeAMapOfRecords() throws IOException {
    Map<String, Station> stations =
        mapper.readValue(
            "east {\n\tip = \"192.0.2.1\"\n\t// its radio\n\tradio {\n\t\tChannels = [ 6, 8 ]\n\t\tLicensed = 1899-12-01T10:00:00Z\n\t}\n}\n\nwest { IP = \"192.0.2.2\" }",
            new TypeReference<>() {});

    assertThat(stations)
        .containsExactly(
            Map.entry(
                "east",
                new Station(
                    "192.0.2.1", new Radio(List.of(6, 8), Instant.parse("1899-12-01T10:00:00Z")))),
            Map.entry("west", new Station("192.0.2.2", null)));
  }

  record Register(List<String> order, Map<String, Primitive> ships) {}

  record Ship(int built) {}

  @Test
  void aPrimitiveIsBoundLaterAndTheMetadataKnowsItsKeys() throws IOException {
    Decoded<Register> register =
        mapper.decode("order = [\"Tern\"]\nships {\n\tTern { built = 1984 }\n}", Register.class);

    assertThat(register.isDefined("ships", "Tern", "built")).isTrue();
    assertThat(register.isDefined("ships", "tern")).isFalse();
    assertThat(register.keys()).containsExactly("order", "ships", "ships.Tern", "ships.Tern.built");
    assertThat(register.type("ships", "Tern", "built")).isEqualTo(ValueType.INTEGER);
    assertThat(register.unknownKeys())
        .extracting(UnknownKey::path)
        .containsExactly("ships.Tern.built");
    assertThat(register.value().ships().get("Tern").as(Ship.class)).isEqualTo(new Ship(1984));
    assertThat(register.unknownKeys()).isEmpty();
  }
}
