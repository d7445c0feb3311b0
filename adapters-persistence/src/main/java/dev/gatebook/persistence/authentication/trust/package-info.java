/** Devices that a user trusts. */
@NullMarked
package dev.gatebook.persistence.authentication.trust;

import org.jspecify.annotations.NullMarked;
