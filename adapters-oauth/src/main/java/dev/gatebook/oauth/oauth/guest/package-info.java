/** Short tokens for people without an account. */
@NullMarked
package dev.gatebook.oauth.oauth.guest;

import org.jspecify.annotations.NullMarked;
