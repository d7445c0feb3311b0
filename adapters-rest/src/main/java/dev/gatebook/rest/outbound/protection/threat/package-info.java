/** Threat feeds: lists of addresses to block or to challenge. */
@NullMarked
package dev.gatebook.rest.outbound.protection.threat;

import org.jspecify.annotations.NullMarked;
