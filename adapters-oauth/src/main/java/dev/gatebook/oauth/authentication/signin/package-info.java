/** The hosted sign-in form, for every flow that needs one. */
@NullMarked
package dev.gatebook.oauth.authentication.signin;

import org.jspecify.annotations.NullMarked;
