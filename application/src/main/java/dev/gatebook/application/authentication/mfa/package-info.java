/** The second step of a sign-in, step-up, passkeys as a first factor, and the management of factors. */
@NullMarked
package dev.gatebook.application.authentication.mfa;

import org.jspecify.annotations.NullMarked;
