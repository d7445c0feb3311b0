/** Roles: named bundles of scopes that are assigned to users. */
@NullMarked
package dev.gatebook.domain.directory.role;

import org.jspecify.annotations.NullMarked;
