/** Sessions: one sign-in and how long it lasts. */
@NullMarked
package dev.gatebook.domain.session;

import org.jspecify.annotations.NullMarked;
