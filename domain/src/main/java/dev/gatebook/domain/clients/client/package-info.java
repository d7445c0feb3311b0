/** Applications: the OAuth clients of a tenant. */
@NullMarked
package dev.gatebook.domain.clients.client;

import org.jspecify.annotations.NullMarked;
