/** Rotates a tenant's signing keys. */
@NullMarked
package dev.gatebook.rest.inbound.clients.keyrotation;

import org.jspecify.annotations.NullMarked;
