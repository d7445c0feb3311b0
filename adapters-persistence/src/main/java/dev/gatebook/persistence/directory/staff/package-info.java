/** Memberships of staff. */
@NullMarked
package dev.gatebook.persistence.directory.staff;

import org.jspecify.annotations.NullMarked;
