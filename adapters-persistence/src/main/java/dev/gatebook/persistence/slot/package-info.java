/** Short-lived working state. */
@NullMarked
package dev.gatebook.persistence.slot;

import org.jspecify.annotations.NullMarked;
