package io.confl.parity;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A type to bind, and the inputs to try on it.
 *
 * @param target the type of the value under test, which may lie inside the bound type
 * @param model whether it is an annotated model, to which introspection settings matter
 */
record Shape(String name, JavaType type, JavaType target, boolean model, List<Input> inputs) {
  /** A document, the value under test in it, and whether it is meant for our relaxed rules. */
  record Input(String json, JsonNode value, boolean relaxed) {}
}
