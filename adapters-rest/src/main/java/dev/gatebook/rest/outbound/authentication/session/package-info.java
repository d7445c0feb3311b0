/** Names a session's device by its User-Agent. */
@NullMarked
package dev.gatebook.rest.outbound.authentication.session;

import org.jspecify.annotations.NullMarked;
