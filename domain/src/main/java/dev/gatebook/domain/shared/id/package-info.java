/** Typed ids, and the source of new ones. */
@NullMarked
package dev.gatebook.domain.shared.id;

import org.jspecify.annotations.NullMarked;
