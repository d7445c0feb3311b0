/** Small values, and the refusal type that every feature uses. */
@NullMarked
package dev.gatebook.domain.shared.value;

import org.jspecify.annotations.NullMarked;
