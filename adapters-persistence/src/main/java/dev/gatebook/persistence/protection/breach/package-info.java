/** Incidents about breached passwords. */
@NullMarked
package dev.gatebook.persistence.protection.breach;

import org.jspecify.annotations.NullMarked;
