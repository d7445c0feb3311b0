/** The second factor of a sign-in. */
@NullMarked
package dev.gatebook.domain.authentication.mfa;

import org.jspecify.annotations.NullMarked;
