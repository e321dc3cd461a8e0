/**
 * Spring Boot property sources from confl files. Nothing here uses Jackson, so it does not matter
 * which Jackson the application has.
 */
@NullMarked
package io.confl.spring;

import org.jspecify.annotations.NullMarked;
