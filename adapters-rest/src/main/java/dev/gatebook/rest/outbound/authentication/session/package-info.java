/** Users' sessions, and the devices that they are on. */
@NullMarked
package dev.gatebook.rest.outbound.authentication.session;

import org.jspecify.annotations.NullMarked;
