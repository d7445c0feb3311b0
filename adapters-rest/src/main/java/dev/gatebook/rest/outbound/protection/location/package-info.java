/** Finds where an IP address is, from local data. */
@NullMarked
package dev.gatebook.rest.outbound.protection.location;

import org.jspecify.annotations.NullMarked;
