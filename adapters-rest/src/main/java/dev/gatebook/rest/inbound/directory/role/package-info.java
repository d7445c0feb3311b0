/** Roles, which give their holders scopes. */
@NullMarked
package dev.gatebook.rest.inbound.directory.role;

import org.jspecify.annotations.NullMarked;
