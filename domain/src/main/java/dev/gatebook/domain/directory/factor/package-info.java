/** A user's second factors and backup codes. */
@NullMarked
package dev.gatebook.domain.directory.factor;

import org.jspecify.annotations.NullMarked;
