/** Sign-in by every method, and the sessions that it starts. */
@ContextApi({ManagementSurface.class})
@NullMarked
package dev.gatebook.rest.inbound.authentication;

import dev.gatebook.rest.inbound.authentication.surface.ManagementSurface;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
