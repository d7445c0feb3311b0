/** Reads and searches lists of address ranges. */
@NullMarked
package dev.gatebook.rest.outbound.protection.threat;

import org.jspecify.annotations.NullMarked;
