/** Checks a config against a JSON Schema, by the rules that bind it. */
@NullMarked
package io.confl.cli.schema;

import org.jspecify.annotations.NullMarked;
