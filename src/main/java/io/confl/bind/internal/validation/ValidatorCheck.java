package io.confl.bind.internal.validation;

import io.confl.bind.internal.Binding;
import io.confl.bind.internal.ClassOrigin;
import io.confl.bind.internal.PropertyModel;
import io.confl.bind.internal.TypeModel;
import io.confl.bind.internal.ValueCheck;
import io.confl.jackson.bind.ByteSize;
import io.confl.syntax.Problem;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Validator;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates what a read has made, and finds the key of each violation. */
public record ValidatorCheck(Validator validator) implements ValueCheck {
  public ValidatorCheck {
    Objects.requireNonNull(validator, "validator");
  }

  @Override
  public List<Problem> check(Binding read, @Nullable Object value) throws IOException {
    Walk walk = new Walk(validator, read, new ArrayList<>());
    ValueSite root = ValueSite.root(read);
    if (value == null
        || value instanceof Iterable
        || value instanceof Map
        || value instanceof Object[]) {
      walk.checkParts(root);
    } else {
      walk.add(validator.validate(value), root);
    }
    // A validator gives a set, in no order.
    walk.problems.sort(Comparator.comparing(Problem::path).thenComparing(Problem::cause));
    return walk.problems;
  }

  private record Walk(Validator validator, Binding read, List<Problem> problems) {
    /**
     * Validates the beans that were made, and of the others the properties that can stand alone.
     */
    void checkParts(ValueSite site) throws IOException {
      Object bean = site.bean();
      TypeModel type = site.type();
      if (bean != null) {
        add(validator.validate(bean), site);
      } else if (type == null) {
        for (ValueSite child : site.children()) {
          checkParts(child);
        }
      } else {
        checkProperties(site, type);
      }
    }

    private void checkProperties(ValueSite site, TypeModel type) throws IOException {
      for (PropertyModel property : type.declaredProperties()) {
        PropertyDescriptor rules =
            validator
                .getConstraintsForClass(type.rawClass())
                .getConstraintsForProperty(property.javaName());
        ValueSite member = site.property(property.javaName());
        if (rules == null || member.absentKey() != null) {
          continue;
        }
        boolean cascades = rules.isCascaded() || cascades(rules);
        if (cascades && property.isUnwrapped()) {
          checkProperties(site, property.type());
        } else if (cascades) {
          checkParts(member);
        }
        Object value =
            isPlain(property.type())
                ? read.tryAlone(member.value(), property.declaredType())
                : null;
        if (value != null) {
          add(validator.validateValue(type.rawClass(), property.javaName(), value), site);
        }
      }
    }

    private static boolean cascades(ContainerDescriptor container) {
      return container.getConstrainedContainerElementTypes().stream()
          .anyMatch(element -> element.isCascaded() || cascades(element));
    }

    /** Whether no code of the application runs to make a value of this type. */
    private static boolean isPlain(TypeModel type) {
      TypeModel content = type.content();
      boolean isKnown =
          ClassOrigin.isStandard(type.rawClass())
              || type.rawClass().isEnum()
              || type.rawClass() == ByteSize.class;
      return isKnown && !type.isCustom() && (content == null || isPlain(content));
    }

    void add(Set<? extends ConstraintViolation<?>> violations, ValueSite from) throws IOException {
      for (ConstraintViolation<?> violation : violations) {
        ValueSite site = from;
        for (jakarta.validation.Path.Node step : violation.getPropertyPath()) {
          if (step.isInIterable()) {
            site =
                step.getKey() != null
                    ? site.entry(step.getKey())
                    : step.getIndex() != null
                        ? site.element(step.getIndex())
                        : site.elementThatIs(violation.getLeafBean());
          }
          if (step.getKind() == ElementKind.PROPERTY) {
            site = site.property(step.getName());
          }
        }
        problems.add(site.error(violation.getMessage()));
      }
    }
  }
}
