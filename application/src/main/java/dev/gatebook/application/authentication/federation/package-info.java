/** Signing in through outside identity providers. */
@NullMarked
package dev.gatebook.application.authentication.federation;

import org.jspecify.annotations.NullMarked;
