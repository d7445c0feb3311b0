/** A tenant's own scopes, and what uses them. */
@NullMarked
package dev.gatebook.persistence.directory.scope;

import org.jspecify.annotations.NullMarked;
