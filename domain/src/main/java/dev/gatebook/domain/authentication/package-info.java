/** Sign-in by every method, and the sessions that it starts. */
@NullMarked
package dev.gatebook.domain.authentication;

import org.jspecify.annotations.NullMarked;
