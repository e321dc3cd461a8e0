/** The order of nginx's directives, which a value loses and the server acts on. */
@NullMarked
package io.confl.dialect.internal.nginx.order;

import org.jspecify.annotations.NullMarked;
