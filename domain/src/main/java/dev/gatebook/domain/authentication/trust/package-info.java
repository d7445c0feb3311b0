/** Devices that a user trusts, so that they need no second factor for a while. */
@NullMarked
package dev.gatebook.domain.authentication.trust;

import org.jspecify.annotations.NullMarked;
