/** Incidents about passwords that have turned up in a breach. */
@NullMarked
package dev.gatebook.application.protection.breach;

import org.jspecify.annotations.NullMarked;
