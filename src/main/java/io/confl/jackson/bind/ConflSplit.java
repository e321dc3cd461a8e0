package io.confl.jackson.bind;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads {@code hosts a b;} and {@code hosts = a, b} as several elements of a collection or an
 * array.
 *
 * <p>A value is split at its commas, or at its spaces if it has none. Text in quotes stays whole,
 * and so do the elements of {@code [a b, c]}. Numbers, constants, durations and sizes are split
 * without this annotation.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface ConflSplit {}
