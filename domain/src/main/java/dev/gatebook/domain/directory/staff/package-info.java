/** Who works in a tenant, and in which role. */
@NullMarked
package dev.gatebook.domain.directory.staff;

import org.jspecify.annotations.NullMarked;
