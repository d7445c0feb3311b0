/** Sign-in through outside identity providers. */
@NullMarked
package dev.gatebook.rest.inbound.authentication.federation;

import org.jspecify.annotations.NullMarked;
