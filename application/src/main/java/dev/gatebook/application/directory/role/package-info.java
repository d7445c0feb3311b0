/** Roles: named sets of scopes that are assigned to users. */
@NullMarked
package dev.gatebook.application.directory.role;

import org.jspecify.annotations.NullMarked;
