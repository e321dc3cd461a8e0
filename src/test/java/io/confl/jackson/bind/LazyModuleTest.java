package io.confl.jackson.bind;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.confl.jackson.ConflMapper;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LazyModuleTest {
  record Times(
      ZoneId zone,
      Month month,
      Map<LocalDate, Instant> days,
      Map<ZonedDateTime, Duration> starts) {}

  @Test
  void timesAreReadAndWrittenAsByTheRealModule() throws IOException {
    ZoneId paris = ZoneId.of("Europe/Paris");
    Times times =
        new Times(
            paris,
            Month.MAY,
            Map.of(LocalDate.EPOCH, Instant.EPOCH),
            Map.of(Instant.EPOCH.atZone(paris), Duration.ofHours(1)));
    ConflMapper mapper = new ConflMapper();
    ConflMapper real =
        ConflMapper.builder()
            .disable(MapperFeature.IGNORE_DUPLICATE_MODULE_REGISTRATIONS)
            .addModule(new JavaTimeModule())
            .build();
    String text = real.writeValueAsString(times);

    assertThat(mapper.writeValueAsString(times)).isEqualTo(text);
    assertThat(mapper.readValue(text, Times.class)).isEqualTo(real.readValue(text, Times.class));
  }

  @Test
  void addingTheRealModuleChangesNothing() throws IOException {
    ConflMapper mapper = ConflMapper.builder().addModule(new JavaTimeModule()).build();

    assertThat(mapper.readValue("5s 1", new TypeReference<Map<Duration, Integer>>() {}))
        .containsOnlyKeys(Duration.ofSeconds(5));
  }

  record Maybe(
      Optional<List<String>> names,
      Optional<String> absent,
      OptionalInt port,
      OptionalDouble ratio) {}

  @Test
  void optionalsAndStreamsAreReadAndWrittenAsByTheRealModule() throws IOException {
    ConflMapper mapper = new ConflMapper();
    ConflMapper real =
        ConflMapper.builder()
            .disable(MapperFeature.IGNORE_DUPLICATE_MODULE_REGISTRATIONS)
            .addModule(new Jdk8Module())
            .build();
    Maybe maybe =
        new Maybe(
            Optional.of(List.of("a")),
            Optional.empty(),
            OptionalInt.of(80),
            OptionalDouble.empty());

    assertThat(mapper.writeValueAsString(maybe)).isEqualTo(real.writeValueAsString(maybe));
    assertThat(mapper.readValue("names a; port 80", Maybe.class)).isEqualTo(maybe);
    assertThat(mapper.writeValueAsString(Map.of("a", List.of(Stream.of("x"), IntStream.of(1)))))
        .isEqualTo(mapper.writeValueAsString(Map.of("a", List.of(List.of("x"), List.of(1)))));
  }
}
