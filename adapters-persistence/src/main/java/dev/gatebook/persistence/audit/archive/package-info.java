/** What is left of a decommissioned tenant, and the removal of the rest. */
@NullMarked
package dev.gatebook.persistence.audit.archive;

import org.jspecify.annotations.NullMarked;
