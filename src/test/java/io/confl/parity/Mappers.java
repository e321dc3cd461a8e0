package io.confl.parity;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.confl.jackson.ConflFactory;
import io.confl.jackson.ConflMapper;
import java.util.List;

/**
 * The three mappers under one setting. All have the defaults that {@code ConflMapper} documents.
 */
record Mappers(ObjectMapper json, ObjectMapper plain, ConflMapper confl) {
  static Mappers with(Setting setting) {
    Mappers mappers =
        new Mappers(
            alike(new ObjectMapper()),
            alike(new ObjectMapper(new ConflFactory())),
            new ConflMapper());
    for (ObjectMapper mapper : List.of(mappers.json, mappers.plain, mappers.confl)) {
      mapper.setInjectableValues(new InjectableValues.Std().addValue("given", "injected"));
      mapper.setFilterProvider(
          new SimpleFilterProvider().setDefaultFilter(SimpleBeanPropertyFilter.serializeAll()));
      setting.change().accept(mapper);
    }
    return mappers;
  }

  private static ObjectMapper alike(ObjectMapper mapper) {
    return mapper
        .registerModules(new JavaTimeModule(), new Jdk8Module())
        .setDefaultPropertyInclusion(
            JsonInclude.Value.construct(JsonInclude.Include.NON_ABSENT, JsonInclude.Include.ALWAYS))
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID)
        .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS);
  }
}
