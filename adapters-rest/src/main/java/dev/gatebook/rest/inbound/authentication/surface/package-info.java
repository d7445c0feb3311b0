/** The policy of the management API. */
@NullMarked
package dev.gatebook.rest.inbound.authentication.surface;

import org.jspecify.annotations.NullMarked;
