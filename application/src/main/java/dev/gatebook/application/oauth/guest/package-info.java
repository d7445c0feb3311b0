/** Short tokens for people without an account. */
@NullMarked
package dev.gatebook.application.oauth.guest;

import org.jspecify.annotations.NullMarked;
