/** The one way to sign in, which every surface calls. */
@NullMarked
package dev.gatebook.application.authentication.signin;

import org.jspecify.annotations.NullMarked;
