package io.confl.cli.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.path.NodePath;
import io.confl.bind.internal.BindCode;
import io.confl.bind.internal.KeyNames;
import io.confl.bind.internal.Wording;
import io.confl.jackson.bind.UnknownKey;
import io.confl.syntax.Diagnostic;
import io.confl.syntax.Location;
import io.confl.syntax.Problem;
import io.confl.syntax.internal.Event;
import io.confl.syntax.internal.ProblemList;
import io.confl.syntax.internal.TextOrder;
import io.confl.syntax.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the validator's errors at their lines, in the words of binding and without their values. */
final class Violations {
  private static final Map<String, String> EXPECTED =
      Map.ofEntries(
          Map.entry("minimum", "at least %s"),
          Map.entry("maximum", "at most %s"),
          Map.entry("exclusiveMinimum", "more than %s"),
          Map.entry("exclusiveMaximum", "less than %s"),
          Map.entry("multipleOf", "a multiple of %s"),
          Map.entry("minLength", "a length of at least %s"),
          Map.entry("maxLength", "a length of at most %s"),
          Map.entry("minItems", "%s or more elements"),
          Map.entry("maxItems", "%s or fewer elements"),
          Map.entry("minProperties", "%s or more keys"),
          Map.entry("maxProperties", "%s or fewer keys"),
          Map.entry("uniqueItems", "no element twice"),
          Map.entry("pattern", "text that matches %s"),
          Map.entry("format", "a valid %s"),
          Map.entry("oneOf", "a value that fits exactly one of the schema's forms"));

  private final SchemaValue root;
  private final boolean isPartial;
  private final List<Problem> problems = new ArrayList<>();

  private Violations(SchemaValue root, boolean isPartial) {
    this.root = root;
    this.isPartial = isPartial;
  }

  /** A partial config adds to another, and so may lack required keys. */
  static List<Problem> of(List<Error> errors, SchemaValue root, boolean isPartial) {
    Violations violations = new Violations(root, isPartial);
    Map<SchemaValue, Error> ofScalars = new LinkedHashMap<>();
    boolean isExplained = errors.isEmpty();
    for (Error error : errors) {
      SchemaValue value = violations.valueAt(error.getInstanceLocation());
      NodePath way = error.getEvaluationPath();
      boolean isAlternative = way.contains("anyOf") || way.contains("oneOf");
      // The forms that a value was not meant to have fail too, and oneOf adds that all did.
      if (isAlternative
          && (!value.type.hasKeywordAt(error.getSchemaLocation())
              || "oneOf".equals(error.getMessageKey()))) {
        continue;
      }
      isExplained = true;
      // Of a scalar's forms one is enough to name, best one whose type it has.
      if (isAlternative && value.node.isScalar() && value.children.isEmpty()) {
        ofScalars.merge(value, error, (first, next) -> isOfKind(first) ? next : first);
      } else if (violations.problems.size() < 100 * ProblemList.MOST) {
        violations.add(error, value);
      }
    }
    ofScalars.forEach((value, error) -> violations.add(error, value));
    if (!isExplained) {
      violations.atValue(
          violations.valueAt(errors.get(0).getInstanceLocation()),
          "this fits none of the schema's forms",
          "");
    }
    return TextOrder.sort(violations.problems, Problem::location);
  }

  private static boolean isOfKind(Error error) {
    return List.of("type", "enum", "const").contains(error.getKeyword());
  }

  private SchemaValue valueAt(NodePath path) {
    SchemaValue value = root;
    for (int i = 0; i < path.getNameCount(); i++) {
      List<SchemaValue> children = value.childrenAt(path.getElement(i));
      value = children.isEmpty() ? value : children.get(children.size() - 1);
    }
    return value;
  }

  private void add(Error error, SchemaValue value) {
    String keyword = String.valueOf(error.getKeyword());
    JsonNode rule = error.getSchemaNode();
    // A duration is read by the binder's rules, which allow more than the standard's.
    if (value.isRefused || (keyword.equals("format") && rule.asText().equals("duration"))) {
      return;
    }
    switch (keyword) {
      case "required", "dependentRequired" -> {
        Object key = keyword.equals("required") ? error.getProperty() : error.getArguments()[0];
        if (!isPartial) {
          atKey(BindCode.REQUIRED_KEY, value, "the key " + key + " is missing", "it is required");
        }
      }
      case "additionalProperties", "unevaluatedProperties", "propertyNames" -> {
        for (SchemaValue child : value.childrenAt(String.valueOf(error.getProperty()))) {
          for (Node member : child.written) {
            UnknownKey key =
                new UnknownKey(
                    child.path().abbreviated(), member.keyLocation(), child.suggestion());
            problems.add(Wording.unknownKey(key, member.keyEnd()));
          }
        }
      }
      case "false" ->
          atKey(BindCode.UNKNOWN_KEY, value, "the schema does not allow this here", "remove it");
      case "type", "enum", "const" -> {
        SchemaType allowed = value.allowed();
        boolean isChoice = !allowed.choices().isEmpty() && value.node.isScalar();
        atValue(
            value,
            "expected "
                + SchemaWording.expected(allowed)
                + (isChoice ? "" : ", but found " + value.found),
            Wording.didYouMean(
                isChoice ? new KeyNames(allowed.choices()).suggest(value.node.text()) : null));
      }
      default -> {
        String expected = EXPECTED.get(keyword);
        if (expected != null) {
          atValue(value, "expected " + expected.replace("%s", rule.asText()), "");
        } else if (value.node.type() == Event.NULL) {
          atValue(value, "expected a value, but found null", "");
        } else {
          atValue(
              value,
              "the schema does not allow this",
              "see #" + error.getSchemaLocation().getFragment());
        }
      }
    }
  }

  private void atValue(SchemaValue value, String cause, String hint) {
    if (value.node.isScalar()) {
      add(BindCode.WRONG_VALUE, value, value.node.location(), value.node.end(), cause, hint);
    } else {
      atKey(BindCode.WRONG_VALUE, value, cause, hint);
    }
  }

  private void atKey(BindCode code, SchemaValue value, String cause, String hint) {
    Node member = value.member();
    add(
        code,
        value,
        member.keyLocation(),
        member.hasKey() ? member.keyEnd() : member.keyLocation(),
        cause,
        hint);
  }

  private void add(
      BindCode code, SchemaValue value, Location start, Location end, String cause, String hint) {
    problems.add(code.error(new Diagnostic(start, value.path().abbreviated(), cause, hint), end));
  }
}
