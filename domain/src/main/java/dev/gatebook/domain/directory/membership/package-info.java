/** A user's roles and groups. */
@NullMarked
package dev.gatebook.domain.directory.membership;

import org.jspecify.annotations.NullMarked;
