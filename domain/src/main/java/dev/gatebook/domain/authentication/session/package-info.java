/** Sessions: one sign-in and how long it lasts. */
@NullMarked
package dev.gatebook.domain.authentication.session;

import org.jspecify.annotations.NullMarked;
