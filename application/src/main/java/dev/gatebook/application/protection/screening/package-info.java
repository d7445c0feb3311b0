/** Slows down and challenges those who guess: captchas, and delays for an address that tries many accounts. */
@NullMarked
package dev.gatebook.application.protection.screening;

import org.jspecify.annotations.NullMarked;
