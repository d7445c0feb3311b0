/** Refresh families. */
@NullMarked
package dev.gatebook.persistence.token;

import org.jspecify.annotations.NullMarked;
