/** What differs between the surfaces that people sign in on. */
@NullMarked
package dev.gatebook.domain.authentication.surface;

import org.jspecify.annotations.NullMarked;
