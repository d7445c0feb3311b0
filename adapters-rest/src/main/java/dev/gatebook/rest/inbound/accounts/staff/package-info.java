/** A tenant's staff. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.staff;

import org.jspecify.annotations.NullMarked;
