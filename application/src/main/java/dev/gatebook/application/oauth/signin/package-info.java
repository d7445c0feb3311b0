/** The tokens that a sign-in or a step-up on a JSON surface ends with. */
@NullMarked
package dev.gatebook.application.oauth.signin;

import org.jspecify.annotations.NullMarked;
