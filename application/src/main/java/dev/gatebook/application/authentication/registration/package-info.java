/** Creates users: by their own sign-up, at a first sign-in, or for an administrator. */
@NullMarked
package dev.gatebook.application.authentication.registration;

import org.jspecify.annotations.NullMarked;
