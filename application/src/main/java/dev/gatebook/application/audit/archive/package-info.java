/** The ledgers of decommissioned tenants. */
@NullMarked
package dev.gatebook.application.audit.archive;

import org.jspecify.annotations.NullMarked;
