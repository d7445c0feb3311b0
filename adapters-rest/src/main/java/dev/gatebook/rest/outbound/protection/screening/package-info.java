/** Captchas, and counts of failures by address. */
@NullMarked
package dev.gatebook.rest.outbound.protection.screening;

import org.jspecify.annotations.NullMarked;
