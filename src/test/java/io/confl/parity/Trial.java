package io.confl.parity;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.ClassUtil;
import io.confl.parity.Shape.Input;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** One input bound by the JSON mapper and by one of ours. */
record Trial(Setting setting, Shape shape, Input input, Result json, Result ours) {
  JsonNode value() {
    return input.value();
  }

  /** Whether the value, or each element of it, is for one of these types or its primitive. */
  boolean isFor(Class<?>... types) {
    Class<?> type = innermost();
    return List.of(types).contains(type.isPrimitive() ? ClassUtil.wrapperType(type) : type);
  }

  boolean isForPrimitive() {
    return innermost().isPrimitive();
  }

  private Class<?> innermost() {
    JavaType type = shape.target();
    while (type.isArrayType()) {
      type = type.getContentType();
    }
    return type.getRawClass();
  }

  boolean valueHas(String regex) {
    return Pattern.compile(regex).matcher(input.json()).find();
  }

  boolean shapeIs(String regex) {
    return shape.name().matches(regex);
  }

  boolean settingIs(String regex) {
    return setting.name().matches(regex);
  }

  boolean isRefusedWith(String words) {
    return ours.failure() instanceof IOException e && e.getMessage().contains(words);
  }

  @Override
  public String toString() {
    return "%s on %s%n    JSON: %s%n    ours: %s".formatted(shape.name(), input.json(), json, ours);
  }
}
