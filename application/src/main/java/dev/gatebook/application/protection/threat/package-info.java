/** Keeps threat feeds, and looks addresses up in them. */
@NullMarked
package dev.gatebook.application.protection.threat;

import org.jspecify.annotations.NullMarked;
