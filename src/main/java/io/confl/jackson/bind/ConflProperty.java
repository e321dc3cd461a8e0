package io.confl.jackson.bind;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a property's key for mappers with the {@code ConflModule}; other mappers ignore it. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface ConflProperty {
  /** The key. It goes before a name given by {@code @JsonProperty}. */
  String value();
}
