/** A tenant's settings, and the knobs that its plan governs. */
@NullMarked
package dev.gatebook.persistence.tenancy.settings;

import org.jspecify.annotations.NullMarked;
