/** Refresh families. */
@NullMarked
package dev.gatebook.persistence.oauth.token;

import org.jspecify.annotations.NullMarked;
