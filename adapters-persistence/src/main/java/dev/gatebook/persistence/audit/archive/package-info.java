/** The ledgers of decommissioned tenants. */
@NullMarked
package dev.gatebook.persistence.audit.archive;

import org.jspecify.annotations.NullMarked;
