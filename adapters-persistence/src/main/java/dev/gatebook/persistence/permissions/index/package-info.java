/** Tenants' graphs in memory: read from the projection, kept current from the ledger, and bounded together. */
@NullMarked
package dev.gatebook.persistence.permissions.index;

import org.jspecify.annotations.NullMarked;
