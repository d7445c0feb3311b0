/** The scopes that a tenant defines for its own APIs. */
@NullMarked
package dev.gatebook.domain.scope;

import org.jspecify.annotations.NullMarked;
