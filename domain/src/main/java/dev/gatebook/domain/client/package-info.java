/** Applications: the OAuth clients of a tenant. */
@NullMarked
package dev.gatebook.domain.client;

import org.jspecify.annotations.NullMarked;
