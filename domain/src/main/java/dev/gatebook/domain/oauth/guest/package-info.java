/** Short tokens for people without an account. */
@NullMarked
package dev.gatebook.domain.oauth.guest;

import org.jspecify.annotations.NullMarked;
