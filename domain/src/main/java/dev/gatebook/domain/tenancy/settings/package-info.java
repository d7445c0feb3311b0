/** A tenant's settings: their defaults, their limits and who may change them. */
@NullMarked
package dev.gatebook.domain.tenancy.settings;

import org.jspecify.annotations.NullMarked;
