/** Roles: named bundles of scopes that are assigned to users. */
@NullMarked
package dev.gatebook.domain.role;

import org.jspecify.annotations.NullMarked;
