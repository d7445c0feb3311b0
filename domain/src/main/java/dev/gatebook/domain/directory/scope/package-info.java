/** The scopes that a tenant defines for its own APIs. */
@NullMarked
package dev.gatebook.domain.directory.scope;

import org.jspecify.annotations.NullMarked;
