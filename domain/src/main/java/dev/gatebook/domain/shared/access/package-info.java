/** Scopes, and what a caller holds of them. */
@NullMarked
package dev.gatebook.domain.shared.access;

import org.jspecify.annotations.NullMarked;
