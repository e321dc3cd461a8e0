/** Jakarta Validation, which is loaded only if a mapper is given a validator. */
@NullMarked
package io.confl.bind.internal.validation;

import org.jspecify.annotations.NullMarked;
