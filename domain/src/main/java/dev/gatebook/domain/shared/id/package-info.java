/** Typed ids. */
@NullMarked
package dev.gatebook.domain.shared.id;

import org.jspecify.annotations.NullMarked;
