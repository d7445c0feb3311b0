/** Finds where an IP address is, from local data. */
@NullMarked
package dev.gatebook.application.protection.location;

import org.jspecify.annotations.NullMarked;
