/** A user's second factors and backup codes, and the entries of using them. */
@NullMarked
package dev.gatebook.domain.directory.factor;

import org.jspecify.annotations.NullMarked;
