/** The entries of captchas, of hits in threat feeds, and of guessing. */
@NullMarked
package dev.gatebook.domain.protection.screening;

import org.jspecify.annotations.NullMarked;
