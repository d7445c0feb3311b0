/** Incidents about breached passwords. */
@NullMarked
package dev.gatebook.rest.inbound.protection.breach;

import org.jspecify.annotations.NullMarked;
