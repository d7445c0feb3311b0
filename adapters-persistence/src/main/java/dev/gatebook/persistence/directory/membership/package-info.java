/** Roles, groups and their members. Both kinds share their tables. */
@NullMarked
package dev.gatebook.persistence.directory.membership;

import org.jspecify.annotations.NullMarked;
