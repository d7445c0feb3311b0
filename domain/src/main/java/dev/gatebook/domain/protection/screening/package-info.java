/** Captchas, and counts of failures by address. */
@NullMarked
package dev.gatebook.domain.protection.screening;

import org.jspecify.annotations.NullMarked;
