/** The grants of the token endpoint, and the tokens that they give. */
@NullMarked
package dev.gatebook.application.oauth.token;

import org.jspecify.annotations.NullMarked;
