/** Short-lived working state. */
@NullMarked
package dev.gatebook.persistence.shared.transientstate;

import org.jspecify.annotations.NullMarked;
