/** Backups, and restoring one. */
@NullMarked
package dev.gatebook.persistence.audit.backup;

import org.jspecify.annotations.NullMarked;
