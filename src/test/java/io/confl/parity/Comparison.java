package io.confl.parity;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.confl.document.ConflDocument;
import io.confl.jackson.ConflMapper;
import io.confl.parity.Shape.Input;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Runs every shape through the three mappers, and gathers where ours are at fault. */
final class Comparison {
  private static final List<Shape> SHAPES = Shapes.all();
  private static final Mappers DEFAULT = Mappers.with(Setting.DEFAULTS);

  private final IdentityHashMap<Input, Result> byDefault = new IdentityHashMap<>();
  private final Set<Input> departing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, List<String>> settingsByFault = new LinkedHashMap<>();

  Comparison() {
    for (Shape shape : SHAPES) {
      for (Input input : shape.inputs()) {
        Result json = read(DEFAULT.json(), shape, input);
        byDefault.put(input, json);
        if (!read(DEFAULT.confl(), shape, input).agreesWith(json)) {
          departing.add(input);
        }
      }
    }
  }

  /** What JSON binds we bind alike, and what a setting forbids stays forbidden. */
  Comparison reading(List<Setting> settings) {
    for (Setting setting : settings) {
      Mappers mappers = Mappers.with(setting);
      for (Shape shape : SHAPES) {
        if (setting.bearsOn(shape)) {
          shape.inputs().forEach(input -> compareReading(setting, mappers, shape, input));
        }
      }
    }
    return this;
  }

  private void compareReading(Setting setting, Mappers mappers, Shape shape, Input input) {
    Result json = read(mappers.json(), shape, input);
    Result plain = read(mappers.plain(), shape, input);
    Trial plainly = new Trial(setting, shape, input, json, plain);
    if ((!plain.agreesWith(json) || plain.isCrash() != json.isCrash())
        && !Departures.mayBindPlainly(plainly)) {
      report("the plain mapper differs", plainly);
    }

    Result ours = read(mappers.confl(), shape, input);
    Trial trial = new Trial(setting, shape, input, json, ours);
    if (ours.isCrash() && !json.isCrash()) {
      report("crashes", trial);
    } else if (trial.settingIs("problem handler")
        && ours.isBound()
        && (!json.isBound() || departing.contains(input))) {
      // A handler is also asked about what only we refuse, and not about what only we bind.
      return;
    } else if (json.isBound() && !ours.agreesWith(json) && !Departures.mayDiffer(trial)) {
      report(ours.isBound() ? "binds another value" : "refuses", trial);
    } else if (!json.isBound() && ours.isBound()) {
      if (Departures.isNoBan(trial)) {
        return;
      } else if (byDefault.get(input).isBound()) {
        report("binds what the setting forbids", trial);
      } else if (!Departures.mayBind(trial)) {
        report("binds by no listed rule", trial);
      }
    } else if (ours.failure() instanceof JsonMappingException e
        && e.getOriginalMessage().lines().findFirst().orElse("").contains("secret")) {
      report("quotes the value", trial);
    }
  }

  /** A value that survives being written as JSON survives our mappers, and {@code update}. */
  Comparison writing(List<Setting> settings) {
    for (Setting setting : settings) {
      Mappers mappers = Mappers.with(setting);
      for (Shape shape : SHAPES) {
        Set<String> seen = new HashSet<>();
        for (Input input : shape.inputs()) {
          Result value = byDefault.get(input);
          if (value.value() != null && seen.add(value.text())) {
            compareWriting(setting, mappers, shape, input, value);
          }
        }
      }
    }
    return this;
  }

  private void compareWriting(
      Setting setting, Mappers mappers, Shape shape, Input input, Result value) {
    Result json = roundTrip(mappers.json(), shape, value);
    if (!json.agreesWith(value)) {
      return;
    }
    for (ObjectMapper mapper : List.of(mappers.plain(), mappers.confl())) {
      Trial trial = new Trial(setting, shape, input, json, roundTrip(mapper, shape, value));
      if (!trial.ours().agreesWith(json) && !Departures.mayDiffer(trial)) {
        report(mapper.getClass().getSimpleName() + " does not read back", trial);
      }
    }
    if (setting.equals(Setting.DEFAULTS) && shape.model() && input.value().isObject()) {
      Trial trial = new Trial(setting, shape, input, json, update(mappers.confl(), shape, value));
      if (!(trial.ours().isBound()
          ? written(trial.ours()).equals(written(json))
          : Departures.mayRefuseUpdate(trial))) {
        report("update does not read back", trial);
      }
    }
  }

  /** What {@code update} can know of an object. It keeps the document's order of keys. */
  private static JsonNode written(Result result) {
    return DEFAULT.json().valueToTree(result.value());
  }

  /** Updates the shape's first input, which is the fullest, to another of its values. */
  private static Result update(ConflMapper mapper, Shape shape, Result value) {
    TypeReference<Object> type =
        new TypeReference<>() {
          @Override
          public JavaType getType() {
            return shape.type();
          }
        };
    return Result.of(
        () -> {
          ConflDocument document = ConflDocument.parse(shape.inputs().get(0).json());
          return mapper.readValue(mapper.update(document, value.value(), type).toString(), type);
        });
  }

  void assertNoFault() {
    assertThat(settingsByFault)
        .withFailMessage(
            () ->
                settingsByFault.entrySet().stream()
                    .limit(Integer.getInteger("confl.faults", 20))
                    .map(fault -> fault.getKey() + "\n    under " + fault.getValue())
                    .collect(Collectors.joining("\n", settingsByFault.size() + " faults:\n", "")))
        .isEmpty();
  }

  private void report(String fault, Trial trial) {
    List<String> settings =
        settingsByFault.computeIfAbsent(fault + ": " + trial, key -> new ArrayList<>());
    if (settings.size() < 3 && !settings.contains(Setting.DEFAULTS.name())) {
      settings.add(trial.setting().name());
    }
  }

  private static Result read(ObjectMapper mapper, Shape shape, Input input) {
    // The parser keeps a stream's text in another way than a string's.
    String json = input.json();
    return Result.of(
        () ->
            json.length() % 2 == 0
                ? mapper.readValue(json, shape.type())
                : mapper.readValue(new StringReader(json), shape.type()));
  }

  private static Result roundTrip(ObjectMapper mapper, Shape shape, Result value) {
    return Result.of(
        () ->
            mapper.readValue(
                mapper.writerFor(shape.type()).writeValueAsString(value.value()), shape.type()));
  }
}
